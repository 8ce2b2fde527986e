import type { Rect } from "martlet/core";
import { clamp, short } from "../common/numbers.js";
import type { Paint } from "./paint.js";
import { cssColor, fade, mixColors, premultiplied, unpremultiplied, type RGBA } from "./rgba.js";

/** A colour at a place along a gradient. */
export type ResolvedStop = readonly [location: number, color: RGBA];

/** How one kind of gradient is laid over a frame. `x` and `y` are its start or its centre, in the element's points. */
export interface GradientGeometry {
  image(layout: GradientLayout, width: number, height: number): string;
  canvas(layout: GradientLayout, context: CanvasRenderingContext2D): CanvasGradient;
}

/** A gradient over one frame. What `first` and `second` mean depends on its kind. */
export interface GradientLayout {
  readonly stops: readonly ResolvedStop[];
  readonly frame: Rect;
  readonly x: number;
  readonly y: number;
  readonly first: number;
  readonly second: number;
}

function colorAt(stops: readonly ResolvedStop[], location: number): RGBA {
  const index = stops.findIndex((stop) => stop[0] > location);
  if (index <= 0) return stops.at(index)![1];
  const [from, to] = [stops[index - 1], stops[index]];
  return mixColors(from[1], to[1], (location - from[0]) / (to[0] - from[0]));
}

/** The stops, moved so that 0 lies at `start` and 1 at `end`, in rising order. */
export function spread(stops: readonly ResolvedStop[], start: number, end: number): ResolvedStop[] {
  const moved = stops.map(([location, color]): ResolvedStop => [start + (end - start) * location, color]);
  return end < start ? moved.reverse() : moved;
}

/** Stops as CSS. One alone is given twice, as older browsers demand. */
export function cssStops(stops: readonly ResolvedStop[], unit: string): string {
  const list = stops.map(([location, color]) => `${cssColor(color)} ${short(location)}${unit}`).join();
  return stops.length > 1 ? list : `${list},${list}`;
}

/** Gives a canvas gradient the part of the stops that lies between 0 and 1. */
export function addStops(gradient: CanvasGradient, stops: readonly ResolvedStop[]): CanvasGradient {
  const inside = stops.filter(([location]) => location >= 0 && location <= 1);
  if (stops[0][0] < 0) inside.unshift([0, colorAt(stops, 0)]);
  if (stops.at(-1)![0] > 1) inside.push([1, colorAt(stops, 1)]);
  inside.forEach(([location, color], index) => {
    // A canvas, unlike CSS, blends without regard to opacity: fading to clear would pass through grey.
    const sides = color[3] > 0 ? [color] : [index - 1, index + 1].map((at) => fade(inside[at]?.[1] ?? color, 0));
    for (const side of sides) gradient.addColorStop(location, cssColor(side));
  });
  return gradient;
}

function direction({ frame, x, y, first, second }: GradientLayout): [number, number] {
  const dx = frame.x + first * frame.width - x;
  const dy = frame.y + second * frame.height - y;
  return dx || dy ? [dx, dy] : [0, 0.001];
}

/** Along a line. `first` and `second` are the unit point of its end. */
export const LINEAR: GradientGeometry = {
  image(layout, width, height) {
    const [dx, dy] = direction(layout);
    const length = Math.hypot(dx, dy);
    // CSS runs a gradient through the element's centre, from corner to corner; the stops are placed along that line.
    const corner = (Math.abs(width * dx) + Math.abs(height * dy)) / 2;
    const start = ((layout.x - width / 2) * dx + (layout.y - height / 2) * dy + corner) / length;
    const degrees = short((Math.atan2(dx, -dy) * 180) / Math.PI);
    return `linear-gradient(${degrees}deg,${cssStops(spread(layout.stops, start, start + length), "px")})`;
  },
  canvas(layout, context) {
    const [dx, dy] = direction(layout);
    const { x, y } = layout;
    return addStops(context.createLinearGradient(x, y, x + dx, y + dy), layout.stops);
  },
};

/** A gradient with its colours looked up. */
export class GradientPaint implements Paint {
  /**
   * @param stops At least one, in rising order.
   * @param parameters A unit point, then two numbers for the geometry.
   */
  constructor(
    private readonly geometry: GradientGeometry,
    private readonly stops: readonly ResolvedStop[],
    private readonly parameters: readonly number[],
  ) {}

  get color(): RGBA {
    return colorAt(this.stops, 0.5);
  }

  get numbers(): readonly number[] {
    return [...this.parameters, ...this.stops.flatMap(([location, color]) => [location, ...premultiplied(color)])];
  }

  image(width: number, height: number, frame: Rect = { x: 0, y: 0, width, height }): string {
    return this.geometry.image(this.over(frame), width, height);
  }

  canvasStyle(context: CanvasRenderingContext2D, frame: Rect): CanvasGradient {
    return this.geometry.canvas(this.over(frame), context);
  }

  faded(opacity: number): Paint {
    const stops = this.stops.map(([location, color]): ResolvedStop => [location, fade(color, opacity)]);
    return new GradientPaint(this.geometry, stops, this.parameters);
  }

  withNumbers(numbers: readonly number[]): Paint {
    const stops: ResolvedStop[] = [];
    for (let at = 4; at < numbers.length; at += 5) {
      stops.push([clamp(numbers[at], 0, 1), unpremultiplied(numbers.slice(at + 1, at + 5))]);
    }
    return new GradientPaint(this.geometry, stops, numbers.slice(0, 4));
  }

  private over(frame: Rect): GradientLayout {
    const [unitX, unitY, first, second] = this.parameters;
    const x = short(frame.x + unitX * frame.width);
    return { stops: this.stops, frame, x, y: short(frame.y + unitY * frame.height), first, second };
  }
}
