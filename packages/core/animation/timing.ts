import { chainResponses, responseAt, type Response } from "./oscillator.js";
import type { UnitCurve } from "./unit-curve.js";

/** A spring, as an animation runs it. */
export interface SpringTiming {
  readonly kind: "spring";
  readonly response: number;
  readonly ratio: number;
  /** Whether it takes over the position and velocity of what it interrupts. */
  readonly isPersistent: boolean;
  readonly blendDuration: number;
  /** In distances a second. */
  readonly initialVelocity: number;
}

/** What an `Animation` is made of: a curve or a spring, inside any number of changes to its time. */
export type Timing =
  | SpringTiming
  | { readonly kind: "curve"; readonly curve: UnitCurve; readonly duration: number }
  | { readonly kind: "delay"; readonly base: Timing; readonly seconds: number }
  | { readonly kind: "speed"; readonly base: Timing; readonly factor: number }
  | { readonly kind: "repeat"; readonly base: Timing; readonly count: number; readonly autoreverses: boolean };

/** A timing worked out for one move. Times are in seconds. */
export interface Course {
  /** When it has come to rest. */
  readonly duration: number;
  /** When it looks finished, though a spring may still be creeping. */
  readonly logicalDuration: number;
  /** For one that repeats for ever: when the repetition starts, and the time after which it is the same again. */
  readonly loop?: { readonly start: number; readonly period: number };
  /** Whether it has passes, between which it may jump. */
  readonly repeats?: boolean;
  /** The share of the distance still to go: 1 at the start, 0 at the end. */
  remaining(time: number): number;
  /** The displacement that each unit of inherited velocity has caused. */
  carried?(time: number): number;
}

const STEP = 1 / 60;
const LONGEST_SPRING = 600;
const REST_THRESHOLD = 0.06;

const frequencyOf = (response: number): number => Math.min((2 * Math.PI) / response, Math.sqrt(45_000));

/** A spring whose response eases from another spring's to its own, one frame at a time. */
function blendedResponse({ response, ratio, blendDuration }: SpringTiming, from: number): (time: number) => Response {
  const steps = Math.ceil(Math.min(blendDuration, 10) / STEP);
  const frequencyIn = (step: number): number => {
    const x = Math.min((step + 0.5) / steps, 1);
    return frequencyOf(from + (response - from) * x * x * (3 - 2 * x));
  };
  const reached: Response[] = [{ xx: 1, xv: 0, vx: 0, vv: 1 }];
  for (let step = 0; step < steps; step++) {
    reached.push(chainResponses(reached[step], responseAt(frequencyIn(step), ratio, STEP)));
  }
  return (time) => {
    const step = Math.min(Math.floor(time / STEP), steps);
    return chainResponses(reached[step], responseAt(frequencyIn(step), ratio, time - step * STEP));
  };
}

/** The dot products of a spring's starting displacement `x` and velocity `v`, which give its length at any time. */
export interface SpringStart {
  xx: number;
  xv: number;
  vv: number;
}

/** A spring's course. It rests when speed and acceleration are tiny and it is within 1% of the distance. */
export function springCourse(timing: SpringTiming, start: SpringStart, previousResponse?: number): Course {
  const { response, ratio, initialVelocity } = timing;
  const frequency = frequencyOf(response);
  const at =
    previousResponse !== undefined && previousResponse !== response && timing.blendDuration > 0
      ? blendedResponse(timing, previousResponse)
      : (time: number) => responseAt(frequency, ratio, time);
  const squared = (x: number, v: number): number => {
    x -= v * initialVelocity;
    return x * x * start.xx + 2 * x * v * start.xv + v * v * start.vv;
  };
  const near = Math.max(start.xx, start.vv / frequency ** 2) * 1e-4;
  const still = REST_THRESHOLD ** 2;
  const pull = frequency * frequency;
  const drag = 2 * ratio * frequency;
  let duration = response === 0 ? 0 : ratio === 0 ? Infinity : STEP;
  for (; duration > 0 && duration < LONGEST_SPRING; duration += STEP) {
    const { xx, xv, vx, vv } = at(duration);
    const isNear = squared(xx, xv) <= near;
    if (isNear && squared(vx, vv) <= still && squared(pull * xx + drag * vx, pull * xv + drag * vv) <= still) break;
  }
  return {
    duration,
    logicalDuration: Math.min(response, duration),
    remaining(time) {
      const { xx, xv } = at(time);
      return xx - xv * initialVelocity;
    },
    carried: (time) => at(time).xv,
  };
}

function repeated(base: Course, count: number, autoreverses: boolean): Course {
  const pass = base.duration;
  if (pass === 0 || pass === Infinity) return base;
  return {
    duration: pass * count,
    logicalDuration: pass * (count - 1) + base.logicalDuration,
    repeats: true,
    loop: count === Infinity ? { start: 0, period: autoreverses ? 2 * pass : pass } : undefined,
    remaining(time) {
      const index = Math.floor(time / pass);
      const remaining = base.remaining(time - index * pass);
      return autoreverses && index % 2 === 1 ? 1 - remaining : remaining;
    },
  };
}

/** The course of a move from rest. A spring runs longer over a longer `distance`. */
export function courseOf(timing: Timing, distance: number): Course {
  if (timing.kind === "spring") return springCourse(timing, { xx: distance * distance, xv: 0, vv: 0 });
  if (timing.kind === "curve") {
    const { curve, duration } = timing;
    return { duration, logicalDuration: duration, remaining: (time) => 1 - curve.value({ at: time / duration }) };
  }
  // Every pass is timed for the same distance, so that all that one change repeats stays in step.
  if (timing.kind === "repeat") return repeated(courseOf(timing.base, 1), timing.count, timing.autoreverses);
  const base = courseOf(timing.base, distance);
  const delay = timing.kind === "delay" ? timing.seconds : 0;
  const speed = timing.kind === "speed" ? timing.factor : 1;
  return {
    duration: delay + base.duration / speed,
    logicalDuration: delay + base.logicalDuration / speed,
    repeats: base.repeats,
    loop: base.loop && { start: delay + base.loop.start / speed, period: base.loop.period / speed },
    remaining: (time) => (time < delay ? 1 : base.duration === 0 ? 0 : base.remaining((time - delay) * speed)),
  };
}
