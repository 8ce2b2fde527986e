import type { Box } from "../layout/box.js";
import type { ProposedViewSize, Rect, Size } from "../layout/geometry.js";
import { OffscreenHost } from "../layout/offscreen.js";
import { frameOf } from "../layout/position.js";
import { IdentifierBox } from "../render/identifier.js";
import type { ErrorHandler } from "../view/host.js";
import type { Content } from "../view/view.js";

/** What `layoutOf` found. */
export interface LayoutResult {
  /** The view's answer to the proposal. */
  readonly size: Size;
  /** The frame of each view that has an `accessibilityIdentifier`, unrounded. */
  readonly frames: Record<string, Rect>;
}

/** The size and the identified frames of a tree, as it stands. */
export function layoutIn(window: Box): LayoutResult {
  const frames = new Map<string, Rect>();
  const pending = [window];
  for (let box = pending.pop(); box; box = pending.pop()) {
    if (box instanceof IdentifierBox && box.isPlaced) frames.set(box.props, frameOf(box));
    for (const child of box.drawnChildren().toReversed()) pending.push(child);
  }
  return { size: { width: window.size.width, height: window.size.height }, frames: Object.fromEntries(frames) };
}

/**
 * Lays a view out with a proposal, places it at the origin, and returns its size and frames. A side that is left out
 * asks for the ideal. Without text it needs no DOM.
 *
 * ```ts
 * const { frames } = layoutOf(Color.red.accessibilityIdentifier("a").padding(10), { width: 100, height: 50 });
 * // frames.a is { x: 10, y: 10, width: 80, height: 30 }
 * ```
 */
export function layoutOf(
  view: Content,
  proposal: ProposedViewSize = {},
  options: { onError?: ErrorHandler } = {},
): LayoutResult {
  const host = new OffscreenHost(view, proposal, options.onError);
  try {
    return layoutIn(host.window);
  } finally {
    host.close();
  }
}
