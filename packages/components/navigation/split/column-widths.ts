import type { ColumnWidth } from "./column-box.js";

const DEFAULT: ColumnWidth = { min: 240, ideal: 320 };
/** The detail column is never squeezed below this: it is pushed past the trailing edge instead. */
const LEAST_DETAIL = 320;

/** Where each column starts, and how wide it is. */
export interface ColumnFrame {
  readonly x: number;
  readonly width: number;
}

/**
 * Lays columns side by side.
 * @param wanted What each column asked for. The last one takes the room that is left.
 * @param hidden How many columns have slid off the leading edge. It has a fraction while one is on its way.
 * @param displaces Whether the sidebar pushes the detail aside, where otherwise it would make it narrower.
 */
export function columnFrames(
  wanted: readonly (ColumnWidth | undefined)[],
  room: number,
  hidden: number,
  displaces: boolean,
): ColumnFrame[] {
  const sides = wanted.slice(0, -1).map((width) => width ?? DEFAULT);
  const leastDetail = Math.min(room, wanted.at(-1)?.min ?? LEAST_DETAIL);
  const widths = sides.map(({ min, ideal, max = Infinity }) =>
    Math.min(max, Math.max(min ?? ideal, Math.min(ideal, room - leastDetail))),
  );
  let x = -widths.reduce((sum, width, at) => sum + width * Math.max(0, Math.min(1, hidden - at)), 0);
  const sidebarShowing = Math.max(0, x + widths[0]);
  const frames = widths.map((width) => ({ x: (x += width) - width, width }));
  return [...frames, { x, width: Math.max(leastDetail, room - x + (displaces ? sidebarShowing : 0)) }];
}
