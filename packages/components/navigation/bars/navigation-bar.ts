import { asColumn, membersOf, shrink, View, type Box, type Placer, type Proposed, type Size } from "martlet/core";
import { isElevatedKey } from "../../paint/style.js";
import { plainString } from "../../text/text.js";
import { BAR_HEIGHT, BAR_MARGIN, BarBox } from "./bar-box.js";
import { hasLargestType } from "./bar-environment.js";
import { DrawerBox, type Drawer } from "./drawer.js";
import { ItemRow } from "./item-row.js";
import { leadingView, type LeadingControl } from "./leading-control.js";
import type { BarSettings } from "./settings.js";
import { titleView, type TitleBox } from "./title.js";
import type { ShelfReader, ToolbarShelf } from "./toolbar-content.js";

/** What a screen tells its top bar. */
export interface NavigationBarProps {
  readonly settings: BarSettings;
  readonly shelf: ToolbarShelf;
  readonly leading: LeadingControl | undefined;
  readonly prefersLargeTitle: boolean;
  readonly drawer: Drawer | undefined;
}

const [LEADING, TITLE, DRAWER] = [0, 1, 2];
const ABOVE_TITLE = 3;
const BELOW_TITLE = 8;
const GAP = 12;
/** The back button's chevron stands nearer the edge than other items do. */
const BACK_MARGIN = 8;

/** The bar at the top of a screen: a row of items, then the large title, then the search field. */
export class NavigationBarBox extends BarBox<NavigationBarProps> implements ShelfReader {
  /** How much of the drawer has been scrolled away. It goes first, and the large title after it. */
  private drawerGone = 0;
  private titleGone = 0;
  private isTitleInRow = false;
  /** Kept from when the title was last large, so that the content's inset stays as it collapses. */
  private largeHeight = 0;
  private rows: Record<"leading" | "principal" | "trailing", Box[]> = { leading: [], principal: [], trailing: [] };

  protected override get edge(): "top" {
    return "top";
  }

  private get title(): TitleBox | undefined {
    return this.childNodes[TITLE] as TitleBox | undefined;
  }

  private get drawer(): DrawerBox | undefined {
    return this.childNodes[DRAWER] as DrawerBox | undefined;
  }

  /** How much of its height has been scrolled away. */
  get collapsed(): number {
    return this.drawerGone + this.titleGone;
  }

  shelfChanged(): void {
    this.membersChanged();
    this.refreshLater();
  }

  protected override build(): void {
    const { settings, leading, prefersLargeTitle, drawer, shelf } = this.props;
    const control = leading && leadingView(leading, settings, this.environment);
    this.setChild(LEADING, control);
    const hasTitle = settings.title !== undefined && plainString(settings.title, this.environment) !== "";
    if (!hasTitle || !prefersLargeTitle) this.largeHeight = this.titleGone = 0;
    const isLarge = prefersLargeTitle && !(this.isTitleInRow && this.largeHeight > 0);
    const isReplaced = !isLarge && shelf.itemsIn("principal").length > 0;
    this.setChild(TITLE, hasTitle && !isReplaced && titleView(settings, isLarge, hasLargestType(this.environment)));
    this.setChild(DRAWER, drawer && new View(DrawerBox, undefined, asColumn(drawer.view)), drawer?.environment);
  }

  protected override collectChildren(children: Box[]): void {
    const { shelf } = this.props;
    const leading = [...membersOf(this.childNodes[LEADING]), ...shelf.itemsIn("leading")];
    this.rows = { leading, principal: shelf.itemsIn("principal"), trailing: shelf.itemsIn("trailing") };
    const all = [...leading, this.title, ...this.rows.principal, ...this.rows.trailing, this.drawer];
    children.push(...all.filter((box) => box !== undefined));
  }

