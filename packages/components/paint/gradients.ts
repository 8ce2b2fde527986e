import {
  describeValue,
  isRightToLeft,
  radiansOf,
  UnitPoint,
  ValueType,
  View,
  warnOnce,
  type AngleLike,
  type Environment,
} from "martlet/core";
import { finite } from "../common/checked-arguments.js";
import { clamp } from "../common/numbers.js";
import { Color, type ColorLike } from "./color.js";
import { GradientPaint, LINEAR, type GradientGeometry, type ResolvedStop } from "./gradient-paint.js";
import { PaintBox } from "./paint-box.js";
import type { Paint } from "./paint.js";
import { ANGULAR, ELLIPTICAL, RADIAL } from "./round-gradients.js";
import { resolveColor, type PaintSource } from "./style.js";

/** A colour at a place, from 0 to 1, along a gradient. */
export interface GradientStop {
  readonly color: ColorLike;
  readonly location: number;
}

class GradientValue extends ValueType implements PaintSource {
  constructor(
    /** The colours, in order. */
    readonly stops: readonly GradientStop[],
  ) {
    super();
  }

  /** As a style on its own, a gradient runs from top to bottom. */
  resolvePaint(environment: Environment): Paint {
    return gradientPaint(this, LINEAR, [0.5, 0, 0.5, 1], environment);
  }
}

/** A run of colours, with no direction yet. */
export type Gradient = GradientValue;

/** The ways to give a gradient its colours. `colors` are spaced evenly. */
export type GradientColors =
  | { readonly colors: readonly ColorLike[] }
  | { readonly stops: readonly GradientStop[] }
  | { readonly gradient: Gradient };

function makeGradient(source: GradientColors): Gradient {
  if ("gradient" in source) return source.gradient;
  const list: unknown = "colors" in source ? source.colors : source.stops;
  if (!Array.isArray(list)) {
    warnOnce("bad-gradient", `A gradient was given ${describeValue(source)}. Pass an array as colors or stops.`);
    return new GradientValue([]);
  }
  const stops =
    "colors" in source
      ? source.colors.map((color, index, all) => ({ color, location: index / Math.max(1, all.length - 1) }))
      : source.stops;
  const checked = stops.map(({ color, location }) => ({
    color: Color(color),
    location: clamp(finite(location, "A gradient stop's location"), 0, 1),
  }));
  return new GradientValue(checked.sort((a, b) => a.location - b.location));
}

/** Makes a gradient: `Gradient({ colors: ["red", "blue"] })`, or `Gradient({ stops })`. */
export const Gradient = /* @__PURE__ */ Object.assign(makeGradient, {
  /** Makes a stop. */
  Stop: (stop: GradientStop): GradientStop => stop,
});

/** A gradient laid out by a geometry; see {@link GradientPaint}. */
export function gradientPaint(
  gradient: Gradient,
  geometry: GradientGeometry,
  parameters: readonly number[],
  environment: Environment,
): Paint {
  const stops = gradient.stops.map((stop): ResolvedStop => [stop.location, resolveColor(stop.color, environment)]);
  return new GradientPaint(geometry, stops.length ? stops : [[0, [0, 0, 0, 0]]], parameters);
}

interface GradientProps {
  readonly gradient: Gradient;
  readonly geometry: GradientGeometry;
  readonly parameters: readonly number[];
  readonly opacity: number;
}

/** A gradient with a direction. It is a style, and also a view that fills the space it is offered. */
export class GradientView extends View implements PaintSource {
  declare readonly props: GradientProps;

  constructor(props: GradientProps) {
    super(PaintBox, props);
  }

  /** The gradient with its opacity multiplied. */
  override opacity(opacity: number): GradientView {
    const factor = finite(opacity, "A gradient's opacity", 1);
    return new GradientView({ ...this.props, opacity: this.props.opacity * factor });
  }

  /** What it is drawn with in this environment. */
  resolvePaint(environment: Environment): Paint {
    const { gradient, geometry, opacity } = this.props;
    let [x, y, first, second] = this.props.parameters;
    if (isRightToLeft(environment)) {
      x = 1 - x;
      if (geometry === LINEAR) first = 1 - first;
      else if (geometry === ANGULAR) [first, second] = [Math.PI - first, Math.PI - second];
    }
    return gradientPaint(gradient, geometry, [x, y, first, second], environment).faded(opacity);
  }
}

function gradientView(
  name: string,
  source: GradientColors,
  geometry: GradientGeometry,
  origin: UnitPoint,
  ...rest: number[]
): GradientView {
  const { x, y } = UnitPoint(origin);
  const parameters = [x, y, ...rest].map((value) => finite(value, `A point or radius of a ${name}`));
  return new GradientView({ gradient: makeGradient(source), geometry, parameters, opacity: 1 });
}

/** Colours along a line between two unit points. */
export function LinearGradient(options: GradientColors & { startPoint: UnitPoint; endPoint: UnitPoint }): GradientView {
  const end = UnitPoint(options.endPoint);
  return gradientView("LinearGradient", options, LINEAR, options.startPoint, end.x, end.y);
}

/** Colours in circles round a unit point, between two radii in points. */
export function RadialGradient(
  options: GradientColors & { center: UnitPoint; startRadius: number; endRadius: number },
): GradientView {
  return gradientView("RadialGradient", options, RADIAL, options.center, options.startRadius, options.endRadius);
}

/** Colours in ellipses of the frame's proportions. The radii are fractions of the frame: 0.5 reaches its edges. */
export function EllipticalGradient(
  options: GradientColors & { center?: UnitPoint; startRadiusFraction?: number; endRadiusFraction?: number },
): GradientView {
  const { center = "center", startRadiusFraction = 0, endRadiusFraction = 0.5 } = options;
  return gradientView("EllipticalGradient", options, ELLIPTICAL, center, startRadiusFraction, endRadiusFraction);
}

/** Colours round a unit point, clockwise from three o'clock: a full turn from `angle`, or between two angles. */
export function AngularGradient(
  options: GradientColors & { center?: UnitPoint; angle?: AngleLike; startAngle?: AngleLike; endAngle?: AngleLike },
): GradientView {
  const start = radiansOf(options.startAngle ?? options.angle);
  const end = radiansOf(options.endAngle ?? options.angle);
  const center = options.center ?? "center";
  return gradientView("AngularGradient", options, ANGULAR, center, start, end === start ? start + 2 * Math.PI : end);
}

/** Swift's nested types. */
export declare namespace Gradient {
  type Stop = GradientStop;
}
