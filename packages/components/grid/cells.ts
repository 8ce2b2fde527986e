import {
  gapBetween,
  innermost,
  ViewNode,
  type Axis,
  type Box,
  type Guide,
  type Point,
  type TraitKey,
} from "martlet/core";

/** How many columns a cell spans. */
export const SPAN: TraitKey<number> = { defaultValue: 1 };
/** The point of a cell that meets the same point of its slot. */
export const ANCHOR: TraitKey<Point | undefined> = { defaultValue: undefined };
/** The alignment of the whole column that a cell is in. */
export const COLUMN_GUIDE: TraitKey<Guide | undefined> = { defaultValue: undefined };
/** The axes on which a cell is offered what its track already has, instead of a share. */
export const UNSIZED: TraitKey<readonly Axis[]> = { defaultValue: [] };

/** The node of a `GridRow`. Its props are its guide, if it has one. */
export class GridRowNode extends ViewNode<Guide | undefined> {
  override get name(): string {
    return "GridRow";
  }

  override update(...previous: Parameters<ViewNode["update"]>): void {
    super.update();
    if (previous[0] && previous[0].props !== this.props) this.membersChanged();
  }
}

/** The tracks that a cell covers along one axis: `start` up to, but not including, `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A child of a grid, and its place. */
export interface Cell {
  readonly box: Box;
  readonly columns: Range;
  readonly rows: Range;
  /** Its row's own alignment. */
  readonly rowGuide: Guide | undefined;
}

/** A grid's children in rows and columns. */
export interface Table {
  readonly cells: readonly Cell[];
  /** The gap before each column. */
  readonly columnGaps: readonly number[];
  /** The gap before each row. */
  readonly rowGaps: readonly number[];
}

/** The outermost `GridRow` between a child and its grid. */
function rowOf(box: Box): GridRowNode | undefined {
  let row: GridRowNode | undefined;
  for (let node = innermost(box).parent; node && node !== box.layoutParent; node = node.parent) {
    if (node instanceof GridRowNode) row = node;
  }
  return row;
}

/** Sorts children into rows and columns. A child outside any row is a row that spans every column. */
export function tabulate(children: readonly Box[], horizontalGap?: number, verticalGap?: number): Table {
  const groups: { node: GridRowNode | undefined; boxes: Box[] }[] = [];
  for (const box of children) {
    const node = rowOf(box);
    const last = groups.at(-1);
    if (node && last?.node === node) last.boxes.push(box);
    else groups.push({ node, boxes: [box] });
  }
  const widthOf = (boxes: Box[]): number => boxes.reduce((count, box) => count + box.trait(SPAN), 0);
  const columnCount = groups.reduce((count, { node, boxes }) => Math.max(count, node ? widthOf(boxes) : 1), 0);
  const rows = groups.map(({ node, boxes }, row) => {
    let end = 0;
    return boxes.map((box): Cell => {
      const start = end;
      end += node ? box.trait(SPAN) : columnCount;
      return { box, columns: { start, end }, rows: { start: row, end: row + 1 }, rowGuide: node?.props };
    });
  });

  // A boundary takes the largest gap of the pairs that meet there, and none if no pair does.
  const columnGaps = Array.from<number | undefined>({ length: columnCount });
  const rowGaps = Array.from<number | undefined>({ length: rows.length });
  rows.forEach((cells, row) => {
    let above = 0;
    const cellsAbove = rows[row - 1] ?? [];
    cells.forEach(({ box, columns }, index) => {
      if (index > 0) {
        const gap = horizontalGap ?? gapBetween(cells[index - 1].box.spacing(), box.spacing(), "horizontal");
        columnGaps[columns.start] = Math.max(columnGaps[columns.start] ?? -Infinity, gap);
      }
      while (above < cellsAbove.length && cellsAbove[above].columns.end <= columns.start) above++;
      for (let at = above; at < cellsAbove.length && cellsAbove[at].columns.start < columns.end; at++) {
        const gap = verticalGap ?? gapBetween(cellsAbove[at].box.spacing(), box.spacing(), "vertical");
        rowGaps[row] = Math.max(rowGaps[row] ?? -Infinity, gap);
      }
    });
  });
  return { cells: rows.flat(), columnGaps: columnGaps.map((gap) => gap ?? 0), rowGaps: rowGaps.map((gap) => gap ?? 0) };
}
