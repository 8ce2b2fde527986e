import type { Axis } from "./geometry.js";

/** What one side of a view asks of the gap beside it. Two facing sides add up the kinds that they share. */
export interface EdgeSpacing {
  /** The gap beside any neighbour with which no other kind is shared. */
  readonly any?: number;
  /** This side's part of a gap between two texts. */
  readonly textToText?: number;
  /** This side's part of a gap that has text below it. */
  readonly aboveText?: number;
  /** This side's part of a gap that has text above it. */
  readonly belowText?: number;
}

/** The gaps that a view would like around it where its container gives no `spacing`. */
export interface Spacing {
  readonly top: EdgeSpacing;
  readonly leading: EdgeSpacing;
  readonly bottom: EdgeSpacing;
  readonly trailing: EdgeSpacing;
}

/** The gap between views that ask for nothing else. */
export const DEFAULT_GAP = 8;

/** A side that asks for nothing. */
export const NO_EDGE: EdgeSpacing = {};
/** A side that wants no gap, as a Spacer's. */
export const ZERO_EDGE: EdgeSpacing = { any: 0 };

/** The spacing of any view that is neither text nor a Spacer. */
export const PLAIN_SPACING: Spacing = {
  top: { belowText: 0 },
  leading: NO_EDGE,
  bottom: { aboveText: 0 },
  trailing: NO_EDGE,
};

/** No gap on any side. */
export const ZERO_SPACING: Spacing = { top: ZERO_EDGE, leading: ZERO_EDGE, bottom: ZERO_EDGE, trailing: ZERO_EDGE };

const larger = (a: number | undefined, b: number | undefined): number | undefined =>
  a === undefined ? b : b === undefined ? a : Math.max(a, b);

const sum = (a: number | undefined, b: number | undefined): number | undefined =>
  a === undefined || b === undefined ? undefined : a + b;

/** The gap between a view and the one that follows it along an axis. */
export function gapBetween(before: Spacing, after: Spacing, axis: Axis): number {
  const a = axis === "horizontal" ? before.trailing : before.bottom;
  const b = axis === "horizontal" ? after.leading : after.top;
  const besideText = larger(sum(a.aboveText, b.aboveText), sum(a.belowText, b.belowText));
  return larger(sum(a.textToText, b.textToText), besideText) ?? larger(a.any, b.any) ?? DEFAULT_GAP;
}

function sameEdge(a: EdgeSpacing, b: EdgeSpacing): boolean {
  return a.any === b.any && a.textToText === b.textToText && a.aboveText === b.aboveText && a.belowText === b.belowText;
}

/** Whether two spacings ask for the same. */
export function sameSpacing(a: Spacing, b: Spacing): boolean {
  if (a === b) return true;
  return (
    sameEdge(a.top, b.top) &&
    sameEdge(a.leading, b.leading) &&
    sameEdge(a.bottom, b.bottom) &&
    sameEdge(a.trailing, b.trailing)
  );
}

function uniteEdges(a: EdgeSpacing, b: EdgeSpacing): EdgeSpacing {
  if (a === b || b === NO_EDGE) return a;
  if (a === NO_EDGE) return b;
  const united = {
    any: larger(a.any, b.any),
    textToText: larger(a.textToText, b.textToText),
    aboveText: larger(a.aboveText, b.aboveText),
    belowText: larger(a.belowText, b.belowText),
  };
  return sameEdge(united, a) ? a : united;
}

/**
 * The spacing of a container of these children. Along `axis` it shows its first and last child's outer sides; every
 * other side asks for the most that any child does.
 */
export function unitedSpacing(children: readonly { spacing(): Spacing }[], axis?: Axis): Spacing {
  if (children.length === 0) return ZERO_SPACING;
  const first = children[0].spacing();
  let { top, leading, bottom, trailing } = first;
  for (let index = 1; index < children.length; index++) {
    const next = children[index].spacing();
    if (axis !== "vertical") top = uniteEdges(top, next.top);
    if (axis !== "horizontal") leading = uniteEdges(leading, next.leading);
    bottom = axis === "vertical" ? next.bottom : uniteEdges(bottom, next.bottom);
    trailing = axis === "horizontal" ? next.trailing : uniteEdges(trailing, next.trailing);
  }
  const isSame =
    top === first.top && leading === first.leading && bottom === first.bottom && trailing === first.trailing;
  return isSame ? first : { top, leading, bottom, trailing };
}
