import { shrink, View, WrapperBox, type Page, type Placer, type Proposed, type Size, type Surface } from "martlet/core";
import type { Cell } from "../lazy/cells.js";
import { LazyBox, type LinePlacer } from "../lazy/lazy-box.js";
import type { Line } from "../lazy/strip.js";
import { cssColorOf } from "../paint/draw.js";
import { scrollSettingsKey } from "../scrolling/settings.js";
import { ListKeys } from "./list-keys.js";
import type { Column, ListProps, Row } from "./list-parts.js";
import { minHeaderHeightKey, rowGapKey, sectionGapKey } from "./list-style.js";
import { RowBox } from "./row-box.js";
import { ROW_STYLE, sharedColors } from "./row-look.js";
import { rowTraitsKey } from "./row-traits.js";
import { Selector } from "./selection.js";

/** The room above and below the text of a header or footer. */
const CAPTION_PADDING = 7;
/** ARIA's count for rows whose number is not known. */
const UNKNOWN = -1;

/** What a list puts around a section's header or footer. */
class CaptionBox extends WrapperBox<Cell> {
  private get column(): ColumnBox {
    return this.parent as ColumnBox;
  }

  private insets(): { top: number; leading: number; bottom: number; trailing: number } {
    const { inset } = this.column.props.look;
    return {
      top: CAPTION_PADDING,
      leading: inset,
      bottom: CAPTION_PADDING,
      trailing: inset,
      ...this.child.trait(rowTraitsKey).insets,
    };
  }

  protected override measure(width: Proposed): Size {
    const { top, leading, bottom, trailing } = this.insets();
    const content = this.child.sizeThatFits(shrink(width, leading + trailing), undefined);
    const least = this.props.block.role === "header" ? this.environment.get(minHeaderHeightKey) : 0;
    return { width: width ?? content.width, height: Math.max(least ?? 0, content.height + top + bottom) };
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    const { leading, bottom, trailing } = this.insets();
    const room = shrink(size.width, leading + trailing);
    const answer = this.child.sizeThatFits(room, undefined);
    place(this.child, leading, size.height - bottom - answer.height, answer, room, undefined);
  }

  override createElement(page: Page): HTMLElement {
    const element = page.createElement("ml-caption");
    const { selection, isTable } = this.column.props;
    if (selection && !isTable) element.appendChild(document.createElement("div")).role = "rowheader";
    return element;
  }

  override draw(surface: Surface): void {
    const { environment } = this;
    const { look, isForm, isTable, selection, pinsHeaders } = this.column.props;
    if (selection && !isTable) surface.content = surface.element.firstElementChild as HTMLElement;
    surface.setAttribute("role", !isForm && (selection || isTable ? "row" : "listitem"));
    surface.setAttribute("aria-rowindex", isTable && "1");
    const covers = pinsHeaders && this.props.block.role === "header";
    const isClear = this.column.port?.environment.get(scrollSettingsKey).hidesBackground;
    surface.setStyle("background-color", covers && !isClear ? cssColorOf(look.background, environment) : undefined);
    surface.setStyle("backdrop-filter", covers && isClear ? "blur(20px)" : undefined);
  }
}

/** The rows of a list or a form, inside its scroll view. */
export class ColumnBox extends LazyBox<ListProps> implements Column {
  rows: RowBox[] = [];
  current: Row | undefined = undefined;
  swiped: Row | undefined = undefined;
  displace: Column["displace"] = undefined;
  private readonly selector = new Selector(this);

  /** A form's fields are there for Tab, Find and autofill well before they are seen. */
  protected override get margin(): number {
    return this.props.isForm ? 3000 : super.margin;
  }

  /** Rows have other elements in a list with a selection. */
  override accepts(next: View): boolean {
    return !(next.props as ListProps).selection === !this.props.selection;
  }

  override wrappersFor(cell: Cell): readonly View[] {
    return [new View(cell.block.role === "row" ? RowBox : CaptionBox, cell), ...super.wrappersFor(cell)];
  }

  override membersChanged(): void {
    if (!this.cells.isOutdated) this.cells.forEachWrapper((wrapper) => wrapper.refreshLater());
    super.membersChanged();
  }

  protected override propsChanged(previous: ListProps): void {
    if (previous.look === this.props.look) return this.membersChanged();
    super.propsChanged(previous);
    this.cells.forEachWrapper((wrapper) => wrapper.invalidate());
  }

  protected override breadthFor(proposed: Proposed): number {
    return proposed ?? super.breadthFor(proposed) + 2 * this.props.look.margin;
  }

  private get rowWidth(): number {
    return Math.max(0, this.breadth - 2 * this.props.look.margin);
  }

  private get rowGap(): number {
    return this.environment.get(rowGapKey);
  }

  override extentOf({ cells: [{ boxes }] }: Line): number {
    let extent = Math.max(0, boxes.length - 1) * this.rowGap;
    for (const box of boxes) extent += box.sizeThatFits(this.rowWidth, undefined).height;
    return extent;
  }

