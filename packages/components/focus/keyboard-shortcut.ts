import { extendView, isComposing, isTextEntry, pageOf, SharedListeners, systemKeys, wrap } from "martlet/core";
import type { Page } from "martlet/core";
import { SemanticBox } from "../accessibility/semantic-box.js";
import { INTERACTIVE } from "../accessibility/subject.js";
import type { Semantics } from "../accessibility/semantics.js";
import { describeShortcut, KeyboardShortcut, matchesShortcut } from "./key-equivalent.js";
import type { EventModifiers, KeyboardShortcutLike, KeyEquivalent } from "./key-equivalent.js";

const shortcuts = /* @__PURE__ */ new Set<ShortcutBox>();
const listeners = /* @__PURE__ */ new SharedListeners({ keydown });

class ShortcutBox extends SemanticBox<KeyboardShortcut | undefined> {
  protected override get semantics(): Semantics {
    return this.props ? { shortcut: describeShortcut(this.props) } : {};
  }

  override createElement(page: Page): HTMLElement {
    shortcuts.add(this);
    listeners.retain();
    return super.createElement(page);
  }

  /** Its control, if a person could use that now. */
  controlFor(target: Element): HTMLElement | undefined {
    const { subject } = this;
    if (!subject?.isConnected || !this.isActive || !this.environment.get(systemKeys.isEnabled)) return undefined;
    // A view that is embedded in a page leaves the keys of the page's own controls alone.
    if (target !== document.body && !pageOf(this)?.element.contains(target)) return undefined;
    const root = subject.getRootNode() as Document;
    const modal = target.closest("dialog:modal") ?? [...root.querySelectorAll("dialog:modal")].at(-1);
    if (modal && !modal.contains(subject)) return undefined;
    const control = subject.matches(INTERACTIVE) ? subject : subject.querySelector<HTMLElement>(INTERACTIVE);
    return control?.matches(':disabled,[aria-disabled="true"]') ? undefined : (control ?? undefined);
  }

  override dispose(): void {
    super.dispose();
    if (shortcuts.delete(this)) listeners.release();
  }
}

/** Whether the focused element needs this key for itself. */
function belongsTo(target: Element, event: KeyboardEvent): boolean {
  const { key } = event;
  const isChord = event.ctrlKey || event.metaKey;
  if (key === "Escape") return false;
  if (!isTextEntry(target)) return !isChord && (key === "Enter" || key === " ") && target.matches(INTERACTIVE);
  if (isChord) return /^([acvxyz]|Arrow\w+|Backspace|Delete|Home|End)$/i.test(key);
  return key !== "Enter" || target.localName !== "input";
}

function keydown(event: KeyboardEvent): void {
  const target = event.composedPath()[0];
  if (event.defaultPrevented || isComposing(event) || !(target instanceof Element) || belongsTo(target, event)) return;
  for (const box of shortcuts) {
    const control = box.props && matchesShortcut(event, box.props) && box.controlFor(target);
    if (!control) continue;
    event.preventDefault();
    return isTextEntry(control) ? control.focus() : control.click();
  }
}

declare module "martlet/core" {
  interface View {
    /** Fires the view's control from a key, wherever focus is. The modifier is `"command"` unless you give others. */
    keyboardShortcut(key: KeyEquivalent, options?: { modifiers?: EventModifiers }): View;
    /** Fires the view's control from a shortcut: `"defaultAction"` is Return, and `"cancelAction"` is Escape. */
    keyboardShortcut(shortcut: KeyboardShortcutLike | undefined | null): View;
  }
}

extendView({
  keyboardShortcut(key: KeyEquivalent | KeyboardShortcut | undefined | null, options?: { modifiers?: EventModifiers }) {
    const alone = key === "defaultAction" ? "return" : key === "cancelAction" ? "escape" : undefined;
    if (alone) return wrap(this, ShortcutBox, { key: alone, modifiers: [] });
    return wrap(this, ShortcutBox, typeof key === "string" ? KeyboardShortcut(key, options) : (key ?? undefined));
  },
});
