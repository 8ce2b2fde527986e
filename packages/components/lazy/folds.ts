import { ForEachNode, type ViewNode } from "martlet/core";
import { SectionNode } from "./section.js";

/** Up to this many rows with structure are all built, so that their items are counted exactly. */
const MOST_COUNTED = 100;
/** How many rows are built on each side of one that is needed, since each time all the items are numbered again. */
export const REACH = 8;

/** A run of a `ForEach`'s rows that have structure and are not built, so that their items can only be guessed at. */
export interface Fold {
  readonly rows: ForEachNode;
  readonly first: number;
  readonly end: number;
  /** How many items each row stands for. */
  readonly weight: number;
}

function holdsOnlySections(node: ViewNode | undefined): boolean {
  if (!node || node instanceof SectionNode) return true;
  if (node instanceof ForEachNode || node.view.nodeType.memberCount === "one") return false;
  return node.contentNodes.every(holdsOnlySections);
}

/** Whether some of these rows may be left unbuilt. A grid must know where each view falls, unless a section starts a line. */
export function canFold(rows: ForEachNode, allowsGroups: boolean): boolean {
  return rows.data.count > MOST_COUNTED && (allowsGroups || rows.childNodes.every(holdsOnlySections));
}

/** Builds a range of rows, as far as there are any. */
export function buildRows(rows: ForEachNode, first: number, end: number): void {
  for (let index = Math.max(0, first); index < Math.min(end, rows.data.count); index++) rows.rowAt(index);
}

/** Builds the rows not yet searched until `find` finds something in one: from both ends, as the last is often wanted. */
export function findInOthers<T>(
  rows: ForEachNode,
  searched: ReadonlySet<ViewNode>,
  find: (row: ViewNode) => T | undefined,
): T | undefined {
  const { count } = rows.data;
  for (let step = 0; step < count; step++) {
    const row = rows.rowAt(step % 2 ? count - 1 - (step >> 1) : step >> 1);
    const found = searched.has(row) ? undefined : find(row);
    if (found) return found;
  }
  return undefined;
}

/** The usual size of the rows that have any items. It is the median, so that one huge section does not speak for all. */
export function usualSize(sizes: readonly number[]): number | undefined {
  const sorted = sizes.filter((size) => size > 0).sort((a, b) => a - b);
  return sorted[sorted.length >> 1];
}
