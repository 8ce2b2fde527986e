import type { Box, Page, Placer, Proposed, Size } from "martlet/core";
import { BAR_HEIGHT, BAR_MARGIN, BarBox } from "./bar-box.js";
import { ItemRow } from "./item-row.js";
import type { BarSettings } from "./settings.js";
import type { ShelfReader, ToolbarShelf } from "./toolbar-content.js";

/** The bar at the foot of a screen. With no items it takes no room. */
export class BottomBarBox extends BarBox<{ settings: BarSettings; shelf: ToolbarShelf }> implements ShelfReader {
  private status: Box[] = [];

  private isEditing = false;
  private showsKeyboardItems = false;

  /** Says whether text is being edited on its screen. Meanwhile the keyboard's items, if any, replace the others. */
  setEditing(isEditing: boolean): void {
    if (isEditing === this.isEditing) return;
    this.isEditing = isEditing;
    if (this.props.shelf.itemsIn("keyboard").length > 0) this.membersChanged();
  }

  protected override get edge(): "bottom" {
    return "bottom";
  }

  shelfChanged(): void {
    this.membersChanged();
  }

  protected override collectChildren(children: Box[]): void {
    const { shelf } = this.props;
    const keyboard = this.isEditing ? shelf.itemsIn("keyboard") : [];
    this.showsKeyboardItems = keyboard.length > 0;
    this.status = this.showsKeyboardItems ? [] : shelf.itemsIn("status");
    children.push(...(this.showsKeyboardItems ? keyboard : shelf.itemsIn("bottom")), ...this.status);
  }

  protected override measure(width: Proposed): Size {
    const shows = this.children.length > 0 && this.props.settings.visibility !== "hidden";
    return { width: width ?? 0, height: shows ? BAR_HEIGHT + 5 : 0 };
  }

  override createElement(page: Page): HTMLElement {
    const element = super.createElement(page);
    // The field keeps the focus, or the keyboard's items would go before they were clicked.
    element.addEventListener("mousedown", (event) => this.showsKeyboardItems && event.preventDefault());
    return element;
  }

  override childAxis(): "horizontal" {
    return "horizontal";
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    const start = this.unsafe.leading + BAR_MARGIN;
    const room = size.width - start - this.unsafe.trailing - BAR_MARGIN;
    const items = this.children.filter((child) => !this.status.includes(child));
    const status = new ItemRow(this.status, room / 2, BAR_HEIGHT);
    const row = new ItemRow(items, room, BAR_HEIGHT, true);
    status.place(start + (room - status.width) / 2, 2, place);
    row.place(this.status.length > 0 ? start : start + (room - row.width) / 2, 2, place);
  }
}
