import { short } from "../common/numbers.js";
import { addStops, cssStops, spread, type GradientGeometry, type GradientLayout } from "./gradient-paint.js";

const TURN = 2 * Math.PI;

function canvasCircles(layout: GradientLayout, context: CanvasRenderingContext2D, unit: number): CanvasGradient {
  const { x, y, first, second } = layout;
  const outer = Math.max(first, second, 0.001);
  const gradient = context.createRadialGradient(x, y, 0, x, y, Math.max(outer * unit, 0.001));
  return addStops(gradient, spread(layout.stops, first / outer, second / outer));
}

/** In circles. `first` and `second` are the radii, in points, at which it starts and ends. */
export const RADIAL: GradientGeometry = {
  image: ({ stops, x, y, first, second }) =>
    `radial-gradient(circle 1px at ${x}px ${y}px,${cssStops(spread(stops, first, second), "px")})`,
  canvas: (layout, context) => canvasCircles(layout, context, 1),
};

/** In ellipses of the frame's proportions. `first` and `second` are radii, as fractions of the frame. */
export const ELLIPTICAL: GradientGeometry = {
  image({ stops, frame, x, y, first, second }) {
    const size = `${short(frame.width)}px ${short(frame.height)}px`;
    return `radial-gradient(${size} at ${x}px ${y}px,${cssStops(spread(stops, first * 100, second * 100), "%")})`;
  },
  // A canvas has only circles, and reads a gradient in the transform that is current when it fills. The path is
  // already traced by then, so stretching the context stretches the gradient alone.
  canvas(layout, context) {
    const { width, height } = layout.frame;
    const stretch = width > 0 && height > 0 ? height / width : 1;
    context.transform(1, 0, 0, stretch, 0, layout.y * (1 - stretch));
    return canvasCircles(layout, context, width);
  },
};

/** Where the visible turn starts, and the stops as fractions of it. A gap is split between the two end colours. */
function visibleTurn({ stops, first, second }: GradientLayout): [from: number, stops: GradientLayout["stops"]] {
  const sweep = Math.abs(second - first);
  const lastTurn = second > first ? second - TURN : second;
  const from = sweep > TURN ? lastTurn : Math.min(first, second) - (TURN - sweep) / 2;
  return [from, spread(stops, (first - from) / TURN, (second - from) / TURN)];
}

/** Round a centre. `first` and `second` are the angles, in radians from three o'clock, at which it starts and ends. */
export const ANGULAR: GradientGeometry = {
  image(layout) {
    const [from, stops] = visibleTurn(layout);
    const start = `from ${short((from * 360) / TURN + 90)}deg at ${layout.x}px ${layout.y}px`;
    return `conic-gradient(${start},${cssStops(spread(stops, 0, 360), "deg")})`;
  },
  canvas(layout, context) {
    const [from, stops] = visibleTurn(layout);
    return addStops(context.createConicGradient(from, layout.x, layout.y), stops);
  },
};
