import { describeValue, MartletError } from "../state/diagnostics.js";
import { ValueType } from "../state/value-type.js";
import { checkedNumber } from "./checks.js";

/** The curves that can be named by a string. */
export type UnitCurveName =
  "linear" | "easeIn" | "easeOut" | "easeInOut" | "circularEaseIn" | "circularEaseOut" | "circularEaseInOut";

type ControlPoints = readonly [x1: number, y1: number, x2: number, y2: number];
type Form = ControlPoints | "circularIn" | "circularOut" | "circularInOut";

const unit = (value: number): number => (value > 0 ? Math.min(value, 1) : 0);
const cubic = (a: number, b: number, s: number): number =>
  ((1 + 3 * (a - b)) * s + 3 * (b - 2 * a)) * s * s + 3 * a * s;
const slope = (a: number, b: number, s: number): number => 3 * ((1 + 3 * (a - b)) * s + 2 * (b - 2 * a)) * s + 3 * a;
const arc = (x: number): number => 1 - Math.sqrt(1 - x * x);

/** The parameter at which a Bézier's coordinate is `x`: Newton's method, kept inside a shrinking bracket. */
function parameterAt(a: number, b: number, x: number): number {
  let low = 0;
  let high = 1;
  let s = x;
  for (let round = 0; round < 40; round++) {
    const error = cubic(a, b, s) - x;
    if (Math.abs(error) < 1e-9) break;
    if (error > 0) high = s;
    else low = s;
    s -= error / slope(a, b, s);
    if (!(s > low && s < high)) s = (low + high) / 2;
  }
  return s;
}

class Curve extends ValueType {
  /** @internal */
  constructor(
    private readonly form: Form,
    private readonly isInverted = false,
  ) {
    super();
  }

  /** The output for a progress from 0 to 1. Progress outside that range is clamped. */
  value({ at }: { at: number }): number {
    const x = unit(at);
    const { form } = this;
    if (x === 0 || x === 1) return x;
    if (typeof form !== "string") return cubic(form[1], form[3], parameterAt(form[0], form[2], x));
    if (form === "circularIn") return arc(x);
    if (form === "circularOut") return 1 - arc(1 - x);
    if (this.isInverted) return x < 0.5 ? (1 - arc(1 - 2 * x)) / 2 : (1 + arc(2 * x - 1)) / 2;
    return x < 0.5 ? arc(2 * x) / 2 : 1 - arc(2 - 2 * x) / 2;
  }

  /** The rate of change of the output at a progress from 0 to 1. */
  velocity({ at }: { at: number }): number {
    const before = unit(unit(at) - 1e-5);
    const after = unit(unit(at) + 1e-5);
    return (this.value({ at: after }) - this.value({ at: before })) / (after - before);
  }

  /** The curve with its input and output swapped. */
  get inverse(): UnitCurve {
    const { form } = this;
    if (typeof form !== "string") return new Curve([unit(form[1]), form[0], unit(form[3]), form[2]]);
    if (form === "circularInOut") return new Curve(form, !this.isInverted);
    return new Curve(form === "circularIn" ? "circularOut" : "circularIn");
  }
}

/** Maps a progress from 0 to 1 to an output that starts at 0 and ends at 1. */
export type UnitCurve = Curve;

/** The standard curves, and `UnitCurve.bezier` for any other. */
export const UnitCurve = {
  /** Constant speed. */
  linear: /* @__PURE__ */ new Curve([0, 0, 1, 1]),
  /** Starts slowly. */
  easeIn: /* @__PURE__ */ new Curve([0.42, 0, 1, 1]),
  /** Ends slowly. */
  easeOut: /* @__PURE__ */ new Curve([0, 0, 0.58, 1]),
  /** Starts and ends slowly. */
  easeInOut: /* @__PURE__ */ new Curve([0.42, 0, 0.58, 1]),
  /** A quarter circle that starts slowly. */
  circularEaseIn: /* @__PURE__ */ new Curve("circularIn"),
  /** A quarter circle that ends slowly. */
  circularEaseOut: /* @__PURE__ */ new Curve("circularOut"),
  /** Two quarter circles that start and end slowly. */
  circularEaseInOut: /* @__PURE__ */ new Curve("circularInOut"),
  /** A cubic Bézier from (0, 0) to (1, 1). Each `x` is clamped to 0…1; `y` may overshoot. */
  bezier(points: {
    startControlPoint: { x: number; y: number };
    endControlPoint: { x: number; y: number };
  }): UnitCurve {
    const { startControlPoint: start, endControlPoint: end } = points;
    const checked = (value: number, fallback: number): number => checkedNumber("control point", value, fallback);
    return new Curve([unit(checked(start.x, 0)), checked(start.y, 0), unit(checked(end.x, 1)), checked(end.y, 1)]);
  },
} as const;

/** The curve that a name stands for. */
export function resolveCurve(curve: UnitCurve | UnitCurveName): UnitCurve {
  const resolved: unknown = typeof curve === "string" ? UnitCurve[curve] : curve;
  if (resolved instanceof Curve) return resolved;
  throw new MartletError(
    "invalid-animation",
    `${describeValue(curve)} is not a curve. Pass a name such as "easeInOut", or UnitCurve.bezier(…).`,
  );
}
