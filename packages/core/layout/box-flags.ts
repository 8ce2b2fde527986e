// A box's status bits, above those of `ViewNode`.

/** Its answers may have changed, and it is queued to find out. */
export const STALE = 1 << 8;
/** Its children must be placed again. */
export const UNARRANGED = 1 << 9;
/** It keeps its answers. */
export const CACHES = 1 << 10;
/** It gave answers that it no longer has, so it cannot prove that a change left them all alone. */
export const CACHE_PARTIAL = 1 << 11;
/** A guide was read through it, which may move while its size stays. */
export const GUIDE_READ = 1 << 12;
/** It has had a frame. */
export const PLACED = 1 << 13;
/** Its frame differs from the committed one. */
export const MOVED = 1 << 14;
/** Its element must be drawn again. */
export const UNDRAWN = 1 << 15;
/** The elements below it may have been added, removed or reordered. */
export const REORDERED = 1 << 16;
/** It has a `zIndex`, or a child that has, and so needs an element that is a stacking context. */
export const ISOLATED = 1 << 17;
/** It is, or once was, a long stack, whose children are drawn in runs. */
export const GROUPED = 1 << 18;

/** It is in the queue for the next commit. */
export const UNCOMMITTED = MOVED | UNDRAWN | REORDERED;
