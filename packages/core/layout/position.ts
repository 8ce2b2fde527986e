import { isRightToLeft } from "../view/system-keys.js";
import type { Box } from "./box.js";
import { ZERO_INSETS, type EdgeInsets, type Rect } from "./geometry.js";

/** A box's frame, unrounded, in an ancestor's coordinates or else the window's. Scrolling and offsets count. */
export function frameOf(box: Box, ancestor?: Box): Rect {
  let x = 0;
  let y = 0;
  for (let inner: Box | undefined = box; inner && inner !== ancestor; inner = inner.layoutParent) {
    const offset = inner.layoutParent?.childOffset?.();
    x += inner.x + (offset?.x ?? 0);
    y += inner.y + (offset?.y ?? 0);
  }
  return { x, y, width: box.size.width, height: box.size.height };
}

/** The safe area that a box gives its child, in the box's own coordinates, leading edge first. */
export interface SafeRegion {
  /** How far inside the box's frame the safe part lies. */
  readonly padding: EdgeInsets;
  /** How far beyond the safe part a view that ignores it may reach. */
  readonly insets: EdgeInsets;
}

/** For a box inside which no view may reach out, such as scrolled content. */
export const NO_SAFE_AREA: SafeRegion = { padding: ZERO_INSETS, insets: ZERO_INSETS };

declare module "./box.js" {
  interface Box {
    /** Set by a box that changes the safe area for a child: a window, a bar, a sheet, a scroll view. */
    safeRegion?(child: Box): SafeRegion | undefined;
  }
}

/** Swaps leading and trailing if the box is laid out right to left: from its terms to left and right, or back. */
export function mirroredFor(box: Box, insets: EdgeInsets): EdgeInsets {
  return isRightToLeft(box.environment) ? { ...insets, leading: insets.trailing, trailing: insets.leading } : insets;
}

/**
 * How far a box could reach into the unsafe area, on each side where its frame meets the edge of the safe one. It
 * depends on position: read it in `arrange`, and again in `geometryChanged`.
 */
export function safeAreaOf(box: Box): EdgeInsets {
  let x = 0;
  let y = 0;
  for (let inner = box, outer = box.layoutParent; outer; inner = outer, outer = outer.layoutParent) {
    x += inner.x;
    y += inner.y;
    const region = outer.safeRegion?.(inner);
    if (!region) continue;
    // Every background asks after every pass, and nearly always there is nothing to reach into.
    const { top, leading, bottom, trailing } = region.insets;
    if (top + leading + bottom + trailing === 0) return ZERO_INSETS;
    const padding = mirroredFor(outer, region.padding);
    const insets = mirroredFor(outer, region.insets);
    return mirroredFor(box, {
      top: reach(y - padding.top, insets.top),
      leading: reach(x - padding.leading, insets.leading),
      bottom: reach(outer.size.height - padding.bottom - y - box.size.height, insets.bottom),
      trailing: reach(outer.size.width - padding.trailing - x - box.size.width, insets.trailing),
    });
  }
  return ZERO_INSETS;
}

/** A frame that falls short of the edge by less than this still meets it. */
const TOUCHING = 0.5;

function reach(gap: number, inset: number): number {
  return inset > 0 && gap < TOUCHING ? Math.max(0, inset + gap) : 0;
}