  /** Follows the content, which is scrolled down this far. Returns whether the bar's height has changed. */
  follow(offset: number): boolean {
    const scrolled = this.size.height > 0 ? Math.max(0, offset) : 0;
    const drawerRoom = this.props.drawer?.scrollsAway() ? (this.drawer?.size.height ?? 0) : 0;
    const drawerGone = Math.min(scrolled, drawerRoom);
    const titleGone = Math.min(scrolled - drawerGone, this.largeHeight);
    this.setOverContent(offset > 0.5 && offset >= drawerRoom + this.largeHeight);
    const isTitleInRow = this.largeHeight > 0 && titleGone >= this.largeHeight - BELOW_TITLE;
    if (isTitleInRow !== this.isTitleInRow) {
      this.isTitleInRow = isTitleInRow;
      if (isTitleInRow) this.title?.fadeIn();
      this.refreshLater();
    }
    if (drawerGone === this.drawerGone && titleGone === this.titleGone) return false;
    this.drawerGone = drawerGone;
    this.titleGone = titleGone;
    this.rearrange();
    return true;
  }

  /** At the top of a sheet it is taller, to clear the grabber and the round corners. */
  private get rowHeight(): number {
    return this.environment.get(isElevatedKey) ? 56 : BAR_HEIGHT;
  }

  private roomIn(width: Proposed): Proposed {
    return shrink(width, this.unsafe.leading + this.unsafe.trailing + 2 * BAR_MARGIN);
  }

  /** Its height at rest. Its screen places it with less while the title is collapsed. */
  protected override measure(width: Proposed): Size {
    const { visibility } = this.props.settings;
    if (visibility === "hidden" || (this.children.length === 0 && visibility !== "visible" && this.largeHeight === 0)) {
      return { width: width ?? 0, height: 0 };
    }
    const { title } = this;
    if (title?.props.isLarge) {
      this.largeHeight = ABOVE_TITLE + title.sizeThatFits(this.roomIn(width), undefined).height + BELOW_TITLE;
    }
    const drawer = this.drawer?.sizeThatFits(this.roomIn(width), undefined).height ?? 0;
    return { width: width ?? 0, height: this.rowHeight + this.largeHeight + drawer };
  }

  override childAxis(): "horizontal" {
    return "horizontal";
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    if (this.children.length === 0) return;
    const { title, drawer, unsafe, rows } = this;
    const room = this.roomIn(size.width) as number;
    const start = unsafe.leading + BAR_MARGIN;
    const hasBack = this.childNodes[LEADING] && this.props.leading?.kind === "back";
    const first = hasBack ? unsafe.leading + BACK_MARGIN : start;
    const wanted = new ItemRow(rows.leading, room / 2, this.rowHeight).width;
    const trailing = new ItemRow(rows.trailing, room - wanted - GAP, this.rowHeight);
    const leading = new ItemRow(rows.leading, room - trailing.width - GAP, this.rowHeight);
    leading.place(first, unsafe.top, place);
    trailing.place(start + room - trailing.width, unsafe.top, place);

    // Centred in the bar if there is room, and otherwise as near to that as the items allow.
    const from = first + leading.width + GAP;
    const to = start + room - trailing.width - GAP;
    const middle = new ItemRow(title && !title.props.isLarge ? [title] : rows.principal, to - from, this.rowHeight);
    middle.place(Math.max(from, Math.min(to - middle.width, start + (room - middle.width) / 2)), unsafe.top, place);

    const below = unsafe.top + this.rowHeight - this.titleGone;
    title?.clipTop(title.props.isLarge ? Math.max(0, this.titleGone - ABOVE_TITLE) : 0);
    if (title?.props.isLarge)
      place(title, start, below + ABOVE_TITLE, title.sizeThatFits(room, undefined), room, undefined);
    if (!drawer) return;
    drawer.clipTop(this.drawerGone);
    place(
      drawer,
      start,
      below + this.largeHeight - this.drawerGone,
      drawer.sizeThatFits(room, undefined),
      room,
      undefined,
    );
  }
}
