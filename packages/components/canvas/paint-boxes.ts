import { warnOnce, WrapperBox, Z_INDEX, type Box } from "martlet/core";
import { canvasBlendMode } from "../effects/blend-mode.js";
import { EffectBox } from "../effects/effect-box.js";
import type { CanvasLeaf } from "../paint/paint-box.js";
import { concatenate, scaleOf } from "../shapes/affine-transform.js";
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
  new Walk(scaleOf(painter.transform) || 1).visit(moved(painter, x, y), box, 0, 0);
}

/** One pass over a tree. As on the page, each edge is rounded to a whole pixel, so that hairlines stay sharp. */
class Walk {
  constructor(private readonly scale: number) {}

  visit(painter: Painter, box: Box, x: number, y: number): void {
    if (!box.isPlaced || "isHidden" in box) return;
    const left = this.round(x);
    const top = this.round(y);
    if (box instanceof EffectBox) {
      return paintEffect(moved(painter, left, top), box, (inner) => this.visitChildren(inner, box, x - left, y - top));
    }
    if (isLeaf(box)) {
      const width = this.round(x + box.size.width) - left;
      const height = this.round(y + box.size.height) - top;
      painter.native((context) => {
        context.translate(left, top);
        if (box instanceof TextBox) paintTextBox(box, context);
        else box.paintCanvas(context, width, height);
      });
    } else if (box.createElement && box.children.length === 0) {
      const remedy = "Only text, images, shapes, colours, their containers and their modifiers can be.";
      warnOnce("not-drawable", `${box.path || "A control"} cannot be drawn on a canvas, and is left out. ${remedy}`);
    }
    this.visitChildren(painter, box, x, y);
  }

  private visitChildren(painter: Painter, box: Box, x: number, y: number): void {
    const offset = box.childOffset?.();
    const children = box.drawnChildren();
    // A modifier's own views, such as a background, keep their place whatever the content's zIndex.
    const isStacked = children.length > 1 && !(box instanceof WrapperBox);
    for (const child of isStacked ? children.toSorted((a, b) => a.trait(Z_INDEX) - b.trait(Z_INDEX)) : children) {
      this.visit(painter, child, x + child.x + (offset?.x ?? 0), y + child.y + (offset?.y ?? 0));
    }
  }

  private round(length: number): number {
    return Math.floor(length * this.scale + 0.500001) / this.scale;
  }
}

function paintEffect(painter: Painter, box: EffectBox<unknown>, content: (painter: Painter) => void): void {
  const { transform, clip, opacity = 1, blendMode = "normal", filter, mask, isolates } = box.canvasEffect();
  if (transform) painter.transform = concatenate(transform, painter.transform);
  if (clip) painter.addClip(clip.data, clip.evenOdd, false);
  if (opacity === 0) return;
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
