import { describeValue, MartletError } from "../state/diagnostics.js";
import { ValueType } from "../state/value-type.js";
import { checkedNumber, checkedPositive, checkedSeconds } from "./checks.js";
import { responseAt } from "./oscillator.js";
import { callablePreset } from "./preset.js";
import { numbersOf, withNumbers } from "./vector.js";

/** The springs that can be named by a string. */
export type SpringName = "smooth" | "snappy" | "bouncy";

/** The four ways to describe a spring. */
export type SpringOptions =
  | { duration?: number; bounce?: number }
  | { response: number; dampingRatio: number }
  | { mass?: number; stiffness: number; damping: number; allowOverDamping?: boolean }
  | { settlingDuration: number; dampingRatio: number; epsilon?: number };

/** Where a spring is headed: to `target` from 0, or to `toValue` from `fromValue`. */
export type SpringTravel<V> = ({ target: V } | { fromValue: V; toValue: V }) & { initialVelocity?: V };

/** Lets `{ target: 1 }` give a number, not the literal type 1. */
type Widened<V> = V extends number ? number : V;

const TURN = 2 * Math.PI;
const SETTLING_STEPS = 100_000;

function partsOf<V>(travel: SpringTravel<V>): { shape: V; end: number[]; distance: number[]; velocity: number[] } {
  const shape = "target" in travel ? travel.target : travel.toValue;
  const end = numbersOf(shape);
  const start = "target" in travel ? [] : numbersOf(travel.fromValue);
  const velocity = numbersOf(travel.initialVelocity);
  return {
    shape,
    end,
    distance: end.map((n, i) => n - (start[i] ?? 0)),
    velocity: end.map((_, i) => velocity[i] ?? 0),
  };
}

class SpringValue extends ValueType {
  /** @internal */
  constructor(
    /** The period, in seconds, that the spring would have with no damping. */
    readonly response: number,
    /** The damping, as a fraction of what just prevents overshoot. */
    readonly dampingRatio: number,
    /** The mass on the spring. It scales `stiffness` and `damping`, not the motion. */
    readonly mass: number = 1,
  ) {
    super();
  }

  /** The perceived duration in seconds: the same as `response`. */
  get duration(): number {
    return this.response;
  }

  /** From -1 (overdamped) through 0 (no overshoot) to 1 (never settles). */
  get bounce(): number {
    return this.dampingRatio <= 1 ? 1 - this.dampingRatio : 1 / this.dampingRatio - 1;
  }

  /** The force for each unit of displacement. */
  get stiffness(): number {
    return this.mass * (TURN / this.response) ** 2;
  }

  /** The force for each unit of velocity. */
  get damping(): number {
    return (2 * this.mass * this.dampingRatio * TURN) / this.response;
  }

  /** The seconds until a move of 1 from rest stays within 0.001 of its target. */
  get settlingDuration(): number {
    return this.settlingDurationFor({ target: 1 });
  }

  /** The seconds until a move stays within `epsilon` of its target. */
  settlingDurationFor<V>(options: SpringTravel<V> & { epsilon?: number }): number {
    const { distance, velocity } = partsOf(options);
    const { epsilon = 0.001 } = options;
    const frequency = TURN / this.response;
    if (frequency === Infinity) return 0;
    const decay = this.dampingRatio * frequency;
    if (this.dampingRatio < 1) {
      const amplitude = Math.hypot(...distance.map((d, i) => decay * d - velocity[i])) + Math.hypot(...distance);
      return amplitude > epsilon ? Math.log(amplitude / epsilon) / decay : 0;
    }
    // Without oscillation the target is crossed at most once, so a quiet second means that it has settled.
    let settled = 0;
    for (let step = 0; step <= settled + 10 && step < SETTLING_STEPS; step++) {
      const { xx, xv } = responseAt(frequency, this.dampingRatio, step / 10);
      if (Math.hypot(...distance.map((d, i) => xv * velocity[i] - xx * d)) >= epsilon) settled = step + 1;
    }
    return settled / 10;
  }

  /** The value `time` seconds after the start. Values are numbers, or arrays and objects of them. */
  value<V>(options: SpringTravel<V> & { time: number }): Widened<V> {
    const { shape, end, distance, velocity } = partsOf(options);
    const { xx, xv } = responseAt(TURN / this.response, this.dampingRatio, options.time);
    const numbers = end.map((target, i) => target - xx * distance[i] + xv * velocity[i]);
    return withNumbers(shape, numbers) as Widened<V>;
  }

  /** The velocity, in units a second, `time` seconds after the start. */
  velocity<V>(options: SpringTravel<V> & { time: number }): Widened<V> {
    const { shape, distance, velocity } = partsOf(options);
    const { vx, vv } = responseAt(TURN / this.response, this.dampingRatio, options.time);
    const numbers = distance.map((d, i) => vv * velocity[i] - vx * d);
    return withNumbers(shape, numbers) as Widened<V>;
  }

