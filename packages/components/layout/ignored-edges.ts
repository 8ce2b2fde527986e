import { insetsOn, safeAreaOf, ZERO_INSETS, type Box, type EdgeInsets, type EdgeSet } from "martlet/core";

const ALL_SIDES: EdgeInsets = { top: 1, leading: 1, bottom: 1, trailing: 1 };

/** Insets of 1 on each of these sides, on which the safe area is to be ignored. */
export function ignoredEdges(edges: EdgeSet): EdgeInsets {
  return edges === "all" ? ALL_SIDES : insetsOn(edges, 1);
}

/** Works out insets side by side from two others. */
export function combine(a: EdgeInsets, b: EdgeInsets, side: (a: number, b: number) => number): EdgeInsets {
  return {
    top: side(a.top, b.top),
    leading: side(a.leading, b.leading),
    bottom: side(a.bottom, b.bottom),
    trailing: side(a.trailing, b.trailing),
  };
}

/** How far a box reaches past its frame on the sides where it ignores the safe area. */
export function reachOf(box: Box, ignored: EdgeInsets): EdgeInsets {
  const unsafe = safeAreaOf(box);
  return unsafe === ZERO_INSETS ? unsafe : combine(unsafe, ignored, (inset, isIgnored) => inset * isIgnored);
}
