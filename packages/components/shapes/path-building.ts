import { describeValue, warnOnce, type Rect, type Size } from "martlet/core";
import { finite, oneOf } from "../common/checked-arguments.js";
import { CornersOutline, evenRadii } from "./outline.js";
import type { PathData } from "./path-data.js";
import type { RoundedCornerStyle } from "./rounded-box.js";

/** A radius for each corner. Those left out are square. */
export interface RectangleCornerRadii {
  readonly topLeading?: number;
  readonly bottomLeading?: number;
  readonly bottomTrailing?: number;
  readonly topTrailing?: number;
}

/** Makes a radius for each corner. */
export function RectangleCornerRadii(radii: RectangleCornerRadii = {}): RectangleCornerRadii {
  return { topLeading: 0, bottomLeading: 0, bottomTrailing: 0, topTrailing: 0, ...radii };
}

/** The ways to round a rectangle's corners. */
export interface CornerOptions {
  readonly cornerRadius?: number;
  readonly cornerSize?: Size;
  readonly cornerRadii?: RectangleCornerRadii;
  readonly topLeadingRadius?: number;
  readonly bottomLeadingRadius?: number;
  readonly bottomTrailingRadius?: number;
  readonly topTrailingRadius?: number;
  readonly style?: RoundedCornerStyle;
}

// Infinity is a common way to ask for a capsule.
const radius = (value = 0): number => (value === Infinity ? 1e7 : Math.max(0, finite(value, "A corner radius")));

/** The rectangle that the options describe. */
export function cornersOutline(options: CornerOptions): CornersOutline {
  const { cornerRadius, cornerSize, cornerRadii } = options;
  const radii = cornerSize
    ? evenRadii(radius(cornerSize.width), radius(cornerSize.height))
    : cornerRadius !== undefined
      ? evenRadii(radius(cornerRadius))
      : [
          cornerRadii?.topLeading ?? options.topLeadingRadius,
          cornerRadii?.topTrailing ?? options.topTrailingRadius,
          cornerRadii?.bottomTrailing ?? options.bottomTrailingRadius,
          cornerRadii?.bottomLeading ?? options.bottomLeadingRadius,
        ].flatMap((value) => [radius(value), radius(value)]);
  return new CornersOutline(radii, oneOf(options.style, ["circular", "continuous"], "A corner style") === "continuous");
}

/** Whether the sum of an element's numbers is finite. If not, it warns that the element is left out. */
export function isDrawable(sum: number, method: string, argument: unknown): boolean {
  if (Number.isFinite(sum)) return true;
  const remedy = "Every coordinate must be a finite number; look for a division by zero.";
  warnOnce("bad-path", `Path.${method}(${describeValue(argument)}) is left out of the path. ${remedy}`);
  return false;
}

/** A rectangle or ellipse as path data, with a negative size turned round. */
export function boxData(verb: number, rect: Rect, method: string): PathData {
  const { x, y, width, height } = rect;
  if (!isDrawable(x + y + width + height, method, rect)) return [];
  return [verb, width < 0 ? x + width : x, height < 0 ? y + height : y, Math.abs(width), Math.abs(height)];
}

/** A rounded rectangle as path data. */
export function roundedRectData(rect: Rect, corners: CornerOptions): PathData {
  const [, x, y, width, height] = boxData(0, rect, "addRoundedRect");
  return x === undefined ? [] : cornersOutline(corners).data({ x, y, width, height });
}
