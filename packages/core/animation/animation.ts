import { describeValue, MartletError } from "../state/diagnostics.js";
import { ValueType } from "../state/value-type.js";
import { checkedNumber, checkedPositive, checkedSeconds } from "./checks.js";
import { callablePreset } from "./preset.js";
import { isSpring, resolveSpring, Spring, type SpringName, type SpringPresetOptions } from "./spring.js";
import type { Timing } from "./timing.js";
import { resolveCurve, UnitCurve, type UnitCurveName } from "./unit-curve.js";

/** The animations that can be named by a string. */
export type AnimationName =
  | "default"
  | "linear"
  | "easeIn"
  | "easeOut"
  | "easeInOut"
  | "spring"
  | "interactiveSpring"
  | "interpolatingSpring"
  | SpringName;

/** An animation or its name. */
export type AnimationLike = Animation | AnimationName;

class AnimationValue extends ValueType {
  /** @internal */
  constructor(/** @internal */ readonly timing: Timing) {
    super();
  }

  /** Waits for some seconds before it starts. */
  delay(seconds: number): Animation {
    if (checkedSeconds("delay", seconds) === 0) return new AnimationValue(this.timing);
    return new AnimationValue({ kind: "delay", base: this.timing, seconds });
  }

  /** Runs `factor` times as fast. */
  speed(factor: number): Animation {
    const base = this.timing;
    factor = checkedPositive("speed", factor, 1);
    if (base.kind !== "spring") return new AnimationValue({ kind: "speed", base, factor });
    // A faster spring is still a spring, and so still keeps the velocity of what it interrupts.
    const { response, initialVelocity } = base;
    return new AnimationValue({ ...base, response: response / factor, initialVelocity: initialVelocity * factor });
  }

  /** Runs `count` times. With `autoreverses`, which is the default, every second pass runs backwards. */
  repeatCount(count: number, { autoreverses = true }: { autoreverses?: boolean } = {}): Animation {
    if (count !== Infinity) count = Math.max(Math.floor(checkedNumber("repeat count", count, 1, 0)), 1);
    return new AnimationValue({ kind: "repeat", base: this.timing, count, autoreverses });
  }

  /** Runs until the view goes or the value changes again. */
  repeatForever(options?: { autoreverses?: boolean }): Animation {
    return this.repeatCount(Infinity, options);
  }
}

/** How a value moves to a new one over time. */
export type Animation = AnimationValue;

interface Timed {
  duration?: number;
}
interface Blended {
  /** The seconds over which the response eases from that of the spring it interrupts. */
  blendDuration?: number;
}
interface Pushed {
  /** In whole distances a second. */
  initialVelocity?: number;
}
type SpringAnimationOptions = Blended &
  (
    | { duration?: number; bounce?: number; response?: never; dampingFraction?: never }
    | { response?: number; dampingFraction?: number; duration?: never; bounce?: never }
  );
type InteractiveOptions = Blended & SpringPresetOptions & { response?: number; dampingFraction?: number };
type InterpolatingOptions = Pushed &
  ({ duration?: number; bounce?: number } | { mass?: number; stiffness: number; damping: number });

function fromCurve(curve: UnitCurve, { duration = 0.35 }: Timed = {}): Animation {
  return new AnimationValue({ kind: "curve", curve, duration: checkedSeconds("duration", duration) });
}

function fromSpring(spring: Spring, isPersistent: boolean, options: Blended & Pushed = {}): Animation {
  return new AnimationValue({
    kind: "spring",
    response: spring.response,
    ratio: isPersistent ? spring.dampingRatio : Math.min(spring.dampingRatio, 1),
    isPersistent,
    blendDuration: checkedSeconds("blendDuration", options.blendDuration ?? 0),
    initialVelocity: checkedNumber("initialVelocity", options.initialVelocity ?? 0, 0),
  });
}

function spring(options?: SpringAnimationOptions): Animation;
function spring(spring: Spring | SpringName, options?: Blended): Animation;
function spring(first: SpringAnimationOptions | Spring | SpringName = {}, options?: Blended): Animation {
  if (isSpring(first)) return fromSpring(resolveSpring(first), true, options);
  const { duration, bounce, response, dampingFraction } = first;
  if ((response ?? dampingFraction) === undefined) return fromSpring(Spring({ duration, bounce }), true, first);
  return fromSpring(Spring({ response: response ?? 0.5, dampingRatio: dampingFraction ?? 0.825 }), true, first);
}

