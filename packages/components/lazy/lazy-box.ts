import {
  Box,
  pageOf,
  View,
  type Axis,
  type Environment,
  type ForEachNode,
  type Placer,
  type Proposed,
  type Size,
  type ViewNode,
} from "martlet/core";
import { clamp } from "../common/numbers.js";
import { portAround, type ScrollPort } from "../scrolling/scroll-port.js";
import { hasGrownPast, itemForTop } from "./anchor.js";
import { Cells, RENUMBERED, type Cell, type CellOwner } from "./cells.js";
import { findInOthers } from "./folds.js";
import { PinBox } from "./pin.js";
import { strayCells } from "./strays.js";
import { Strip, type Line, type LineMetrics } from "./strip.js";

/** What every lazy container is told. */
export interface LazyProps {
  readonly isVertical: boolean;
  readonly pinsHeaders: boolean;
  readonly pinsFooters: boolean;
}

/** Puts one box of a line. `across` is its position on the other axis, and `offered` what it was offered along this. */
export type LinePlacer = (
  box: Box,
  cell: Cell,
  along: number,
  across: number,
  size: Size,
  breadth: Proposed,
  offered?: Proposed,
) => void;

/** How much is built to make a first estimate, before the container knows where it is. */
const FIRST_LOOK = 300;
/** Built beyond the margin once it scrolls, so that lines come a few at a time and not in every frame. */
const AHEAD = 180;
/** The least that is built outside any scroll view. */
const UNSCROLLED = 2000;
const NO_WRAPPERS: readonly View[] = [];

/**
 * The base of lazy stacks, lazy grids and lists: it builds the lines that are near the visible part of the scroll view
 * around it, and keeps what shows still while others are measured, inserted or removed.
 */
