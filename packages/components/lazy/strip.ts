import { clamp } from "../common/numbers.js";
import { RENUMBERED, type Cell, type Cells } from "./cells.js";
import { REACH } from "./folds.js";

/** The items that lie side by side: one in a stack, a row of them in a grid. */
export interface Line {
  first: number;
  end: number;
  readonly cells: readonly Cell[];
  position: number;
  extent: number;
}

/** How a container sizes its lines. */
export interface LineMetrics {
  /** How many rows make a line. */
  readonly perLine: number;
  extentOf(line: Line): number;
  /** The room between two lines, or before the first or after the last. */
  gapBetween(before: Line | undefined, after: Line | undefined): number;
}

/** Lines nearer than this are measured on the way to a new place, which keeps positions exact. */
const WALKING_DISTANCE = 1200;
/** An estimate is left alone while it is within this fraction of what the mean now gives. */
const TOLERANCE = 0.15;

const endOf = (line: Line): number => line.position + line.extent;
const isEmpty = (line: Line): boolean => line.cells.every((cell) => cell.boxes.length === 0);

/**
 * The lines of a lazy container that are built, and the room that it leaves for the rest.
 *
 * Nothing is stored for a row that is not built. The room before and after gains and loses exactly what the lines
 * that cross into it measure, so scrolling costs the same for any number of rows, and seldom changes the total.
 */
export class Strip {
  lines: Line[] = [];
  /** How far what shows has been moved by measuring, since this was last set to 0. */
  correction = 0;
  private after = 0;
  private isExactBefore = true;
  private isExactAfter = false;
  private measuredLength = 0;
  private measuredLines = 0;
  private usualGap = 0;

  constructor(
    private readonly cells: Cells,
    private readonly metrics: LineMetrics,
  ) {}

  get start(): number {
    return this.lines[0]?.position ?? 0;
  }

  get end(): number {
    return this.lines.length > 0 ? endOf(this.last) : 0;
  }

  get total(): number {
    return this.end + this.after;
  }

  private get last(): Line {
    return this.lines[this.lines.length - 1];
  }

  private get count(): number {
    return this.cells.items.count;
  }

  /** Whether the built lines cover as much of a range as there is content for. */
  covers(from: number, to: number): boolean {
    if (this.lines.length === 0) return this.count === 0;
    return (this.start <= from || this.lines[0].first === 0) && (this.end >= to || this.last.end === this.count);
  }

  lineOf(index: number): Line | undefined {
    return this.lines.find((line) => line.first <= index && index < line.end);
  }

  /** Where the line of an item starts, or would by the estimates. */
  positionOf(index: number): number {
    if (this.lines.length === 0) return 0;
    const { first } = this.lines[0];
    const { end } = this.last;
    const lineStart = this.lineStart(index);
    if (index < first) return (this.start * lineStart) / first;
    if (index < end) return (this.lineOf(index) as Line).position;
    return this.end + this.usualGap + (this.after * this.linesIn(lineStart - end)) / this.linesIn(this.count - end);
  }

  /** The room that a number of rows that are not built are given. */
  estimate(rows: number): number {
    const mean = this.measuredLines > 0 ? this.measuredLength / this.measuredLines : (this.lines[0]?.extent ?? 0);
    return Math.sign(rows) * this.linesIn(Math.abs(rows)) * mean;
  }

  /** Forgets what was measured, since lines now have other sizes. */
  forgetSizes(): void {
    this.measuredLength = this.measuredLines = 0;
    this.isExactBefore = this.isExactAfter = false;
  }

  clear(): void {
    this.lines = [];
    this.after = 0;
  }

  /** Numbers the items again after folded rows were built. No line moves: the room around them was a guess before too. */
  renumber(): void {
    this.cells.renumber();
    for (const line of this.lines) {
      line.first = line.cells[0].index;
      line.end = line.first + line.cells.length;
    }
  }

  /** Starts again from the line of one item, or if that is folded, of one near it. */
  restart(near: number, position: number, total: number, isExactBefore = false): void {
    // It is counted from the nearer end, so that a leap to either arrives there.
    const fromEnd = near > this.count / 2 ? this.count - near : undefined;
    const index = this.unfolded(() => clamp(fromEnd ? this.count - fromEnd : near, 0, this.count - 1));
    const line = this.lineFrom(this.lineStart(index));
    line.position = position;
    this.lines = [line];
    this.after = total - endOf(line);
    this.isExactBefore &&= isExactBefore;
    this.isExactAfter = false;
  }