  /** The force on the mass at a position and velocity. */
  force<V>(options: { target: V; position: V; velocity: V }): Widened<V> {
    const { target, position, velocity: initialVelocity } = options;
    const { distance, velocity } = partsOf({ fromValue: position, toValue: target, initialVelocity });
    const numbers = distance.map((d, i) => this.stiffness * d - this.damping * velocity[i]);
    return withNumbers(target, numbers) as Widened<V>;
  }

  /** The value and velocity `deltaTime` seconds on, for a simulation of your own. */
  update<V>(options: { value: V; velocity: V; target: V; deltaTime: number }): {
    value: Widened<V>;
    velocity: Widened<V>;
  } {
    const { value: fromValue, target: toValue, velocity: initialVelocity, deltaTime: time } = options;
    const travel = { fromValue, toValue, initialVelocity, time };
    return { value: this.value<V>(travel), velocity: this.velocity<V>(travel) };
  }
}

/** The motion of a mass on a damped spring. */
export type Spring = SpringValue;

/** The decay, times the settling duration, at which the overshoot has shrunk to `epsilon`. */
function decayToSettle(ratio: number, epsilon: number): number {
  if (ratio < 1) return Math.max(Math.log(ratio / Math.sqrt(1 - ratio * ratio) / epsilon), 1e-3);
  let decay = 10;
  for (let round = 0; round < 40; round++) decay = Math.max(Math.log((1 + decay) / epsilon), 1e-3);
  return decay;
}

function makeSpring(options: SpringOptions = {}): Spring {
  if ("stiffness" in options) {
    const mass = checkedPositive("mass", options.mass ?? 1, 1);
    const stiffness = checkedPositive("stiffness", options.stiffness, 100);
    const critical = 2 * Math.sqrt(stiffness * mass);
    const ratio = checkedNumber("damping", options.damping, critical, 0) / critical;
    const response = TURN * Math.sqrt(mass / stiffness);
    return new SpringValue(response, options.allowOverDamping ? ratio : Math.min(ratio, 1), mass);
  }
  if ("settlingDuration" in options) {
    const ratio = Math.min(checkedPositive("dampingRatio", options.dampingRatio, 1), 1);
    const decay = decayToSettle(ratio, checkedPositive("epsilon", options.epsilon ?? 0.001, 0.001));
    return new SpringValue(
      (TURN * ratio * checkedSeconds("settlingDuration", options.settlingDuration)) / decay,
      ratio,
    );
  }
  if ("response" in options) {
    const ratio = checkedNumber("damping ratio", options.dampingRatio, 1, 0);
    return new SpringValue(checkedSeconds("response", options.response), ratio);
  }
  // A bounce of -1 would be infinite damping: a view that never arrives.
  const bounce = Math.min(checkedNumber("bounce", options.bounce ?? 0, 0, -0.99), 1);
  const ratio = bounce >= 0 ? 1 - bounce : 1 / (1 + bounce);
  return new SpringValue(checkedSeconds("duration", options.duration ?? 0.5), ratio);
}

/** What the named springs take when called. */
export interface SpringPresetOptions {
  duration?: number;
  extraBounce?: number;
}

function preset(bounce: number): Spring & ((options?: SpringPresetOptions) => Spring) {
  return callablePreset(({ duration, extraBounce = 0 }: SpringPresetOptions = {}) =>
    makeSpring({ duration, bounce: bounce + extraBounce }),
  );
}

/**
 * Makes a spring, to animate with or to sample. `Spring.smooth`, `Spring.snappy` and `Spring.bouncy` are presets.
 * @example Spring({ duration: 0.5, bounce: 0.3 }).value({ target: 100, time: 0.1 })
 */
export const Spring = /* @__PURE__ */ Object.assign(makeSpring, {
  /** No overshoot. */
  smooth: /* @__PURE__ */ preset(0),
  /** A little overshoot. */
  snappy: /* @__PURE__ */ preset(0.15),
  /** More overshoot. */
  bouncy: /* @__PURE__ */ preset(0.3),
});

/** Whether a value is a spring or the name of one. */
export function isSpring(value: unknown): value is Spring | SpringName {
  return value instanceof SpringValue || typeof value === "string";
}

/** The spring that a name stands for. */
export function resolveSpring(spring: Spring | SpringName): Spring {
  const resolved: unknown = typeof spring === "string" ? Spring[spring] : spring;
  if (resolved instanceof SpringValue) return resolved;
  throw new MartletError(
    "invalid-animation",
    `${describeValue(spring)} is not a spring. Pass "smooth", "snappy", "bouncy" or Spring(…).`,
  );
}
