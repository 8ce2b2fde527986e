import { isComposing, SharedListeners, systemKeys, type Page } from "martlet/core";
import { chains, SemanticBox } from "../accessibility/semantic-box.js";
import type { Semantics } from "../accessibility/semantics.js";

const boxes = /* @__PURE__ */ new WeakMap<EventTarget, KeyBox>();
// They capture, so that a view hears a key before the field or the dialog that would use it.
const listeners = /* @__PURE__ */ new SharedListeners(
  { keydown: dispatch, keyup: dispatch, click: dispatch },
  { capture: true },
);

/** A modifier that hears keys while its view, or one inside it, has focus. */
export abstract class KeyBox<Props = unknown> extends SemanticBox<Props> {
  /** Returns whether it used a key, or the click that a screen reader sends. If so, the event goes no further. */
  abstract handle(event: KeyboardEvent | MouseEvent): boolean;

  protected override get semantics(): Semantics {
    return {};
  }

  override createElement(page: Page): HTMLElement {
    const element = super.createElement(page);
    boxes.set(element, this);
    listeners.retain();
    return element;
  }

  override dispose(): void {
    super.dispose();
    if (this.surface && boxes.delete(this.surface.element)) listeners.release();
  }
}

function dispatch(event: KeyboardEvent | MouseEvent): void {
  if (event instanceof KeyboardEvent ? isComposing(event) : event.type !== "click" || event.detail > 0) return;
  const path = event.composedPath();
  // A modifier that comes before `focusable` has its element inside the focused one.
  const sameView = chains.get(path[0])?.toReversed() ?? [];
  for (const box of new Set([...sameView, ...path.map((target) => boxes.get(target))])) {
    if (!(box instanceof KeyBox) || !box.isActive || !box.environment.get(systemKeys.isEnabled)) continue;
    if (!box.handle(event)) continue;
    event.preventDefault();
    return event.stopPropagation();
  }
}