  override gapBetween(before: Line | undefined, after: Line | undefined): number {
    const { endGap, sectionGap } = this.props.look;
    const [above, below] = [before?.cells[0].block, after?.cells[0].block];
    if (!above || !below) return below?.role === "header" ? endGap / 2 : endGap;
    if (above === below) return this.rowGap;
    if (above.section === below.section) return 0;
    const given =
      (below.section ?? this).environment.get(sectionGapKey) ?? above.section?.environment.get(sectionGapKey);
    const captions = Number(above.role !== "row") + Number(below.role === "header");
    return given ?? Math.max(0, sectionGap - (captions > 0 ? 10 + 5 * captions : 0));
  }

  protected override placeLine(line: Line, put: LinePlacer): void {
    const [cell] = line.cells;
    const { rowWidth, displace } = this;
    let along = 0;
    for (const box of cell.boxes) {
      const size = box.sizeThatFits(rowWidth, undefined);
      const shown = displace && box instanceof RowBox ? displace(box, line.position + along) - line.position : along;
      put(box, cell, shown, this.props.look.margin, size, rowWidth);
      along += size.height + this.rowGap;
    }
  }

  protected override willPlace(lines: readonly Line[]): void {
    const { items } = this.cells;
    const { look } = this.props;
    const rows: RowBox[] = (this.rows = []);
    for (const { cells } of lines) for (const box of cells[0].boxes) if (box instanceof RowBox) rows.push(box);
    const stop = this.current?.isDisposed === false ? this.current : rows.find((row) => row.isFocusable);
    const isApart = this.rowGap > 0;
    // Rows that draw nothing may lie between a row and the end of its section.
    const isAtEdge = ({ cell }: RowBox, step: number): boolean => {
      let index = cell.index + step;
      while (this.strip.lineOf(index)?.cells[0].boxes.length === 0) index += step;
      return index < cell.block.start || index >= cell.block.end;
    };
    for (const [at, row] of rows.entries()) {
      const { cell, traits } = row;
      const next = rows[at + 1] as RowBox | undefined;
      const isFirst = isApart || (rows[at - 1]?.cell.block !== cell.block && isAtEdge(row, -1));
      const isLast = isApart || (next?.cell.block !== cell.block && isAtEdge(row, 1));
      const isWanted = isLast
        ? look.radius === 0 && traits.sectionBottomSeparator !== false
        : next?.traits.topSeparator !== false;
      const hasLine = look.hasSeparators && isWanted && traits.bottomSeparator !== false;
      const [number, count] =
        this.props.selection || this.props.isTable
          ? [cell.index, items.count]
          : [items.rowNumber(cell.index), items.rowCount];
      const isStriped = (items.mayFold ? cell.index - cell.block.start : number) % 2 === 1;
      const total = items.hasFolds ? UNKNOWN : count;
      row.setPlace({ isFirst, isLast, hasLine, isStriped, number: number + 1, count: total, isTabStop: row === stop });
    }
    if (items.mayFold) this.redraw();
  }

  selectByClick(row: Row, { shiftKey, metaKey, ctrlKey }: MouseEvent): void {
    this.selector.select(row, shiftKey ? "extend" : metaKey || ctrlKey || row.isEditing ? "toggle" : "only");
  }

  override createElement(page: Page): HTMLElement {
    const element = page.createElement("ml-list", ROW_STYLE);
    const keys = new ListKeys(this, this.selector);
    const rowOf = (event: Event): Row | undefined =>
      this.rows.find((row) => row.surface?.element.contains(event.target as Node));
    element.addEventListener("keydown", (event) => {
      const row = rowOf(event);
      if (row) keys.handle(event, row);
    });
    element.addEventListener("focusin", (event) => {
      const row = rowOf(event) as RowBox | undefined;
      if (!row?.isFocusable || row === this.current) return;
      this.current = row;
      this.rearrange();
    });
    return element;
  }

  override draw(surface: Surface): void {
    const { environment } = this;
    const { look, isForm, isTable, selection } = this.props;
    const { count, hasFolds } = this.cells.items;
    surface.setAttribute("role", !isForm && count > 0 && (selection ? "grid" : isTable ? "table" : "list"));
    surface.setAttribute(
      "aria-rowcount",
      (selection !== undefined || isTable) && count > 0 && String(hasFolds ? UNKNOWN : count),
    );
    surface.setAttribute("aria-multiselectable", count > 0 && this.selector.allowsMany && "true");
    for (const [name, color] of Object.entries(environment.derive(sharedColors))) surface.setStyle(name, color);
    surface.setStyle("--ml-row", cssColorOf(look.rowBackground, environment));
    surface.setStyle("--ml-radius", `${look.radius}px`);
    surface.setStyle("--ml-indent", `${look.inset}px`);
  }
}
