import type { Proposed } from "martlet/core";
import type { Range } from "./cells.js";

const isSingle = ({ start, end }: Range): boolean => end - start === 1;

/** The columns of a grid, or its rows, as they are sized for one proposal. */
export class Tracks {
  /** The length of each so far. */
  readonly lengths: number[];
  private readonly isMeasured: boolean[];
  /** How many cells of the priority being served each still waits for. */
  private readonly waiting: number[];
  private readonly room: Proposed;
  private isSettled: boolean[];
  private share = 0;

  /** @param gaps The gap before each track. */
  constructor(
    private readonly gaps: readonly number[],
    proposed: Proposed,
  ) {
    this.lengths = gaps.map(() => 0);
    this.waiting = gaps.map(() => 0);
    this.isMeasured = gaps.map(() => false);
    this.isSettled = gaps.map(() => false);
    this.room = proposed === undefined ? undefined : gaps.reduce((room, gap) => room - gap, proposed);
  }

  /** The length of all the tracks and gaps. */
  get total(): number {
    return Math.max(0, this.lengthOf({ start: 0, end: this.lengths.length }));
  }

  /** The length of some tracks and the gaps between them. */
  lengthOf({ start, end }: Range): number {
    let length = 0;
    for (let track = start; track < end; track++)
      length += this.lengths[track] + (track > start ? this.gaps[track] : 0);
    return length;
  }

  /** Where each track starts. */
  origins(): number[] {
    let next = 0;
    return this.lengths.map((length, track) => {
      const origin = next + this.gaps[track];
      next = origin + length;
      return origin;
    });
  }

  /** Keeps a track open for a cell that is yet to be measured. A spanning cell keeps none open. */
  expect(range: Range): void {
    if (isSingle(range)) this.waiting[range.start]++;
  }

  /** Fixes the tracks that wait for no cell. They stay subtracted, even when a cell of lower priority comes to one. */
  settle(): void {
    this.isSettled = this.waiting.map((count, track) => count === 0 || this.isSettled[track]);
  }

  /** Shares what the settled tracks leave among those that are still open. */
  divide(): void {
    if (this.room === undefined) return;
    let left = this.room;
    let open = 0;
    this.settle();
    this.lengths.forEach((length, track) => {
      if (this.isSettled[track]) left -= length;
      if (this.waiting[track] > 0) open++;
    });
    this.share = this.room === Infinity ? Infinity : left / Math.max(1, open);
  }

  /** What to offer a cell. An unsized one is offered only what its tracks already have. */
  offer(range: Range, isUnsized: boolean): Proposed {
    const { room } = this;
    if (room === undefined) return undefined;
    const current = Math.max(0, this.lengthOf(range));
    if (isUnsized) return current;
    if (isSingle(range) || room === Infinity) return Math.max(this.share, current);
    let left = room;
    this.lengths.forEach((length, track) => {
      if (track < range.start || track >= range.end)
        left -= this.waiting[track] > 0 ? Math.max(this.share, length) : length;
      else if (track > range.start) left += this.gaps[track];
    });
    return Math.max(left, current);
  }

  /** Makes room for a cell's answer. Spanning cells come after the others of their group. */
  take(range: Range, length: number): void {
    const { start, end } = range;
    if (isSingle(range)) {
      this.lengths[start] = Math.max(this.lengths[start], length);
      this.isMeasured[start] = true;
      this.waiting[start]--;
      return;
    }
    const shortfall = length - this.lengthOf(range);
    if (!(shortfall > 0)) return;
    const spanned = Array.from({ length: end - start }, (_, index) => start + index);
    const empty = spanned.filter((track) => !this.isMeasured[track]);
    const growing = empty.length > 0 ? empty : spanned;
    for (const track of growing) this.lengths[track] += shortfall / growing.length;
  }
}
