import { radiansOf, ValueType, type AngleLike, type Environment, type Point, type Rect, type View } from "martlet/core";
import { finite } from "../common/checked-arguments.js";
import { Color, type ColorLike, type ColorParts } from "../paint/color.js";
import { LINEAR, type GradientGeometry } from "../paint/gradient-paint.js";
import { gradientPaint, type Gradient } from "../paint/gradients.js";
import { ColorPaint } from "../paint/paint.js";
import { ANGULAR, RADIAL } from "../paint/round-gradients.js";
import { resolvePaint, type ShapeStyle } from "../paint/style.js";
import type { Ink } from "./painter.js";
import type { Stage } from "./stage.js";

/** A way to fill that is laid out in the context's own coordinates. */
export class PlacedShading extends ValueType {
  constructor(
    /** @internal */
    readonly ink: (stage: Stage) => Ink,
  ) {
    super();
  }
}

/** What a context fills and strokes with. The unit points of a plain style refer to the bounds of what is drawn. */
export type Shading = ShapeStyle | PlacedShading;

/** A style as ink. */
export function styleInk(style: ShapeStyle, environment: Environment): Ink {
  const paint = resolvePaint(style, environment);
  return paint instanceof ColorPaint ? paint.canvasStyle() : paint;
}

/** Over this frame, unit points are plain points. */
const UNIT_FRAME: Rect = { x: 0, y: 0, width: 1, height: 1 };

function gradientShading(gradient: Gradient, geometry: GradientGeometry, ...numbers: number[]): PlacedShading {
  const parameters = numbers.map((value) => finite(value, "A point or radius of a gradient shading"));
  return new PlacedShading(({ environment }) => {
    const paint = gradientPaint(gradient, geometry, parameters, environment);
    return { canvasStyle: (context) => paint.canvasStyle(context, UNIT_FRAME) };
  });
}

/** The shadings of `GraphicsContext.Shading`. */
export const SHADINGS = {
  /** The foreground style. */
  foreground: "foreground" as Shading,
  /** A colour. */
  color: (color: ColorLike | ColorParts): Shading => Color(color),
  /** Any style. */
  style: (style: ShapeStyle): Shading => style,
  /** A gradient between two points. */
  linearGradient: (gradient: Gradient, { startPoint, endPoint }: { startPoint: Point; endPoint: Point }): Shading =>
    gradientShading(gradient, LINEAR, startPoint.x, startPoint.y, endPoint.x, endPoint.y),
  /** A gradient between two circles round one point. */
  radialGradient: (gradient: Gradient, options: { center: Point; startRadius: number; endRadius: number }): Shading =>
    gradientShading(gradient, RADIAL, options.center.x, options.center.y, options.startRadius, options.endRadius),
  /** A gradient that makes one turn round a point, starting at `angle`. */
  conicGradient: (gradient: Gradient, { center, angle }: { center: Point; angle?: AngleLike }): Shading =>
    gradientShading(gradient, ANGULAR, center.x, center.y, radiansOf(angle), radiansOf(angle) + 2 * Math.PI),
  /** An image, repeated. `sourceRect` picks a part of it, in fractions of its size. */
  tiledImage: (image: View, options: { origin?: Point; sourceRect?: Rect; scale?: number } = {}): Shading =>
    new PlacedShading((stage) => {
      const { origin = { x: 0, y: 0 }, sourceRect = UNIT_FRAME } = options;
      const picture = stage.picture(image);
      const whole = picture.size();
      const width = whole.width * sourceRect.width;
      const height = whole.height * sourceRect.height;
      const scale = finite(options.scale ?? 1, "tiledImage's scale", 1);
      if (!(width * height * scale > 0)) return "transparent";
      const part = { x: sourceRect.x * whole.width, y: sourceRect.y * whole.height, width, height };
      const tile = picture.bitmap(part, stage.scale * scale);
      const placement = {
        a: (width * scale) / tile.width,
        d: (height * scale) / tile.height,
        e: origin.x,
        f: origin.y,
      };
      return {
        canvasStyle(context) {
          const pattern = context.createPattern(tile, "repeat")!;
          pattern.setTransform(placement);
          return pattern;
        },
      };
    }),
};