  /**
   * Builds the lines from `from` to `to`, and on a side where any are missing, `ahead` further. It lets go of those
   * beyond that, and doing it again changes nothing. What is at `shownFrom` stays where it shows.
   */
  cover(shownFrom: number, from: number, to: number, ahead: number): void {
    if (this.count === 0) return this.clear();
    const known = this.correction;
    if (this.lines.length === 0 || (shownFrom <= 0 && this.lines[0].first > 0)) this.restart(0, 0, this.total);
    this.remeasure(shownFrom);
    this.settleStart(shownFrom);
    const moved = this.correction - known;
    [from, to] = [from + moved, to + moved];
    this.leap(from, to);
    const [lacksStart, lacksEnd] = [this.start > from, this.end < to];
    [from, to] = [from - ahead, to + ahead];
    if (lacksEnd) while (this.end < to && this.last.end < this.count) this.append();
    if (lacksStart) while (this.start > from && this.lines[0].first > 0) this.prepend();
    while (this.lines.length > 1 && this.lines[1].position <= from) this.lines.shift();
    while (this.lines.length > 1 && endOf(this.lines[this.lines.length - 2]) >= to) {
      const { total } = this;
      this.lines.pop();
      this.after = total - this.end;
    }
    this.settleStart(shownFrom);
    this.settleEnd();
  }

  /** Builds folded rows until `wanted` gives an item that is not folded, further each time in case they are empty. */
  private unfolded(wanted: () => number): number {
    for (let reach = REACH; this.cells.buildFolded(wanted(), reach); reach *= 2) {
      if (!this.cells.keepsLines()) throw RENUMBERED;
      this.renumber();
    }
    return wanted();
  }

  private linesIn(rows: number): number {
    return Math.ceil(rows / this.metrics.perLine);
  }

  private lineStart(index: number): number {
    const { perLine } = this.metrics;
    return perLine === 1 ? index : index - ((index - this.cells.items.spanAt(index).block.start) % perLine);
  }

  private lineFrom(first: number): Line {
    const { perLine } = this.metrics;
    const end = perLine === 1 ? first + 1 : Math.min(first + perLine, this.cells.items.spanAt(first).block.end);
    const cells: Cell[] = [];
    for (let index = first; index < end; index++) cells.push(this.cells.at(index));
    const line = { first, end, cells, position: 0, extent: 0 };
    line.extent = this.metrics.extentOf(line);
    return line;
  }

  /** A line that draws nothing has no gap of its own, so its neighbours' is taken as if they met. */
  private gapAfter(at: number, next: Line): number {
    if (isEmpty(next)) return 0;
    while (at >= 0 && isEmpty(this.lines[at])) at--;
    return at < 0 ? 0 : this.metrics.gapBetween(this.lines[at], next);
  }

  private sample(line: Line, gap: number): void {
    this.measuredLength += line.extent + gap;
    this.measuredLines++;
    this.usualGap = gap;
  }

  private append(): void {
    const first = this.unfolded(() => this.last.end);
    if (first === this.count) return;
    const line = this.lineFrom(first);
    const gap = this.gapAfter(this.lines.length - 1, line);
    if (this.measuredLines === 0) this.sample(this.last, gap);
    line.position = this.end + gap;
    this.after -= gap + line.extent;
    this.lines.push(line);
    this.sample(line, gap);
  }

  private prepend(): void {
    const line = this.lineFrom(this.lineStart(this.unfolded(() => this.lines[0].first - 1)));
    const next = this.lines.find((other) => !isEmpty(other));
    const gap = next && !isEmpty(line) ? this.metrics.gapBetween(line, next) : 0;
    line.position = this.start - gap - line.extent;
    this.lines.unshift(line);
    this.sample(line, gap);
  }

  private remeasure(shownFrom: number): void {
    const { lines } = this;
    const anchor = shownFrom > 0 ? lines.find((line) => endOf(line) > shownFrom) : undefined;
    const before = anchor?.position ?? 0;
    for (let at = 0; at < lines.length; at++) {
      const line = lines[at];
      line.extent = this.metrics.extentOf(line);
      if (at > 0) line.position = endOf(lines[at - 1]) + this.gapAfter(at - 1, line);
    }
    if (anchor) this.correction += anchor.position - before;
  }

  private leap(from: number, to: number): void {
    const { count, total } = this;
    const { first } = this.lines[0];
    const { end } = this.last;
    let index: number;
    if (to < this.start - WALKING_DISTANCE && first > 0) {
      index = Math.floor((Math.max(0, from) / this.start) * first);
    } else if (from > this.end + WALKING_DISTANCE && end < count) {
      index = Math.min(count - 1, end + Math.floor(((from - this.end) / Math.max(1, this.after)) * (count - end)));
    } else {
      return;
    }
    this.restart(index, this.positionOf(index), total);
  }

  private settleStart(shownFrom: number): void {
    const [line] = this.lines;
    const wanted = line.first === 0 ? this.metrics.gapBetween(undefined, line) : this.estimate(line.first);
    const by = wanted - line.position;
    if (line.first === 0) this.isExactBefore = true;
    else if (line.position > 0 && (this.isExactBefore || Math.abs(by) <= TOLERANCE * wanted)) return;
    else if (this.measuredLines === 0) return;
    if (Math.abs(by) < 1e-6) return;
    for (const each of this.lines) each.position += by;
    if (shownFrom > 0) this.correction += by;
  }

  private settleEnd(): void {
    const left = this.count - this.last.end;
    const wanted = this.estimate(left) + this.metrics.gapBetween(this.last, undefined);
    if (left === 0) this.isExactAfter = true;
    else if (this.after > 0 && (this.isExactAfter || Math.abs(wanted - this.after) <= TOLERANCE * wanted)) return;
    this.after = wanted;
  }
}
