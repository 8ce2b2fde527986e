import { isRightToLeft, View } from "martlet/core";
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
