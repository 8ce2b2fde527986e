import { ISOLATED } from "../layout/box-flags.js";
import type { Box, TraitKey } from "../layout/box.js";
import { WrapperBox } from "../layout/wrapper.js";
import type { Surface } from "./surface.js";

/** A view's place in front of or behind its siblings. Call {@link restack} when it is set. */
export const Z_INDEX: TraitKey<number> = { defaultValue: 0 };

/**
 * Applies a box's {@link Z_INDEX} to it and all its modifiers, among its container's children only. This goes through
 * CSS, so that the elements stay in reading order.
 */
export function restack(box: Box): void {
  let member = box;
  while (member.layoutParent instanceof WrapperBox) member = member.layoutParent;
  isolate(member);
  member.redraw();
  if (member.layoutParent) isolate(member.layoutParent);
}

function isolate(box: Box): void {
  if (box.flags & ISOLATED) return;
  box.flags |= ISOLATED;
  box.redraw();
  box.drawnChildrenChanged();
}

/** CSS takes only 32-bit integers. */
const STEPS = 1000;
const LIMIT = 2e9;

/** Makes an element a stacking context, at its box's level. */
export function drawStacking(surface: Surface): void {
  const { box } = surface;
  const level = box.layoutParent instanceof WrapperBox ? 0 : box.trait(Z_INDEX);
  surface.setStyle("z-index", String(Math.max(-LIMIT, Math.min(LIMIT, Math.round(level * STEPS) || 0))));
  if (level) surface.spill();
}
