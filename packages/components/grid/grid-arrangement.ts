import {
  Arrangement,
  defaultGuideValue,
  type Guide,
  type Guides,
  type Parent,
  type Placer,
  type Proposed,
  type Size,
} from "martlet/core";
import { ANCHOR, COLUMN_GUIDE, tabulate, UNSIZED, type Cell, type Table } from "./cells.js";
import { Tracks } from "./tracks.js";

/** A cell on its way through one sizing. */
interface Claim {
  readonly cell: Cell;
  readonly priority: number;
  readonly infiniteAxes: number;
  readonly range: number;
  width?: Proposed;
  height?: Proposed;
  size?: Size;
}

function claimOf(cell: Cell, width: Proposed, height: Proposed): Claim {
  if (width === undefined && height === undefined) return { cell, priority: 0, infiniteAxes: 0, range: 0 };
  const least = cell.box.sizeThatFits(0, 0);
  const most = cell.box.sizeThatFits(Infinity, Infinity);
  const ranges = [
    width === undefined ? 0 : most.width - least.width,
    height === undefined ? 0 : most.height - least.height,
  ];
  const finite = ranges.filter((range) => range < Infinity);
  const range = finite.reduce((a, b) => a + b, 0);
  return { cell, priority: cell.box.priority(), infiniteAxes: 2 - finite.length, range };
}

function compareClaims(a: Claim, b: Claim): number {
  if (a.priority !== b.priority) return a.priority > b.priority ? -1 : 1;
  return a.infiniteAxes - b.infiniteAxes || a.range - b.range;
}

/** Rows and columns that are as large as their largest cell. The least flexible cells are sized first. */
export class GridArrangement extends Arrangement {
  constructor(
    private readonly guides: Guides,
    private readonly horizontalGap: number | undefined,
    private readonly verticalGap: number | undefined,
  ) {
    super();
  }

  override get name(): string {
    return "Grid";
  }

  override measure(container: Parent, width: Proposed, height: Proposed): Size {
    const { columns, rows } = this.size(container, width, height);
    return { width: columns.total, height: rows.total };
  }

  override arrange(container: Parent, _size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const { claims, columns, rows } = this.size(container, width, height);
    const lefts = columns.origins();
    const tops = rows.origins();
    const columnGuides: (Guide | undefined)[] = [];
    for (const { cell } of claims) columnGuides[cell.columns.start] ??= cell.box.trait(COLUMN_GUIDE);

    const baselines: number[] = [];
    const placed = claims.map((claim) => {
      const { box, columns: across, rows: down, rowGuide = this.guides.vertical } = claim.cell;
      const slot = { width: Math.max(0, columns.lengthOf(across)), height: rows.lengthOf(down) };
      // A cell that fills its slot keeps the proposal that it answered, and so the layout that was measured.
      const offer = claim.size?.width === slot.width && claim.size.height === slot.height ? claim : slot;
      const size = box.sizeThatFits(offer.width, offer.height);
      const line = box.guideValue(rowGuide, size, offer.width, offer.height);
      if (rowGuide.combine) baselines[down.start] = Math.max(baselines[down.start] ?? -Infinity, line);
      return { cell: claim.cell, slot, offer, size, line, rowGuide };
    });
    for (const { cell, slot, offer, size, line, rowGuide } of placed) {
      const { box, columns: across, rows: down } = cell;
      const guide = (across.end - across.start === 1 && columnGuides[across.start]) || this.guides.horizontal;
      const anchor = box.trait(ANCHOR);
      const x = anchor
        ? anchor.x * (slot.width - size.width)
        : defaultGuideValue(guide, slot) - box.guideValue(guide, size, offer.width, offer.height);
      const y = anchor
        ? anchor.y * (slot.height - size.height)
        : (baselines[down.start] ?? defaultGuideValue(rowGuide, slot)) - line;
      place(box, lefts[across.start] + x, tops[down.start] + y, size, offer.width, offer.height);
    }
  }

  private size(
    container: Parent,
    width: Proposed,
    height: Proposed,
  ): { claims: Claim[]; columns: Tracks; rows: Tracks } {
    const table = (container.scratch ??= tabulate(container.children, this.horizontalGap, this.verticalGap)) as Table;
    const columns = new Tracks(table.columnGaps, width);
    const rows = new Tracks(table.rowGaps, height);
    const claims = table.cells.map((cell) => claimOf(cell, width, height));
    const queue = claims.toSorted(compareClaims);
    for (let start = 0, end = 0; start < queue.length; start = end) {
      const first = queue[start];
      if (first.priority !== queue[start - 1]?.priority) {
        for (let at = start; queue[at]?.priority === first.priority; at++) {
          columns.expect(queue[at].cell.columns);
          rows.expect(queue[at].cell.rows);
        }
      }
      while (end < queue.length && compareClaims(first, queue[end]) === 0) end++;
      sizeGroup(queue.slice(start, end), columns, rows);
    }
    return { claims, columns, rows };
  }
}

/** Measures cells that are equally flexible, all with the same share. */
function sizeGroup(group: readonly Claim[], columns: Tracks, rows: Tracks): void {
  columns.divide();
  rows.divide();
  const spanning: [Cell, Size][] = [];
  for (const claim of group) {
    const { cell } = claim;
    const unsized = cell.box.trait(UNSIZED);
    claim.width = columns.offer(cell.columns, unsized.includes("horizontal"));
    claim.height = rows.offer(cell.rows, unsized.includes("vertical"));
    claim.size = cell.box.sizeThatFits(claim.width, claim.height);
    rows.take(cell.rows, claim.size.height);
    if (cell.columns.end - cell.columns.start === 1) columns.take(cell.columns, claim.size.width);
    else spanning.push([cell, claim.size]);
  }
  for (const [cell, size] of spanning) columns.take(cell.columns, size.width);
  columns.settle();
  rows.settle();
}
