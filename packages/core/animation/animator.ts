import type { Animation } from "./animation.js";
import { courseOf, springCourse, type Course, type Timing } from "./timing.js";

/** One animation in flight: a displacement from the target that shrinks to nothing. */
interface Layer {
  readonly course: Course;
  /** What the course was worked out from, unless it also blends from another spring. */
  readonly timing: Timing | undefined;
  /** On the clock, in milliseconds. */
  readonly start: number;
  end: number;
  readonly displacement: number[];
  readonly velocity?: number[];
  /** A persistent spring's response, for the next one to blend from. */
  readonly response?: number;
  /** The later animation with which an endless one dies away. */
  fadesWith?: Layer;
}

const remainingOf = (layer: Layer, now: number): number =>
  layer.course.remaining(Math.max(now - layer.start, 0) / 1000);

const dot = (a: readonly number[], b: readonly number[]): number => a.reduce((sum, n, i) => sum + n * b[i], 0);

/**
 * A list of numbers on its way to a target, by SwiftUI's rules for interruption. It is a pure function of time
 * between changes, so it can be sampled ahead for the compositor. Times are the clock's, in milliseconds.
 */
export class Animator {
  private layers: Layer[] = [];

  constructor(public target: readonly number[]) {}

  /** When it comes to rest: `-Infinity` if it is at rest, `Infinity` if it repeats for ever. */
  get end(): number {
    let end = -Infinity;
    for (const layer of this.layers) end = Math.max(end, layer.end);
    return end;
  }

  /** Whether it moves without jumps from here to its end. */
  get isContinuous(): boolean {
    return this.layers.every((layer) => !layer.course.repeats);
  }

  /** If all that is in flight is one endless repetition: when that starts, and its period. */
  get loop(): { start: number; period: number } | undefined {
    const [layer] = this.layers;
    const loop = this.layers.length === 1 ? layer.course.loop : undefined;
    return loop && { start: layer.start + loop.start * 1000, period: loop.period * 1000 };
  }

  /**
   * If it is on one straight path: the displacement that it set off with, and what gives the path its shape.
   * Animators with the same `timing` and `key` differ only by their displacement.
   */
  get line(): { timing: Timing; key: string; displacement: readonly number[] } | undefined {
    const [{ timing, start, end, displacement, velocity = [] }] = this.layers;
    if (this.layers.length > 1 || !timing || this.layers[0].fadesWith) return undefined;
    const squared = dot(displacement, displacement);
    const rate = dot(velocity, displacement) / squared;
    const isStraight = velocity.every((n, i) => (n - rate * displacement[i]) ** 2 < squared * 1e-6);
    return squared > 0 && isStraight ? { timing, key: `${start} ${end} ${rate.toFixed(3)}`, displacement } : undefined;
  }

  /** The numbers to show at a time. */
  valueAt(now: number): number[] {
    const value = this.target.slice();
    for (const layer of this.layers) {
      if (now >= layer.end) continue;
      const { displacement, velocity, fadesWith } = layer;
      const weight = fadesWith ? remainingOf(fadesWith, now) : 1;
      const remaining = weight * remainingOf(layer, now);
      for (let i = 0; i < value.length; i++) value[i] += remaining * displacement[i];
      if (!velocity) continue;
      const carried = weight * layer.course.carried!(Math.max(now - layer.start, 0) / 1000);
      for (let i = 0; i < value.length; i++) value[i] += carried * velocity[i];
    }
    return value;
  }

  /** The rate of change at a time, in units a second. */
  velocityAt(now: number): number[] {
    const step = 0.001;
    const before = this.valueAt(now);
    // A repeat that snaps back, or a spring's last step to rest, is a jump and has no velocity to hand on.
    const after = this.valueAt(now + step);
    const later = this.valueAt(now + 2 * step);
    return before.map((n, i) => {
      const first = after[i] - n;
      const second = later[i] - after[i];
      return ((Math.abs(first) < Math.abs(second) ? first : second) / step) * 1000;
    });
  }

  /**
   * Heads for a new target. A persistent spring takes over the present position and velocity (or the `velocity`
   * given); any other animation is added on top of those in flight. Returns the course that it started, or
   * `undefined` if it had to jump, as between lists of different lengths or numbers that are not finite.
   */
  animate(target: readonly number[], animation: Animation, now: number, velocity?: number[]): Course | undefined {
    const { timing } = animation;
    const takesOver = timing.kind === "spring" && timing.isPersistent;
    this.layers = this.layers.filter((layer) => now < layer.end);
    const from = takesOver ? this.valueAt(now) : this.target;
    const displacement = from.map((n, i) => (n === target[i] ? 0 : n - target[i]));
    const squared = dot(displacement, displacement);
    if (from.length !== target.length || !Number.isFinite(squared)) return this.jump(target);

    let course: Course;
    if (takesOver) {
      if (this.layers.length > 0) velocity ??= this.velocityAt(now);
      velocity = velocity?.map((n) => (Number.isFinite(n) ? n : 0));
      const xv = velocity ? dot(displacement, velocity) : 0;
      const vv = velocity ? dot(velocity, velocity) : 0;
      course = springCourse(timing, { xx: squared, xv, vv }, this.layers.at(-1)?.response);
    } else {
      course = courseOf(timing, Math.sqrt(squared));
    }
    if (course.duration === 0) return this.jump(target);

    const end = now + course.duration * 1000;
    this.target = target;
    if (takesOver) {
      const blends = timing.blendDuration > 0 && this.layers.some((layer) => layer.response !== timing.response);
      this.layers = [
        {
          course,
          timing: blends ? undefined : timing,
          start: now,
          end,
          displacement,
          velocity,
          response: timing.response,
        },
      ];
      return course;
    }
    const added: Layer = { course, timing, start: now, end, displacement };
    // Endless animations would pile up, and nothing could stop one: a later change ends it.
    if (end === Infinity) this.layers = this.layers.filter((layer) => layer.end < Infinity);
    for (const layer of this.layers) {
      if (layer.end < Infinity) continue;
      layer.fadesWith = added;
      layer.end = end;
    }
    this.layers.push(added);
    return course;
  }

  /** Goes to a target at once, ending all that is in flight. */
  jump(target: readonly number[]): undefined {
    this.target = target;
    this.layers = [];
  }

  /** Puts the numbers that differ from the old target in place at once. The others carry on. */
  jumpChanged(target: readonly number[]): void {
    if (target.length !== this.target.length) return this.jump(target);
    for (let i = 0; i < target.length; i++) {
      if (target[i] === this.target[i]) continue;
      for (const { displacement, velocity } of this.layers) {
        displacement[i] = 0;
        if (velocity) velocity[i] = 0;
      }
    }
    this.target = target;
    this.layers = this.layers.filter((layer) => layer.displacement.some(Boolean) || layer.velocity?.some(Boolean));
  }

  /** Moves the target, and with it all that is in flight. */
  shift(target: readonly number[]): void {
    if (target.length === this.target.length) this.target = target;
    else this.jump(target);
  }
}

/** The seconds after which an animation looks finished. */
export function logicalDurationOf(animation: Animation): number {
  return courseOf(animation.timing, 1).logicalDuration;
}
