import { Arrangement, type Parent, type Placer, type Proposed, type Size } from "martlet/core";
import type { ColumnWidth } from "./table-column.js";

/** A width within a column's bounds. */
export const within = ({ min, max }: ColumnWidth, width: number): number => Math.min(max, Math.max(min, width));

/** The least that all the columns take. */
export function leastWidthOf(columns: readonly ColumnWidth[]): number {
  return columns.reduce((sum, column) => sum + within(column, column.ideal ?? 0), 0);
}

/** Columns with an ideal width get it, and the others equal shares of the rest, as far as their bounds allow. */
function widthsIn(room: number, columns: readonly ColumnWidth[]): number[] {
  const widths = columns.map((column) => within(column, column.ideal ?? 0));
  let sharing = columns.flatMap((column, index) => (column.ideal === undefined ? [index] : []));
  while (sharing.length > 0) {
    const taken = widths.reduce((sum, width, index) => (sharing.includes(index) ? sum : sum + width), 0);
    const share = (room - taken) / sharing.length;
    for (const index of sharing) widths[index] = within(columns[index], share);
    const free = sharing.filter((index) => widths[index] === share);
    sharing = free.length === sharing.length ? [] : free;
  }
  return widths;
}

/** The cells of one row of a table. Every row divides its width alike, so they line up without knowing each other. */
export class RowArrangement extends Arrangement {
  constructor(private readonly columns: readonly ColumnWidth[]) {
    super();
  }

  override get name(): string {
    return "TableRow";
  }

  override measure({ children }: Parent, width: Proposed): Size {
    const room = width === undefined || width === Infinity ? leastWidthOf(this.columns) : width;
    const widths = widthsIn(room, this.columns);
    const heights = children.map((cell, index) => cell.sizeThatFits(widths[index], undefined).height);
    return { width: room, height: Math.max(0, ...heights) };
  }

  override arrange({ children }: Parent, size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    const widths = widthsIn(size.width, this.columns);
    let x = 0;
    children.forEach((cell, index) => {
      const answer = cell.sizeThatFits(widths[index], undefined);
      place(cell, x, (size.height - answer.height) / 2, answer, widths[index], undefined);
      x += widths[index];
    });
  }
}
