import type { Rect } from "martlet/core";
import { boxData, roundedRectData, type CornerOptions } from "./path-building.js";
import { ELLIPSE, RECT } from "./path-data.js";
import { PathValue } from "./shape-value.js";

/** Lines and curves in fixed coordinates. It is a shape, and what a `Canvas` fills and strokes. */
export type Path = PathValue;

/**
 * Makes a path: an empty one, one that a function builds, a rectangle, an ellipse or a rounded rectangle.
 *
 * ```ts
 * Path((path) => {
 *   path.move({ to: { x: 0, y: 40 } });
 *   path.addLine({ to: { x: 80, y: 0 } });
 * }).stroke("blue", { lineWidth: 2 });
 * ```
 */
export function Path(
  source?: ((path: Path) => unknown) | Rect | { ellipseIn: Rect } | ({ roundedRect: Rect } & CornerOptions),
): Path {
  if (typeof source === "object") {
    if ("ellipseIn" in source) return new PathValue(boxData(ELLIPSE, source.ellipseIn, "addEllipse"));
    if ("roundedRect" in source) return new PathValue(roundedRectData(source.roundedRect, source));
    return new PathValue(boxData(RECT, source, "addRect"));
  }
  const path = new PathValue([]);
  source?.(path);
  return path;
}
