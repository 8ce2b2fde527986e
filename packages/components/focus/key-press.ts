import { closureOf, extendView, isTextEntry, wrap, type Closure, type View } from "martlet/core";
import { KeyBox } from "./key-box.js";
import { isKey, KeyEquivalent, keyOf, modifiersOf, type EventModifier } from "./key-equivalent.js";

/** A key going down, repeating or coming up. */
export type KeyPressPhase = "down" | "repeat" | "up";

/** What `onKeyPress` hears. */
export interface KeyPress {
  readonly phase: KeyPressPhase;
  readonly key: KeyEquivalent;
  /** What the key would type; empty for a key such as an arrow. */
  readonly characters: string;
  readonly modifiers: readonly EventModifier[];
}

/** `"handled"` keeps the key from other views and from the browser. */
export type KeyPressResult = "handled" | "ignored";

/** The direction of an arrow key. */
export type MoveCommandDirection = "up" | "down" | "left" | "right";

interface KeyFilter {
  /** Down and repeat by default. */
  readonly phases?: KeyPressPhase | "all" | readonly KeyPressPhase[];
  readonly keys?: Iterable<KeyEquivalent>;
  /** A string of the characters to hear, or a pattern such as `/\p{L}/u`. */
  readonly characters?: string | RegExp;
}

type KeyAction = (press: KeyPress) => KeyPressResult;

class KeyPressBox extends KeyBox<KeyFilter & { keys?: KeyEquivalent[]; action: KeyAction }> {
  override handle(event: KeyboardEvent | MouseEvent): boolean {
    if (!(event instanceof KeyboardEvent) || /^(Shift|Control|Alt|Meta|Dead)$/.test(event.key)) return false;
    const { phases = ["down", "repeat"], keys, characters: wanted, action } = this.props;
    const phase = event.type === "keyup" ? "up" : event.repeat ? "repeat" : "down";
    const characters = /^.$/su.test(event.key) ? event.key : "";
    if (phases !== "all" && ![phases].flat().includes(phase)) return false;
    if (keys && !keys.some((key) => isKey(event, key))) return false;
    if (wanted !== undefined) {
      const fits = typeof wanted === "string" ? wanted.includes(characters) : characters.search(wanted) >= 0;
      if (!characters || !fits) return false;
    }
    return this.run(action, { phase, key: keyOf(event), characters, modifiers: modifiersOf(event) }) === "handled";
  }
}

/** A command leaves a field or a slider the keys that it edits with. */
class CommandBox extends KeyBox<{ keys: RegExp; action: ((key: string) => unknown) | undefined }> {
  override handle(event: KeyboardEvent | MouseEvent): boolean {
    const { keys, action } = this.props;
    if (!action || !(event instanceof KeyboardEvent) || event.type !== "keydown" || !keys.test(event.key)) return false;
    const target = event.composedPath()[0] as Element;
    const edits = isTextEntry(target) || target.matches('select,[type="range"],[type="radio"]');
    if ((edits && event.key !== "Escape") || event.altKey || event.metaKey) return false;
    this.run(action, event.key);
    return true;
  }
}

declare module "martlet/core" {
  interface View {
    /** Hears every key while the view, or one inside it, has focus. */
    onKeyPress(action: KeyAction): View;
    /** Hears one key, or the keys, characters or phases that a filter names. */
    onKeyPress(key: KeyEquivalent | KeyFilter, action: Closure<"action", KeyAction>): View;
    /** Hears one key in the given phases. */
    onKeyPress(key: KeyEquivalent, options: Pick<KeyFilter, "phases">, action: KeyAction): View;
    /** Runs an action on Escape while the view has focus. */
    onExitCommand(action: Closure<"perform", (() => unknown) | undefined>): View;
    /** Runs an action on Delete or Backspace while the view has focus, except in a text field. */
    onDeleteCommand(action: Closure<"perform", (() => unknown) | undefined>): View;
    /** Runs an action on an arrow key while the view has focus, except in a control that uses the arrows. */
    onMoveCommand(action: Closure<"perform", ((direction: MoveCommandDirection) => unknown) | undefined>): View;
  }
}

extendView({
  onKeyPress(...args: (KeyEquivalent | KeyFilter | Closure<"action", KeyAction>)[]): View {
    const action = closureOf(args.pop() as Closure<"action", KeyAction>, "action");
    const filter = args.find((argument) => typeof argument === "object") as KeyFilter | undefined;
    const keys = typeof args[0] === "string" ? [args[0]] : filter?.keys;
    return wrap(this, KeyPressBox, { ...filter, keys: keys && [...keys].map(KeyEquivalent), action });
  },
  onExitCommand(given) {
    const action = closureOf(given, "perform");
    return wrap(this, CommandBox, { keys: /^Escape$/, action: action && (() => action()) });
  },
  onDeleteCommand(given) {
    const action = closureOf(given, "perform");
    return wrap(this, CommandBox, { keys: /^(Backspace|Delete)$/, action: action && (() => action()) });
  },
  onMoveCommand(given) {
    const action = closureOf(given, "perform");
    const move = (key: string): unknown => action?.(key.slice("Arrow".length).toLowerCase() as MoveCommandDirection);
    return wrap(this, CommandBox, { keys: /^Arrow/, action: action && move });
  },
});

/** Swift's nested types. */
export declare namespace KeyPress {
  type Result = KeyPressResult;
}
