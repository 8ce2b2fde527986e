import { innermost, VerticalAlignment, type Box, type Point, type Proposed, type Rect, type Size } from "martlet/core";
import { scaleOf } from "../shapes/affine-transform.js";
import { drawBitmap } from "./bitmap.js";
import type { Offstage } from "./offstage.js";
import { countLeaves, paintBox } from "./paint-boxes.js";
import type { Painter } from "./painter.js";

/** A view that can be measured and drawn, for one frame of a canvas. */
export class Picture {
  private cached: { canvas: HTMLCanvasElement; scale: number; frame: Rect } | undefined;

  /** @param offstage Its tree, if it may be laid out anew. A symbol keeps the size that it has. */
  constructor(
    private readonly box: Box,
    private readonly offstage?: Offstage,
  ) {}

  /** Its answer to a proposal; with none, its ideal size. */
  size(width?: Proposed, height?: Proposed): Size {
    return this.offstage ? this.box.sizeThatFits(proposed(width), proposed(height)) : this.box.size;
  }

  baseline(name: "firstTextBaseline" | "lastTextBaseline", width?: Proposed, height?: Proposed): number {
    return this.box.guideValue(VerticalAlignment[name], this.size(width, height), proposed(width), proposed(height));
  }

  /** Draws it at its ideal size, with its top left at a point. */
  drawAt(painter: Painter, { x, y }: Point): void {
    this.offstage?.layOutIn(undefined, undefined);
    if (painter.isPlain || countLeaves(this.box, 2) < 2) return paintBox(painter, this.box, x, y);
    // Opacity and filters apply to the whole. Kept as a small bitmap, it needs no canvas-sized layer for each use.
    const scale = scaleOf(painter.transform);
    if (!this.cached || this.cached.scale < scale * 0.99) {
      const { width, height } = this.box.size;
      const margin = Math.ceil(Math.max(32, width / 2, height / 2));
      const frame = {
        x: -margin,
        y: -margin,
        width: Math.ceil(width) + 2 * margin,
        height: Math.ceil(height) + 2 * margin,
      };
      this.cached = { canvas: this.bitmap(frame, scale), scale, frame };
    }
    const { canvas, frame } = this.cached;
    painter.native((context) => context.drawImage(canvas, x + frame.x, y + frame.y, frame.width, frame.height));
  }

  /** Draws it in a rectangle: an image or a symbol stretched to fit, and anything else laid out in that room. */
  drawIn(painter: Painter, rect: Rect): void {
    const { box, offstage } = this;
    if (offstage && !isImage(box)) {
      offstage.layOutIn(proposed(rect.width), proposed(rect.height));
      if (painter.isPlain || countLeaves(box, 2) < 2) paintBox(painter, box, rect.x, rect.y);
      else painter.group((inner) => paintBox(inner, box, rect.x, rect.y));
      return;
    }
    const { width, height } = this.size();
    const stretched = painter.copy();
    stretched.transform = painter.transform
      .translatedBy(rect)
      .scaledBy({ x: rect.width / width, y: rect.height / height });
    if (width > 0 && height > 0) this.drawAt(stretched, { x: 0, y: 0 });
  }

  /** A part of it, at its ideal size, on a new canvas. */
  bitmap(part: Rect, scale: number): HTMLCanvasElement {
    this.offstage?.layOutIn(undefined, undefined);
    return drawBitmap(part, scale, (painter) => paintBox(painter, this.box, -part.x, -part.y));
  }
}

const proposed = (length: Proposed): Proposed => (length === undefined ? undefined : Math.max(0, length) || 0);

function isImage({ children }: Box): boolean {
  return children.length === 1 && innermost(children[0]).name === "Image";
}
