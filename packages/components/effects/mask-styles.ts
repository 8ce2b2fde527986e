import type { Box, Rect, Size, Surface } from "martlet/core";
import { isLeaf } from "../canvas/paint-boxes.js";
import { short } from "../common/numbers.js";
import { animatedPaint } from "../paint/draw.js";
import { PaintBox } from "../paint/paint-box.js";
import type { Paint } from "../paint/paint.js";
import { cssColor } from "../paint/rgba.js";
import { resolvePaint } from "../paint/style.js";
import { offsetData, RECT, type PathData } from "../shapes/path-data.js";
import { animatedOutline } from "../shapes/placed-outline.js";
import { ShapeBox } from "../shapes/shape-box.js";
import { clipPathOf } from "../shapes/shape-parts.js";
import { EffectBox } from "./effect-box.js";

/** The values of `mask` and `clip-path` that make a mask. */
export interface MaskStyles {
  readonly mask?: string;
  readonly clipPath?: string;
}

interface Piece {
  readonly box: PaintBox | ShapeBox;
  readonly x: number;
  readonly y: number;
}

/** Lists the colours and shapes in a box. False if it holds anything else that draws. */
function collect(box: Box, x: number, y: number, pieces: Piece[]): boolean {
  if ("isHidden" in box) return true;
  if (box instanceof PaintBox || (box instanceof ShapeBox && box.layers.length === 1)) pieces.push({ box, x, y });
  else if (isLeaf(box) || box instanceof EffectBox) return false;
  const offset = box.childOffset?.() ?? { x: 0, y: 0 };
  return box.drawnChildren().every((child) => collect(child, x + offset.x + child.x, y + offset.y + child.y, pieces));
}

function imageOf(paint: Paint, size: Size, frame?: Rect): string {
  const color = cssColor(paint.color);
  return paint.image?.(size.width, size.height, frame) ?? `linear-gradient(${color},${color})`;
}

/** One layer of the `mask` property. */
export function maskLayer(image: string, { x, y, width, height }: Rect): string {
  return `${image} ${short(x)}px ${short(y)}px/${short(Math.max(0, width))}px ${short(Math.max(0, height))}px no-repeat`;
}

/**
 * A mask that CSS can express by itself, and that animates: one shape, or any number of rectangles. For anything else,
 * `undefined`.
 */
export function vectorMask(surface: Surface, root: Box): MaskStyles | undefined {
  const pieces: Piece[] = [];
  if (!collect(root, 0, 0, pieces)) return undefined;
  const layers: string[] = [];
  for (const [index, piece] of pieces.entries()) {
    const { box } = piece;
    const [x, y, width, height] = surface.animated(`frame${index}`, [
      piece.x,
      piece.y,
      box.size.width,
      box.size.height,
    ]);
    const frame = { x, y, width, height };
    const target = box instanceof ShapeBox ? resolvePaint(box.layers[0].style, box.environment) : box.paint;
    const paint = animatedPaint(surface, `paint${index}.`, target);
    if (box instanceof ShapeBox) {
      const { outline, evenOdd = false } = box.layers[0];
      const data = box.placer.data(animatedOutline(surface, `outline${index}.`, outline), frame);
      if (!isRectangle(data, frame)) {
        if (pieces.length > 1) return undefined;
        const mask = paint.image || paint.color[3] < 1 ? imageOf(paint, surface, frame) : undefined;
        return { mask, clipPath: clipPathOf(offsetData(data, x, y), evenOdd) };
      }
    }
    layers.push(maskLayer(imageOf(paint, frame), frame));
  }
  return layers.length > 0 ? { mask: layers.join() } : { clipPath: clipPathOf([], false) };
}

function isRectangle(data: PathData, { width, height }: Size): boolean {
  return data.length === 5 && [RECT, 0, 0, width, height].every((value, index) => value === data[index]);
}

/** The pixels that are at least half opaque, as rectangles in a frame of this size. */
export function tracedMask(bitmap: HTMLCanvasElement, size: Size): MaskStyles {
  const { data: bytes, width, height } = bitmap.getContext("2d")!.getImageData(0, 0, bitmap.width, bitmap.height);
  const [unitX, unitY] = [size.width / width, size.height / height];
  const data: PathData = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0, start = 0; x <= width; x++) {
      if (x < width && bytes[(y * width + x) * 4 + 3] >= 128) continue;
      if (x > start) data.push(RECT, start * unitX, y * unitY, (x - start) * unitX, unitY);
      start = x + 1;
    }
  }
  return { clipPath: clipPathOf(data, false) };
}
