import { splitAlpha } from "./draw-svg.js";
import type { Picture } from "./picture.js";
import { strokesOf, type SymbolInk } from "./strokes.js";

/** Draws the picture in symbol units. It erases, so the canvas should hold nothing else. */
export function drawOnCanvas(context: CanvasRenderingContext2D, picture: Picture, ink: SymbolInk): void {
  context.lineJoin = "round";
  for (const { path, color, evenOdd, spread, layer } of strokesOf(picture, ink)) {
    const outline = new Path2D(path);
    const [opaque, alpha] = splitAlpha(color ?? "#000");
    context.save();
    context.transform(layer.scale, 0, 0, layer.scale, layer.x, layer.y);
    context.globalCompositeOperation = color === undefined ? "destination-out" : "source-over";
    context.globalAlpha = alpha;
    context.fillStyle = context.strokeStyle = opaque;
    context.fill(outline, evenOdd ? "evenodd" : "nonzero");
    // A translucent stroke would darken the fill under it, which looks worse than a thin line.
    if (spread > 0 && alpha === 1) {
      context.lineWidth = spread;
      context.stroke(outline);
    }
    context.restore();
  }
}
