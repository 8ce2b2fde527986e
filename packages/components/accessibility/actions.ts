import { asLayers, ElementWrapperBox, extendView, Group, isRightToLeft, isTextEntry } from "martlet/core";
import { systemKeys, wrap, type Content, type Page, type Surface, type View } from "martlet/core";
import { KeyBox } from "../focus/key-box.js";
import { plainString } from "../text/text.js";
import type { Spoken } from "./modifiers.js";
import type { Semantics } from "./semantics.js";

/** Which way an adjustable view is asked to move. */
export type AccessibilityAdjustmentDirection = "increment" | "decrement";

type Action = () => unknown;

/** The default action: Enter, Space, or the click that a screen reader sends. A pointer does not fire it. */
class DefaultActionBox extends KeyBox<Action> {
  protected override get semantics(): Semantics {
    return { activates: true };
  }

  override handle(event: KeyboardEvent | MouseEvent): boolean {
    if (event.composedPath()[0] !== this.subject || isTextEntry(this.subject)) return false;
    const isKey = event instanceof KeyboardEvent;
    if (isKey && (event.type !== "keydown" || (event.key !== "Enter" && event.key !== " "))) return false;
    if (!isKey || !event.repeat) this.run(this.props);
    return true;
  }
}

class AdjustableBox extends KeyBox<(direction: AccessibilityAdjustmentDirection) => unknown> {
  protected override get semantics(): Semantics {
    return { adjusts: true };
  }

  override handle(event: KeyboardEvent | MouseEvent): boolean {
    if (event.type !== "keydown" || event.composedPath()[0] !== this.subject) return false;
    const [forward, back] = isRightToLeft(this.environment) ? ["ArrowLeft", "ArrowRight"] : ["ArrowRight", "ArrowLeft"];
    const step = ["ArrowUp", forward, "ArrowDown", back].indexOf((event as KeyboardEvent).key);
    if (step >= 0) this.run(this.props, step < 2 ? "increment" : "decrement");
    return step >= 0;
  }
}

// The web has no menu of custom actions, so each is a button that shows only while it has focus, like a skip link.
const ACTION_STYLE = `[data-ml-action]{all:unset;position:absolute;inset-inline-end:4px;bottom:4px;z-index:1;
padding:4px 12px;border-radius:14px;font:600 15px/20px system-ui,sans-serif;white-space:nowrap;color:#fff;
background:#0066d6;opacity:0;pointer-events:none}
[data-ml-action]:focus{opacity:1;pointer-events:auto;outline:3px solid #0088ff99;outline-offset:1px}`;

class NamedActionBox extends ElementWrapperBox<{ named: Spoken; action: Action }> {
  private button!: HTMLButtonElement;

  override createElement(page: Page): HTMLElement {
    const element = page.createGroup();
    this.button = page.createElement("button", ACTION_STYLE);
    this.button.type = "button";
    this.button.toggleAttribute("data-ml-action");
    this.button.onclick = () => this.run(this.props.action);
    element.append(document.createElement("div"), this.button);
    return element;
  }

  override draw(surface: Surface): void {
    surface.content = surface.element.firstChild as HTMLElement;
    this.button.textContent = plainString(this.props.named, this.environment);
    this.button.disabled = !this.environment.get(systemKeys.isEnabled);
  }
}

const UNSEEN_STYLE = `ml-unseen,ml-unseen *{pointer-events:none!important}
ml-unseen:not([data-reveals]:focus-within)>*{opacity:0!important}
ml-unseen:not([data-reveals]):has(:focus-visible){outline:3px solid #0088ff99;outline-offset:2px;border-radius:6px}`;

/** Content for the keyboard and screen readers alone. Its props say whether it shows while it has focus. */
class UnseenBox extends ElementWrapperBox<boolean> {
  override createElement(page: Page): HTMLElement {
    return page.createElement("ml-unseen", UNSEEN_STYLE);
  }

  override draw(surface: Surface): void {
    surface.setAttribute("data-reveals", this.props);
  }
}

declare module "martlet/core" {
  interface View {
    /** Gives the view an action that the keyboard and screen readers fire. */
    accessibilityAction(action: Action): View;
    /** Gives the view its default action, or one for the Escape key. */
    accessibilityAction(kind: "default" | "escape", action: Action): View;
    /** Offers a named action, such as the stand-in for a swipe, as a button that shows while it has focus. */
    accessibilityAction(options: { named: Spoken }, action: Action): View;
    /** Offers buttons to the keyboard and screen readers. Each shows while it has focus. */
    accessibilityActions(...buttons: Content[]): View;
    /** Lets the arrow keys and screen readers step the view's value. Report it with `accessibilityValue`. */
    accessibilityAdjustableAction(action: (direction: AccessibilityAdjustmentDirection) => unknown): View;
    /** Shows this view, but gives the keyboard and screen readers another, such as a `Slider` for a custom dial. */
    accessibilityRepresentation(...representation: Content[]): View;
  }
}

extendView({
  accessibilityAction(first: Action | "default" | "escape" | { named: Spoken }, action?: Action): View {
    if (typeof first === "function") return wrap(this, DefaultActionBox, first);
    if (typeof first === "object") return wrap(this, NamedActionBox, { named: first.named, action: action! });
    return first === "escape" ? this.onExitCommand(action) : wrap(this, DefaultActionBox, action!);
  },
  accessibilityActions(...buttons) {
    return this.overlay({ alignment: "bottomTrailing" }, wrap(Group(buttons), UnseenBox, true));
  },
  accessibilityAdjustableAction(action) {
    return wrap(this, AdjustableBox, action);
  },
  accessibilityRepresentation(...representation) {
    return this.accessibilityHidden(true).overlay(wrap(asLayers(representation), UnseenBox, false));
  },
});