export abstract class LazyBox<Props extends LazyProps = LazyProps>
  extends Box<Props>
  implements CellOwner, LineMetrics
{
  readonly cells: Cells = new Cells(this);
  readonly strip: Strip = new Strip(this.cells, this);
  /** The length across the axis that the lines were made for. */
  protected breadth = 0;
  private isPrepared = false;
  private isUnfolding = false;
  private drawn: Box[] = [];
  private sweeps = 0;
  private shownFrom = 0;
  private shownLength = 0;

  get allowsGroups(): boolean {
    return true;
  }

  get perLine(): number {
    return 1;
  }

  /** The least that is kept built beyond each side of the visible part. The first paint waits for no more. */
  protected get margin(): number {
    return 60;
  }

  get axis(): Axis {
    return this.props.isVertical ? "vertical" : "horizontal";
  }

  get port(): ScrollPort | undefined {
    return portAround(this, this.axis);
  }

  abstract extentOf(line: Line): number;
  abstract gapBetween(before: Line | undefined, after: Line | undefined): number;
  /** Calls `put` for each box of a line, with positions from the line's start. */
  protected abstract placeLine(line: Line, put: LinePlacer): void;

  /** Its length across the axis. With no proposal, that of its first view. */
  protected breadthFor(proposed: Proposed): number {
    if (proposed !== undefined) return proposed;
    const [first] = this.firstBoxes(1);
    return first ? this.across(first.sizeThatFits(undefined, undefined)) : 0;
  }

  /** Called when lines are about to be made for another breadth, or with other props. */
  protected prepare(_breadth: number): void {}

  wrappersFor({ block: { role } }: Cell): readonly View[] {
    const { isVertical, pinsHeaders, pinsFooters } = this.props;
    const isPinned = role === "header" ? pinsHeaders : role === "footer" && pinsFooters;
    return isPinned ? [new View(PinBox, { isVertical, isFooter: role === "footer" })] : NO_WRAPPERS;
  }

  protected along(size: Size): number {
    return this.props.isVertical ? size.height : size.width;
  }

  protected across(size: Size): number {
    return this.props.isVertical ? size.width : size.height;
  }

  /** A box's answer to lengths across and along the axis. */
  protected ask(box: Box, breadth: Proposed, length?: Proposed): Size {
    return this.props.isVertical ? box.sizeThatFits(breadth, length) : box.sizeThatFits(length, breadth);
  }

  /** The first few views of the content. */
  protected firstBoxes(count: number): Box[] {
    return this.withItems(() => {
      const boxes: Box[] = [];
      for (let index = 0; boxes.length < count && index < this.cells.items.count; index++) {
        boxes.push(...this.cells.at(index).boxes);
      }
      return boxes.slice(0, count);
    });
  }

  override buildsLazily(): boolean {
    return true;
  }

  protected override build(): void {
    // In an array, so that the content lies deeper than the wrappers that are put around it.
    this.setChild(0, [this.view.content]);
    this.rememberAnswers();
    this.host.geometryWatchers.add(this);
  }

  override membersChanged(): void {
    this.cells.isOutdated = true;
    super.membersChanged();
  }

  protected override propsChanged(_previous: Props): void {
    this.isPrepared = false;
    this.membersChanged();
  }

  protected override environmentChanged(previous: Environment): void {
    this.cells.forEachWrapper((wrapper) => {
      wrapper.environment = this.environment;
      wrapper.update(wrapper.view, previous);
    });
    this.invalidate();
  }

  protected override activeChanged(): void {
    this.cells.forEachWrapper((wrapper) => wrapper.setActive(true));
  }

  protected override collectChildren(children: Box[]): void {
    children.push(...this.drawn);
  }

  override drawnChildren(): readonly Box[] {
    return this.drawn;
  }

  override childAxis(): Axis | undefined {
    return this.axis;
  }

  override definesGuide(): boolean {
    return false;
  }

  /** In a scroll view it answers with the length that it last found, and asks again if placing finds another. */
  protected override measure(width: Proposed, height: Proposed): Size {
    const { isVertical } = this.props;
    const breadth = this.breadthFor(isVertical ? width : height);
    const { port } = this;
    if (!port) this.cover(breadth, 0, this.unscrolledLength());
    else if (!this.isPlaced) this.cover(breadth, 0, FIRST_LOOK);
    const { total } = this.strip;
    return isVertical ? { width: breadth, height: total } : { width: total, height: breadth };
  }

  private unscrolledLength(): number {
    const [window] = this.host.roots;
    const length = this.props.isVertical ? window?.proposedHeight : window?.proposedWidth;
    return pageOf(this)?.fillsViewport ? Math.max(UNSCROLLED, length ?? 0) : Infinity;
  }

  private shownStart(port: ScrollPort): number {
    return port.along(this.axis).offset - port.restingStart(this, this.axis);
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const { port, strip } = this;
    const breadth = this.placedBreadth(size, this.props.isVertical ? width : height);
    const oldTotal = strip.total;
    const start = port ? this.shownStart(port) : 0;
    if (port) this.cover(breadth, start, this.along(port.size), this.margin, port.moves > 0 ? AHEAD : 0);
    else this.cover(breadth, 0, this.unscrolledLength());
    // With all of it scrolled past, what shows is whatever comes after it.
    const isPassed = port && start >= oldTotal && port.content.size[this.props.isVertical ? "height" : "width"] > start;
    const correction = isPassed && oldTotal > 0 ? strip.total - oldTotal : strip.correction;
    strip.correction = 0;
    if (port && Math.abs(correction) > 1e-6) port.correct(this.axis, correction);
    this.placeAll(place);
    if (Math.abs(strip.total - this.along(size)) > 1e-4) this.invalidate();
  }

  /** The breadth that lines are placed for. */
  protected placedBreadth(size: Size, _proposed: Proposed): number {
    return this.across(size);
  }

  override geometryChanged(): void {
    const { port } = this;
    if (!port) return;
    const start = this.shownStart(port);
    const length = this.along(port.size);
    if (start === this.shownFrom && length === this.shownLength) return;
    const { margin } = this;
    this.shownFrom = start;
    if (length !== this.shownLength || !this.strip.covers(start - margin, start + length + margin)) this.rearrange();
  }

  private withItems<T>(work: () => T): T {
    for (;;) {
      try {
        if (this.cells.isOutdated) this.renumber();
        return work();
      } catch (thrown) {
        if (thrown !== RENUMBERED) throw thrown;
      }
    }
  }

  private cover(breadth: number, start: number, length: number, margin = 0, ahead = 0): void {
    const { strip } = this;
    this.shownFrom = start;
    this.shownLength = length;
    this.withItems(() => {
      if (breadth !== this.breadth || !this.isPrepared) {
        this.breadth = breadth;
        this.prepare(breadth);
        this.isPrepared = true;
        const anchor = this.shownLines()[0];
        strip.forgetSizes();
        if (anchor) strip.restart(anchor.first, anchor.position, strip.total);
        else strip.clear();
      }
      const from = start + strip.correction;
      strip.cover(from, from - margin, from + length + margin, ahead);
    });
    this.shownFrom += strip.correction;
  }

  private shownLines(): Line[] {
    const from = this.shownFrom + this.strip.correction;
    const { lines } = this.strip;
    const shown = lines.filter(
      ({ position, extent }) => position + extent > from && position < from + this.shownLength,
    );
    return from <= 0 && lines[0]?.first === 0 ? [] : shown.length > 0 ? shown : lines.slice(0, 1);
  }

  /** Follows a change in the content, holding on to the first row in view that has kept its neighbour. */
  private renumber(): void {
    const { cells, strip } = this;
    if (strip.lines.length === 0) return cells.renumber();
    const shown = this.shownLines();
    const { total } = strip;
    const oldCount = cells.items.count;
    cells.renumber();
    const { count } = cells.items;
    const newTotal = total + strip.estimate(count - oldCount);
    if (count === 0) return strip.clear();
    if (hasGrownPast(strip.lines.at(-1) as Line, oldCount, count)) this.port?.letGoOfEnd(this.axis);
    if (shown.length === 0) return strip.restart(0, strip.start, newTotal, true);
    const [top] = shown;
    const anchor = clamp(itemForTop(shown, this.perLine), 0, count - 1);
    const by = strip.estimate(anchor - top.first);
    strip.restart(anchor, top.position + by, newTotal, by === 0);
    strip.correction += by;
  }

  private placeAll(place: Placer): void {
    const { strip } = this;
    const mark = ++this.sweeps;
    for (const line of strip.lines) for (const cell of line.cells) cell.usedIn = mark;
    let { lines } = strip;
    for (const cell of strayCells(this, mark)) {
      cell.usedIn = mark;
      const line = { first: cell.index, end: cell.index + 1, cells: [cell], position: 0, extent: 0 };
      line.extent = this.extentOf(line);
      line.position = Math.min(
        strip.positionOf(cell.index),
        cell.index < lines[0].first ? strip.start - line.extent : Infinity,
      );
      lines = [...lines, line].sort((a, b) => a.first - b.first);
    }
    this.cells.sweep(mark);
    this.willPlace(lines);
    const drawn: Box[] = [];
    let line: Line;
    const put: LinePlacer = (box, cell, along, across, size, breadth, offered) => {
      along += line.position;
      if (box instanceof PinBox) {
        const own = lines.filter((other) => other.cells[0].block.section === cell.block.section);
        const last = own[own.length - 1];
        const end = box.props.isFooter ? along + this.along(size) : last.position + last.extent;
        if (box.props.isFooter) along = own[0].position;
        size = this.props.isVertical
          ? { width: size.width, height: end - along }
          : { width: end - along, height: size.height };
      }
      if (this.props.isVertical) place(box, across, along, size, breadth, offered);
      else place(box, along, across, size, offered, breadth);
      drawn.push(box);
    };
    for (line of lines) this.placeLine(line, put);
    if (drawn.length === this.drawn.length && drawn.every((box, at) => box === this.drawn[at])) return;
    this.drawn = drawn;
    this.drawnChildrenChanged();
  }

  /** Called with all the lines, in order, before they are placed. */
  protected willPlace(_lines: readonly Line[]): void {}

  /** The index of a node's item, or of one of a `ForEach`'s rows; -1 if there is none. */
  indexOf(node: ViewNode, row?: number): number {
    return this.withItems(() => {
      const { items } = this.cells;
      if (row === undefined) return items.indexOf(node);
      const start = items.indexOf(node);
      const isLazy = start >= 0 && items.spanAt(start).rows === node;
      if (isLazy) return start + row;
      const rows = node as ForEachNode;
      if (start < 0 || row >= rows.data.count) return -1;
      if (!rows.builtRowAt(row)) this.unfold(() => rows.rowAt(row));
      return this.cells.items.indexOf(rows.rowAt(row));
    });
  }

  /** If the rows of a `ForEach` have structure, builds those that are not built until `find` finds something in one. */
  findInFolds<T>(rows: ForEachNode, find: (row: ViewNode) => T | undefined): T | undefined {
    const searched = new Set(rows.childNodes);
    if (searched.size === rows.data.count || !this.cells.lookInto(rows)) return undefined;
    return this.unfold(() => findInOthers(rows, searched, find));
  }

  /** Takes in the folded rows that `build` builds. */
  unfold<T>(build: () => T): T {
    // A search goes on into the rows that it builds, and numbering everything for each would take quadratic time.
    if (this.isUnfolding) return build();
    this.isUnfolding = true;
    try {
      return this.withItems(build);
    } finally {
      this.isUnfolding = false;
      if (this.cells.keepsLines()) this.strip.renumber();
      else this.withItems(() => this.renumber());
      this.rearrange();
    }
  }

  /** An item's cell, built for now if it is not in use. */
  cellAt(index: number): Cell {
    return this.withItems(() => this.cells.at(index));
  }

  /** Builds an item's line if it is not built. The caller must scroll there before the next layout pass. */
  reveal(index: number): Line {
    const { strip } = this;
    return this.withItems(() => {
      if (!strip.lineOf(index)) {
        strip.restart(index, strip.positionOf(index), strip.total);
        this.rearrange();
      }
      return strip.lineOf(index) as Line;
    });
  }

  override dispose(): void {
    super.dispose();
    this.cells.forEachWrapper((wrapper) => wrapper.dispose());
  }
}
