import type { Array as SharedArray } from "yjs";

/**
 * Makes a shared list equal to `wanted`. Elements that stay are left alone, which is what lets another device's
 * changes to the same list survive the merge.
 */
export function patchList(list: SharedArray<unknown>, wanted: unknown[]): void {
  const keyOf = (element: unknown): string => (typeof element === "number" ? String(element) : JSON.stringify(element));
  const have = list.toArray().map(keyOf);
  const want = wanted.map(keyOf);
  const haveLeft = countOf(have);
  const wantLeft = countOf(want);
  const take = (counts: Map<string, number>, key: string): void => void counts.set(key, (counts.get(key) ?? 0) - 1);

  let from = 0;
  let to = 0;
  const shouldDelete = (): boolean =>
    from < have.length &&
    have[from] !== want[to] &&
    (!wantLeft.get(have[from]) || (Boolean(haveLeft.get(want[to])) && have[from + 1] === want[to]));

  while (from < have.length || to < want.length) {
    const deletionStart = from;
    while (shouldDelete()) take(haveLeft, have[from++]);
    if (from > deletionStart) list.delete(to, from - deletionStart);

    const insertionStart = to;
    while (to < want.length && have[from] !== want[to] && !shouldDelete()) take(wantLeft, want[to++]);
    if (to > insertionStart) list.insert(insertionStart, wanted.slice(insertionStart, to));

    while (to < want.length && have[from] === want[to]) {
      take(haveLeft, have[from++]);
      take(wantLeft, want[to++]);
    }
  }
}

function countOf(keys: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}
