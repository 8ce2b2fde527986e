import { warnOnce, WrapperBox, Z_INDEX, type Box } from "martlet/core";
import { canvasBlendMode } from "../effects/blend-mode.js";
import { EffectBox, type CanvasEffect } from "../effects/effect-box.js";
import type { CanvasLeaf } from "../paint/paint-box.js";
import { concatenate } from "../shapes/affine-transform.js";
import { TextBox } from "../text/text-box.js";
import { paintTextBox } from "../text/text-canvas.js";
import type { Painter } from "./painter.js";

/** Whether a box draws itself on a canvas. */
export function isLeaf(box: Box): box is TextBox | (Box & CanvasLeaf) {
  return box instanceof TextBox || "paintCanvas" in box;
}

/** How many leaves a box holds, counted no further than `limit`. */
export function countLeaves(box: Box, limit: number): number {
  let count = isLeaf(box) ? 1 : 0;
  for (const child of box.drawnChildren()) if (count < limit) count += countLeaves(child, limit - count);
  return count;
}

function moved(painter: Painter, x: number, y: number): Painter {
  const copy = painter.copy();
  copy.transform = painter.transform.translatedBy({ x, y });
  return copy;
}

/** Draws a box that has been laid out, and all inside it, with its top left at a point. */
export function paintBox(painter: Painter, box: Box, x: number, y: number): void {
  if (!box.isPlaced || "isHidden" in box) return;
  if (box instanceof EffectBox) return paintEffect(moved(painter, x, y), box, box.canvasEffect());
  if (isLeaf(box)) {
    moved(painter, x, y).native((context) =>
      box instanceof TextBox ? paintTextBox(box, context) : box.paintCanvas(context, box.size.width, box.size.height),
    );
  } else if (box.createElement && box.children.length === 0) {
    const remedy = "Only text, images, shapes, colours, their containers and their modifiers can be.";
    warnOnce("not-drawable", `${box.path || "A control"} cannot be drawn on a canvas, and is left out. ${remedy}`);
  }
  paintChildren(painter, box, x, y);
}

function paintChildren(painter: Painter, box: Box, x: number, y: number): void {
  const offset = box.childOffset?.();
  const children = box.drawnChildren();
  // A modifier's own views, such as a background, keep their place whatever the content's zIndex.
  const isStacked = children.length > 1 && !(box instanceof WrapperBox);
  for (const child of isStacked ? children.toSorted((a, b) => a.trait(Z_INDEX) - b.trait(Z_INDEX)) : children) {
    paintBox(painter, child, x + child.x + (offset?.x ?? 0), y + child.y + (offset?.y ?? 0));
  }
}

function paintEffect(painter: Painter, box: Box, effect: CanvasEffect): void {
  const { transform, clip, opacity = 1, blendMode = "normal", filter, mask, isolates } = effect;
  if (transform) painter.transform = concatenate(transform, painter.transform);
  if (clip) painter.addClip(clip.data, clip.evenOdd, false);
  if (opacity === 0) return;
  const content = (inner: Painter): void => paintChildren(inner, box, 0, 0);
  if (opacity === 1 && blendMode === "normal" && !filter && !mask && !isolates) return content(painter);

  painter.opacity *= opacity;
  if (blendMode !== "normal") painter.blend = canvasBlendMode(blendMode);
  if (filter) painter.addFilter(filter);
  if (mask) painter.addMask(mask, false);
  // A group costs a whole layer, which one leaf that only fades does not need.
  if (opacity < 1 && countLeaves(box, 2) < 2) content(painter);
  else painter.group(content);
  if (mask) painter.releaseMask();
}
