import { MartletError } from "martlet/core";

function checked(name: string, offsets: Iterable<number>, count: number): number[] {
  const sorted = [...new Set(offsets)].sort((a, b) => a - b);
  const bad = sorted.findIndex((offset) => !Number.isInteger(offset) || offset < 0 || offset >= count);
  if (bad < 0) return sorted;
  const remedy = "Pass offsets into this array, not into a filtered or sorted copy.";
  throw new MartletError(
    "offset-out-of-range",
    `${name} was given the offset ${sorted[bad]} for ${count} elements. ${remedy}`,
  );
}

/** Swift's `remove(atOffsets:)`: takes the elements at these offsets out of the array. For `onDelete`. */
export function removeAtOffsets(array: unknown[], offsets: Iterable<number>): void {
  const sorted = checked("removeAtOffsets", offsets, array.length);
  for (let end = sorted.length, start = end - 1; end > 0; end = start--) {
    while (start > 0 && sorted[start - 1] === sorted[start] - 1) start--;
    array.splice(sorted[start], end - start);
  }
}

/**
 * Swift's `move(fromOffsets:toOffset:)`, for `onMove`. The elements keep their order, and land before the one that was
 * at `to` before anything moved.
 */
export function moveOffsets(array: unknown[], offsets: Iterable<number>, to: number): void {
  const sorted = checked("moveOffsets", offsets, array.length);
  if (!Number.isInteger(to) || to < 0 || to > array.length) {
    throw new MartletError(
      "offset-out-of-range",
      `moveOffsets was given the destination ${to}. Pass one from 0 to ${array.length}.`,
    );
  }
  if (sorted.length === 0) return;
  const moving = new Set(sorted);
  const start = Math.min(sorted[0], to);
  const part = array.slice(start, Math.max(sorted[sorted.length - 1] + 1, to));
  const staying = (isBefore: boolean): unknown[] =>
    part.filter((_, at) => !moving.has(start + at) && start + at < to === isBefore);
  const moved = [...staying(true), ...sorted.map((offset) => part[offset - start]), ...staying(false)];
  for (const [at, element] of moved.entries()) if (element !== part[at]) array[start + at] = element;
}