function interactiveSpring(options: InteractiveOptions = {}): Animation {
  const { duration, extraBounce, response = 0.15, dampingFraction = 0.86, blendDuration = 0.25 } = options;
  if ((duration ?? extraBounce) === undefined) return spring({ response, dampingFraction, blendDuration });
  return spring({ duration: duration ?? 0.15, bounce: 0.15 + (extraBounce ?? 0), blendDuration });
}

function interpolatingSpring(options?: InterpolatingOptions): Animation;
function interpolatingSpring(spring: Spring | SpringName, options?: Pushed): Animation;
function interpolatingSpring(first: InterpolatingOptions | Spring | SpringName = {}, options?: Pushed): Animation {
  return isSpring(first) ? fromSpring(resolveSpring(first), false, options) : fromSpring(Spring(first), false, first);
}

function timingCurve(curve: UnitCurve | UnitCurveName, options?: Timed): Animation;
function timingCurve(x1: number, y1: number, x2: number, y2: number, options?: Timed): Animation;
function timingCurve(...args: unknown[]): Animation {
  if (typeof args[0] !== "number") return fromCurve(resolveCurve(args[0] as UnitCurve), args[1] as Timed);
  const [x1, y1, x2, y2, options] = args as [number, number, number, number, Timed?];
  const curve = UnitCurve.bezier({ startControlPoint: { x: x1, y: y1 }, endControlPoint: { x: x2, y: y2 } });
  return fromCurve(curve, options);
}

function curvePreset(name: UnitCurveName): Animation & ((options?: Timed) => Animation) {
  return callablePreset((options?: Timed) => fromCurve(UnitCurve[name], options));
}

function springPreset(name: SpringName): Animation & ((options?: SpringPresetOptions) => Animation) {
  return callablePreset((options?: SpringPresetOptions) => fromSpring(Spring[name](options), true));
}

/**
 * The animations. Most are both a value and a function that takes options. Durations are in seconds.
 * @example Animation.easeInOut.delay(0.2); Animation.spring({ duration: 0.4, bounce: 0.2 })
 */
export const Animation = {
  /** What `withAnimation` uses when given none: a spring of 0.55 s with no overshoot. */
  default: /* @__PURE__ */ spring({ duration: 0.55 }),
  /** Constant speed, for 0.35 s unless told otherwise. */
  linear: /* @__PURE__ */ curvePreset("linear"),
  /** Starts slowly. */
  easeIn: /* @__PURE__ */ curvePreset("easeIn"),
  /** Ends slowly. */
  easeOut: /* @__PURE__ */ curvePreset("easeOut"),
  /** Starts and ends slowly. */
  easeInOut: /* @__PURE__ */ curvePreset("easeInOut"),
  /** Follows a `UnitCurve`, or a Bézier given by its two control points. */
  timingCurve,
  /** A spring that takes over the position and velocity of whatever it interrupts. */
  spring: /* @__PURE__ */ callablePreset(spring as typeof spring & (() => Animation)),
  /** A quick spring, for following a finger. */
  interactiveSpring: /* @__PURE__ */ callablePreset(interactiveSpring),
  /** A spring that is added on top of whatever it interrupts. */
  interpolatingSpring: /* @__PURE__ */ callablePreset(
    interpolatingSpring as typeof interpolatingSpring & (() => Animation),
  ),
  /** A spring with no overshoot. */
  smooth: /* @__PURE__ */ springPreset("smooth"),
  /** A spring with a little overshoot. */
  snappy: /* @__PURE__ */ springPreset("snappy"),
  /** A spring with more overshoot. */
  bouncy: /* @__PURE__ */ springPreset("bouncy"),
} as const;

/** Whether a value is an `Animation`. Presets are functions too, so test this before `typeof value`. */
export function isAnimation(value: unknown): value is Animation {
  return value instanceof AnimationValue;
}

/** The animation that a name stands for; `undefined` for none. */
export function resolveAnimation(animation: AnimationLike): Animation;
export function resolveAnimation(animation: AnimationLike | null | undefined): Animation | undefined;
export function resolveAnimation(animation: AnimationLike | null | undefined): Animation | undefined {
  if (animation === undefined || animation === null) return undefined;
  const resolved: unknown = typeof animation === "string" ? Animation[animation] : animation;
  if (isAnimation(resolved)) return resolved;
  throw new MartletError(
    "invalid-animation",
    `${describeValue(animation)} is not an animation. Pass a name such as "spring" or "easeInOut", ` +
      `a value such as Animation.linear({ duration: 1 }), or undefined for none.`,
  );
}
