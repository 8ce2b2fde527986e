import type { Rect } from "martlet/core";
import { clamp } from "../common/numbers.js";
import { CLOSE, CUBIC, LINE, MOVE, RECT, type PathData } from "./path-data.js";

/** The curve of a corner: a quarter of a circle, or one that eases into the edges. */
export type RoundedCornerStyle = "circular" | "continuous";

/** A rectangle with rounded corners: the kind of outline that CSS can draw by itself. */
export interface RoundedBox extends Rect {
  /** The horizontal and the vertical radius of each corner, clockwise from the top left. */
  readonly radii: readonly number[];
  readonly continuous: boolean;
}

/** How far along each edge a continuous corner reaches, in radii. */
const CONTINUOUS_REACH = 1.528;
/** The length of a quarter circle's Bézier handles, in radii. */
const CIRCLE_HANDLE = 0.5523;

/** Fits radii into a rectangle, as SwiftUI does: none may pass the middle of a side. */
export function roundedBox(rect: Rect, radii: readonly number[], continuous: boolean): RoundedBox {
  const { x, y, width, height } = rect;
  const fitted = radii.map((radius, index) => {
    const circular = radius === radii[index ^ 1];
    return clamp(radius, 0, (circular ? Math.min(width, height) : index % 2 ? height : width) / 2);
  });
  return { x, y, width, height, radii: fitted, continuous };
}

/** How much further than its radii a box's corners reach. It falls to 1 as they run out of room, as on a capsule. */
export function cornerReach({ width, height, radii, continuous }: RoundedBox): number {
  if (!continuous) return 1;
  const room = radii.map((radius, index) => (radius ? (index % 2 ? height : width) / 2 / radius : Infinity));
  return Math.min(CONTINUOUS_REACH, ...room);
}

/** The outline of a box. A rounded one starts half-way down its right side, and runs clockwise. */
export function roundedBoxData(box: RoundedBox): PathData {
  const { x, y, width, height } = box;
  if (box.radii.every((radius) => radius === 0)) return [RECT, x, y, width, height];
  const reach = cornerReach(box);
  // Longer handles keep the middle of a corner that reaches further where a circular one has it.
  const inset = 1 - (CIRCLE_HANDLE + (4 / 3 - CIRCLE_HANDLE) * (1 - 1 / reach));
  const [leftTop, topLeft, rightTop, topRight, rightBottom, bottomRight, leftBottom, bottomLeft] = box.radii.map(
    (radius) => radius * reach,
  );
  const right = x + width;
  const bottom = y + height;
  // prettier-ignore
  return [
    MOVE, right, y + height / 2,
    LINE, right, bottom - bottomRight,
    CUBIC, right, bottom - bottomRight * inset, right - rightBottom * inset, bottom, right - rightBottom, bottom,
    LINE, x + leftBottom, bottom,
    CUBIC, x + leftBottom * inset, bottom, x, bottom - bottomLeft * inset, x, bottom - bottomLeft,
    LINE, x, y + topLeft,
    CUBIC, x, y + topLeft * inset, x + leftTop * inset, y, x + leftTop, y,
    LINE, right - rightTop, y,
    CUBIC, right - rightTop * inset, y, right, y + topRight * inset, right, y + topRight,
    CLOSE,
  ];
}
