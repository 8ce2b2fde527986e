import { motion } from "./motion.js";
import type { Surface } from "./surface.js";

/** Makes a surface's content hold these surfaces in this order, with the fewest moves. The caller removes the rest. */
export function reorderChildren(parent: Surface, next: readonly Surface[]): void {
  const old = parent.children;
  parent.children = next;
  let start = 0;
  let oldEnd = old.length;
  let end = next.length;
  while (start < oldEnd && start < end && isKept(parent, old[start], next[start])) start++;
  while (start < oldEnd && start < end && isKept(parent, old[oldEnd - 1], next[end - 1])) {
    oldEnd--;
    end--;
  }
  const staying = start < oldEnd && start < end ? longestOrderedRun(parent, old, next, start, end) : undefined;
  // Forwards, so that new elements are appended in reading order.
  let anchorAt = start;
  for (let index = start; index < end; index++) {
    if (staying?.has(index)) continue;
    if (anchorAt <= index) anchorAt = index + 1;
    while (anchorAt < end && !staying?.has(anchorAt)) anchorAt = staying ? anchorAt + 1 : end;
    insert(parent, next[index], next[anchorAt]?.outerElement ?? null);
  }
}

/** One that another container has taken in the meantime is in the old list, but no longer in place. */
function isKept(parent: Surface, old: Surface, next: Surface): boolean {
  return old === next && old.container === parent;
}

function insert(parent: Surface, child: Surface, before: Element | null): void {
  if (child.container && child.container !== parent) motion.driver?.willMove(child);
  moveElement(parent.content, child.outerElement, before);
  child.container = parent;
}

/** Puts an element in another. Where it can, it keeps focus, scroll positions, playing media and animations. */
export function moveElement(parent: HTMLElement, element: Element, before: Element | null): void {
  const content = parent as HTMLElement & { moveBefore?: (node: Node, child: Node | null) => void };
  if (element.isConnected && content.moveBefore && content.isConnected && !mayBeSkipped(element, content))
    content.moveBefore(element, before);
  else content.insertBefore(element, before);
}

/** Chromium leaves an element with no box after moveBefore in a skipped run. One that has the focus is not skipped. */
function mayBeSkipped(element: Element, destination: Element): boolean {
  return !!(element.closest("ml-run") ?? destination.closest("ml-run")) && !element.matches(":focus-within");
}

/** The indices in `next` of the largest set of surfaces that are already in order. */
function longestOrderedRun(
  parent: Surface,
  old: readonly Surface[],
  next: readonly Surface[],
  start: number,
  end: number,
): Set<number> {
  const oldIndexOf = new Map(old.map((surface, index) => [surface, index]));
  const tails: { index: number; oldIndex: number; before: unknown }[] = [];
  for (let index = start; index < end; index++) {
    const oldIndex = next[index].container === parent ? oldIndexOf.get(next[index]) : undefined;
    if (oldIndex === undefined) continue;
    let low = 0;
    for (let high = tails.length; low < high;) {
      const middle = (low + high) >> 1;
      if (tails[middle].oldIndex < oldIndex) low = middle + 1;
      else high = middle;
    }
    tails[low] = { index, oldIndex, before: tails[low - 1] };
  }
  const run = new Set<number>();
  for (let link = tails.at(-1); link; link = link.before as typeof link) run.add(link.index);
  return run;
}
