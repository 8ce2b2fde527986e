import type { Line } from "./strip.js";

/**
 * The item that belongs where the first of the lines in view is, now that their cells have new numbers. Where the rows
 * at the top have gone or moved, those that now stand there take their place.
 */
export function itemForTop(shown: readonly Line[], perLine: number): number {
  const kept = shown.filter((line) => line.cells[0].index >= 0);
  const shiftOf = (line: Line): number => line.cells[0].index - line.first;
  const steady = kept.findIndex(
    (line, at) => kept.length === 1 || (kept[at + 1] && shiftOf(kept[at + 1]) === shiftOf(line)),
  );
  if (steady >= 0) return kept[steady].cells[0].index - steady * perLine;
  // None has kept its neighbour. If they are still in order, rows have come or gone between them, and none has moved.
  const isInOrder = kept.every((line, at) => at === 0 || line.cells[0].index > kept[at - 1].cells[0].index);
  return kept.length > 2 && isInOrder ? kept[0].cells[0].index : shown[0].first;
}

/** Whether a line was the last of all, and now has items after it. */
export function hasGrownPast({ cells, end }: Line, oldCount: number, count: number): boolean {
  const { index } = cells[cells.length - 1];
  return end === oldCount && index >= 0 && index < count - 1;
}
