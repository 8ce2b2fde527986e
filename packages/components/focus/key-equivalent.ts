import { describeValue, MartletError } from "martlet/core";

const NAMED_KEYS = {
  return: "Enter",
  escape: "Escape",
  tab: "Tab",
  space: " ",
  delete: "Backspace",
  deleteForward: "Delete",
  upArrow: "ArrowUp",
  downArrow: "ArrowDown",
  leftArrow: "ArrowLeft",
  rightArrow: "ArrowRight",
  home: "Home",
  end: "End",
  pageUp: "PageUp",
  pageDown: "PageDown",
  clear: "Clear",
} as const;

/** A key: one character, or a name such as `"return"` or `"upArrow"`. */
export type KeyEquivalent = keyof typeof NAMED_KEYS | (string & {});

/** Checks that `key` is one character or the name of a key, and returns it. */
export function KeyEquivalent(key: KeyEquivalent): KeyEquivalent {
  if (typeof key === "string" && (Object.hasOwn(NAMED_KEYS, key) || /^.$/su.test(key))) return key;
  const remedy = `Pass one character, or one of: ${Object.keys(NAMED_KEYS).join(", ")}.`;
  throw new MartletError("unknown-key", `${describeValue(key)} is not a key. ${remedy}`);
}

const MODIFIERS = ["control", "option", "shift", "command"] as const;

/** A modifier key. `"command"` is ⌘ on Apple's systems and Ctrl elsewhere; `"option"` is Alt. */
export type EventModifier = (typeof MODIFIERS)[number];

/** One modifier key, or several. */
export type EventModifiers = EventModifier | readonly EventModifier[];

/** A key with the modifiers that are held with it. */
export interface KeyboardShortcut {
  readonly key: KeyEquivalent;
  readonly modifiers: readonly EventModifier[];
}

/** A shortcut, or Return (`"defaultAction"`) or Escape (`"cancelAction"`) alone. */
export type KeyboardShortcutLike = KeyboardShortcut | "defaultAction" | "cancelAction";

/** Makes a shortcut. The modifier is `"command"` unless you give others; `[]` is none. */
export function KeyboardShortcut(key: KeyEquivalent, options: { modifiers?: EventModifiers } = {}): KeyboardShortcut {
  const modifiers = [options.modifiers ?? "command"].flat();
  const unknown = modifiers.find((modifier) => !MODIFIERS.includes(modifier));
  if (unknown === undefined) return { key: KeyEquivalent(key), modifiers };
  const remedy = `Use any of: ${MODIFIERS.join(", ")}.`;
  throw new MartletError("unknown-key", `${describeValue(unknown)} is not a modifier key. ${remedy}`);
}

function isApple(): boolean {
  return /Mac|iPhone|iPad/.test(navigator.userAgent);
}

function domKey(key: KeyEquivalent): string {
  return Object.hasOwn(NAMED_KEYS, key) ? NAMED_KEYS[key as keyof typeof NAMED_KEYS] : key;
}

/** The key of an event. One that has no SwiftUI name, such as F2, keeps the browser's. */
export function keyOf(event: KeyboardEvent): KeyEquivalent {
  return Object.entries(NAMED_KEYS).find(([, key]) => key === event.key)?.[0] ?? event.key;
}

export function isKey(event: KeyboardEvent, key: KeyEquivalent): boolean {
  // Autofill sends key events that have no key.
  return event.key?.toLowerCase() === domKey(key).toLowerCase();
}

/** The modifiers of an event. Away from Apple's systems, Ctrl counts as both `"control"` and `"command"`. */
export function modifiersOf(event: KeyboardEvent): EventModifier[] {
  const command = event.metaKey || (event.ctrlKey && !isApple());
  const held = { control: event.ctrlKey, option: event.altKey, shift: event.shiftKey, command };
  return MODIFIERS.filter((modifier) => held[modifier]);
}

export function matchesShortcut(event: KeyboardEvent, { key, modifiers }: KeyboardShortcut): boolean {
  const [control, option, shift, command] = MODIFIERS.map((modifier) => modifiers.includes(modifier));
  const ctrlIsCommand = command && !control && !event.metaKey && !isApple();
  if (event.ctrlKey !== (control || ctrlIsCommand) || event.metaKey !== (command && !ctrlIsCommand)) return false;
  // Many layouts need Shift to type a symbol or a digit at all.
  const shiftMayType = !shift && /^[^\p{L}\s]$/u.test(key);
  if (event.altKey !== option || (event.shiftKey !== shift && !shiftMayType)) return false;
  if (isKey(event, key)) return true;
  // Option, Shift and non-Latin layouts change the character, and then only the key's place tells which it is.
  const isChanged = !/^[a-z]$/i.test(event.key) && (option || shift || /^\p{L}$/u.test(event.key));
  return isChanged && (event.code === `Key${key.toUpperCase()}` || event.code === `Digit${key}`);
}

/** The shortcut as `aria-keyshortcuts` spells it. */
export function describeShortcut({ key, modifiers }: KeyboardShortcut): string {
  const names = { control: "Control", option: "Alt", shift: "Shift", command: isApple() ? "Meta" : "Control" };
  const name = domKey(key);
  const last = name === " " ? "Space" : name === "+" ? "Plus" : name.length === 1 ? name.toUpperCase() : name;
  return [...MODIFIERS.filter((modifier) => modifiers.includes(modifier)).map((held) => names[held]), last].join("+");
}
