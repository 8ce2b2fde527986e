import type { Size } from "martlet/core";
import { IDENTITY } from "../shapes/affine-transform.js";
import { Layer, LayerPool } from "./layer.js";
import { Painter } from "./painter.js";

// The least that any current browser allows: the side is Firefox's limit, and the area is Safari's on iOS.
const LONGEST_SIDE = 32_767;
const LARGEST_AREA = 8192 * 8192;

/** The pixels that a size needs at a scale. Past the browser's limit it gets fewer, and `problem` says so. */
export function pixelsFor({ width, height }: Size, scale: number): Size & { problem?: string } {
  const wanted = { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
  const longest = Math.max(wanted.width, wanted.height);
  const shrink = Math.min(LONGEST_SIDE / longest, Math.sqrt(LARGEST_AREA / (wanted.width * wanted.height)));
  if (shrink >= 1) return wanted;
  return {
    width: Math.floor(wanted.width * shrink) || 1,
    height: Math.floor(wanted.height * shrink) || 1,
    problem:
      `A drawing of ${width} × ${height} points needs ${wanted.width} × ${wanted.height} pixels. Browsers allow ` +
      `${LONGEST_SIDE} a side and ${LARGEST_AREA} in all. Make it smaller, or split it into tiles.`,
  };
}

/** Empties a layer, and returns a painter whose points cover it with this size. */
export function beginDrawing(layer: Layer, pool: LayerPool, size: Size, pixels: Size): Painter {
  layer.clear(pixels.width, pixels.height);
  pool.reclaim();
  const scale = { x: pixels.width / (size.width || 1), y: pixels.height / (size.height || 1) };
  return new Painter(layer, pool, IDENTITY.scaledBy(scale));
}

/** Draws on a new canvas. */
export function drawBitmap(size: Size, scale: number, draw: (painter: Painter) => void): HTMLCanvasElement {
  const canvas = document.createElement("canvas");
  const pool = new LayerPool();
  try {
    draw(beginDrawing(new Layer(canvas.getContext("2d")!), pool, size, pixelsFor(size, scale)));
  } finally {
    pool.dispose();
  }
  return canvas;
}
