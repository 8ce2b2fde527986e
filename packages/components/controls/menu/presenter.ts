import { attachGesture, isRightToLeft, isTextEntry, LongPressGesture, View } from "martlet/core";
import type { Box, Environment, LaterContent, Point } from "martlet/core";
import type { ButtonHost } from "../button/button-style.js";
import { controlContextKey, isEnabled } from "../shared/environment.js";
import { menuColumn, menuEnvironment } from "./menu-items.js";
import { MenuLayer, type OpenMenu } from "./menu-layer.js";

const ITEM_ATTRIBUTES = { role: "menuitem", tabindex: "-1" };

/** Opens and closes the menu of a box, which keeps it in the slot after its own content. */
export class MenuPresenter {
  private menu: OpenMenu | undefined;
  private environments: [outer: Environment, inner: Environment] | undefined;
  private returnsFocusTo: Element | null = null;
  private readonly host: ButtonHost = {
    attributes: ITEM_ATTRIBUTES,
    perform: (action) => {
      // First, so that whatever the action presents gives focus back to the menu's button.
      this.closeAll();
      action();
    },
  };

  constructor(private readonly owner: Box) {}

  /** Whether the menu shows. */
  get isOpen(): boolean {
    return this.menu !== undefined;
  }

  /** Builds the menu if it is open. Call it from the owner's `build`. */
  build(content: readonly LaterContent[]): void {
    const { owner } = this;
    const { environment } = owner;
    if (!isEnabled(environment)) this.menu = undefined;
    if (!this.menu) return void owner.setChild(1, undefined);
    if (this.environments?.[0] !== environment)
      this.environments = [environment, menuEnvironment(environment, this.host)];
    owner.setChild(1, new View(MenuLayer, this.menu, menuColumn(content)), this.environments[1]);
  }

  /** Opens the menu beside the owner, or at a point in the viewport. */
  open(options: { readonly point?: Point; readonly focusesItem: boolean; readonly labelledBy?: string }): void {
    const { environment, surface } = this.owner;
    if (this.menu || !surface || !isEnabled(environment)) return;
    const anchor = surface.element;
    // Safari does not focus a button that is clicked.
    this.returnsFocusTo =
      anchor instanceof HTMLButtonElement ? anchor : (anchor.getRootNode() as Document).activeElement;
    this.menu = {
      anchor,
      point: options.point,
      focusesItem: options.focusesItem,
      labelledBy: options.labelledBy,
      isSubmenu: environment.get(controlContextKey) === "menu",
      isRightToLeft: isRightToLeft(environment),
      close: () => this.close(),
      closeAll: () => this.closeAll(),
    };
    this.changed();
  }

  /** Closes this menu alone, and gives focus back. */
  close(): void {
    if (!this.menu) return;
    this.menu = undefined;
    if (this.owner.isActive) (this.returnsFocusTo as HTMLElement | null)?.focus({ preventScroll: true });
    this.returnsFocusTo = null;
    this.changed();
  }

  private closeAll(): void {
    this.close();
    this.owner.closest(MenuLayer)?.props.closeAll();
  }

  private changed(): void {
    this.owner.refreshLater();
    this.owner.redraw();
  }
}

/**
 * Calls back on a secondary click, the menu key, or a long press by a finger, for which iOS sends no event.
 * @returns What ends it.
 */
export function onMenuRequest(
  element: HTMLElement,
  isWanted: () => boolean,
  open: (point: Point, isByKeyboard: boolean) => void,
): () => void {
  const life = new AbortController();
  const { signal } = life;
  let finger: Point | undefined;
  // A finger enters an element before it presses it, and so before the arbiter asks for the gesture.
  const entered = (event: PointerEvent): void => {
    finger = event.pointerType === "mouse" ? undefined : { x: event.clientX, y: event.clientY };
  };
  const requested = (event: MouseEvent): void => {
    if (event.defaultPrevented || !isWanted() || isTextEntry(event.target)) return;
    event.preventDefault();
    open({ x: event.clientX, y: event.clientY }, event.button !== 2 && !finger);
  };
  element.addEventListener("pointerover", entered, { signal });
  element.addEventListener("contextmenu", requested, { signal });
  const hold = LongPressGesture().onEnded(() => finger && open(finger, false));
  const attachment = attachGesture(element, {
    gesturePriority: "high",
    get gesture() {
      return finger && isWanted() ? hold : undefined;
    },
  });
  return () => {
    life.abort();
    attachment.detach();
  };
}
