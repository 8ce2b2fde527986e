import type { Point, Rect, Size } from "martlet/core";
import { clamp } from "../../common/numbers.js";

/** A side of a popover, as it lies on the screen. */
export type Side = "top" | "bottom" | "left" | "right";

/** Where a popover goes, and where on its outline the arrow is. */
export interface PopoverFrame extends Rect {
  readonly arrow: Point;
}

const GAP = 12;
/** Keeps the arrow off the rounded corners. */
const CORNER = 24;
const OPPOSITE = { top: "bottom", bottom: "top", left: "right", right: "left" } as const;

const isAbove = (side: Side): boolean => side === "top" || side === "bottom";

/**
 * Puts a popover beside its anchor, within `bounds`. The arrow is on the `preferred` side if the popover fits that
 * way, and else on the first side that does. Where none does, it is cut down to the largest room.
 */
export function popoverFrame(wanted: Size, anchor: Rect, bounds: Rect, preferred: Side = "top"): PopoverFrame {
  const room: Record<Side, number> = {
    top: bounds.y + bounds.height - anchor.y - anchor.height - GAP,
    bottom: anchor.y - bounds.y - GAP,
    left: bounds.x + bounds.width - anchor.x - anchor.width - GAP,
    right: anchor.x - bounds.x - GAP,
  };
  const share = (side: Side): number => room[side] / Math.max(1, isAbove(side) ? wanted.height : wanted.width);
  const sides: Side[] = [preferred, OPPOSITE[preferred], "top", "bottom", "left", "right"];
  const side = sides.find((one) => share(one) >= 1) ?? sides.reduce((a, b) => (share(b) > share(a) ? b : a));
  // Beside an anchor that fills the window there is no room at all, so it lies over the anchor.
  const limit = share(side) >= 1 || room[side] >= 120 ? room[side] : Infinity;
  const width = Math.min(wanted.width, bounds.width, isAbove(side) ? Infinity : limit);
  const height = Math.min(wanted.height, bounds.height, isAbove(side) ? limit : Infinity);
  const middle = { x: anchor.x + anchor.width / 2, y: anchor.y + anchor.height / 2 };
  const [left, top] = {
    top: [middle.x - width / 2, anchor.y + anchor.height + GAP],
    bottom: [middle.x - width / 2, anchor.y - GAP - height],
    left: [anchor.x + anchor.width + GAP, middle.y - height / 2],
    right: [anchor.x - GAP - width, middle.y - height / 2],
  }[side];
  const x = clamp(left, bounds.x, bounds.x + bounds.width - width);
  const y = clamp(top, bounds.y, bounds.y + bounds.height - height);
  const along = (at: number, length: number): number =>
    length < 2 * CORNER ? length / 2 : clamp(at, CORNER, length - CORNER);
  const arrow = isAbove(side)
    ? { x: along(middle.x - x, width), y: side === "top" ? 0 : height }
    : { x: side === "left" ? 0 : width, y: along(middle.y - y, height) };
  return { x, y, width, height, arrow };
}
