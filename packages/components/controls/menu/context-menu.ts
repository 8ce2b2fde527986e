import { ElementWrapperBox, extendView, splitOptions, wrap, WrapperBox } from "martlet/core";
import type { LaterContent, Page, View } from "martlet/core";
import { hasContent } from "../../common/content.js";
import { isEnabled } from "../shared/environment.js";
import { UNSELECTABLE } from "../shared/look.js";
import { onMenuRequest } from "./menu-request.js";
import { MenuPresenter } from "./presenter.js";

// A long press would otherwise select a word, or show the system's own menu.
const STYLE = `ml-context-menu{-webkit-touch-callout:none}
@media(pointer:coarse){ml-context-menu{${UNSELECTABLE}}}`;

/** Not a plain object, so that comparing props does not walk the items of a menu that is closed. */
class Items {
  constructor(readonly content: readonly LaterContent[]) {}
}

class ContextMenuBox extends ElementWrapperBox<Items> {
  /** Made at the first opening, since most rows' menus are never opened. */
  private presenter: MenuPresenter | undefined;
  private stopListening: (() => void) | undefined;

  protected override build(): void {
    super.build();
    this.presenter?.build(this.props.content);
  }

  protected override propsChanged(): void {}

  private hasItems(): boolean {
    return this.props.content.some((part) => hasContent(typeof part === "function" ? this.run(part) : part));
  }

  /** The element of the list row, if this is the menu of all that the row holds. */
  private holdArea(): HTMLElement | undefined {
    for (let outer = this.layoutParent; outer instanceof WrapperBox; outer = outer.layoutParent) {
      if ("menuArea" in outer) return outer.menuArea as HTMLElement | undefined;
      if (outer instanceof ContextMenuBox) break;
    }
    return undefined;
  }

  override createElement(page: Page): HTMLElement {
    const element = page.createElement("ml-context-menu", STYLE);
    this.stopListening = onMenuRequest(
      element,
      () => isEnabled(this.environment) && this.hasItems(),
      (point, focusesItem) => (this.presenter ??= new MenuPresenter(this)).open({ point, focusesItem }),
      this.holdArea(),
    );
    return element;
  }

  override dispose(): void {
    super.dispose();
    this.stopListening?.();
  }
}

declare module "martlet/core" {
  interface View {
    /** Opens a menu on a secondary click, a long press or the menu key. With no items, the browser's own menu opens. */
    contextMenu(...items: LaterContent[]): View;
    /** The same, with the items as a labelled argument. */
    contextMenu(options: { readonly menuItems: LaterContent }): View;
  }
}

extendView({
  contextMenu(...args: unknown[]): View {
    const [{ menuItems }, items] = splitOptions<{ menuItems: LaterContent }, LaterContent>(args);
    return wrap(this, ContextMenuBox, new Items([menuItems, ...items]));
  },
});
