import { describeValue, MartletError, numbersOf, withNumbers } from "martlet/core";
import { itemsOf, type Keyframe, type Keyframes, type KeyframeTrack } from "./keyframes.js";

/** A keyframe placed in time, over plain numbers. */
interface Segment {
  readonly duration: number;
  readonly end: number[];
  readonly endVelocity: number[];
  at(time: number): number[];
}

/** An undamped spring never settles, but the keyframes after it must still run. */
const LONGEST_SPRING = 60;

/** The velocity with which a cubic keyframe should end, to run smoothly into the next one. */
function handoverVelocity(from: number[], to: number[], duration: number, next?: Keyframe<unknown>): number[] {
  if (next && "startVelocity" in next && next.startVelocity !== undefined) return numbersOf(next.startVelocity);
  const nextDuration = next?.duration;
  if (!next || !nextDuration) return to.map(() => 0);
  const after = numbersOf(next.to);
  if (next.kind === "cubic") return after.map((n, i) => (n - from[i]) / (duration + nextDuration));
  const pace = next.kind === "linear" ? next.curve.velocity({ at: 0 }) / nextDuration : 0;
  return after.map((n, i) => (n - to[i]) * pace);
}

function segmentOf(frame: Keyframe<unknown>, from: number[], inherited: number[], next?: Keyframe<unknown>): Segment {
  const to = numbersOf(frame.to);
  if (frame.kind === "move" || (frame.duration === 0 && frame.kind !== "spring")) {
    return { duration: 0, end: to, endVelocity: to.map(() => 0), at: () => to };
  }
  if (frame.kind === "linear") {
    const { curve, duration = 0 } = frame;
    const pace = curve.velocity({ at: 1 }) / duration;
    const at = (time: number): number[] => {
      const progress = curve.value({ at: time / duration });
      return from.map((n, i) => n + (to[i] - n) * progress);
    };
    return { duration, end: to, endVelocity: to.map((n, i) => (n - from[i]) * pace), at };
  }
  const velocity = frame.startVelocity === undefined ? inherited : numbersOf(frame.startVelocity);
  if (frame.kind === "spring") {
    const { spring } = frame;
    const travel = { fromValue: from, toValue: to, initialVelocity: velocity };
    const duration = frame.duration ?? Math.min(spring.settlingDurationFor(travel), LONGEST_SPRING);
    const at = (time: number): number[] => spring.value({ ...travel, time });
    const end = frame.duration === undefined ? to : at(duration);
    return { duration, end, endVelocity: spring.velocity({ ...travel, time: duration }), at };
  }
  const { duration = 0 } = frame;
  const endVelocity =
    frame.endVelocity === undefined ? handoverVelocity(from, to, duration, next) : numbersOf(frame.endVelocity);
  const at = (time: number): number[] => {
    const s = time / duration;
    const bend = s * (1 - s) * duration;
    return from.map(
      (n, i) => n + (to[i] - n) * s * s * (3 - 2 * s) + bend * ((1 - s) * velocity[i] - s * endVelocity[i]),
    );
  };
  return { duration, end: to, endVelocity, at };
}

function read(root: unknown, path: readonly string[]): unknown {
  return path.reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], root);
}

function replaced(root: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const copy = Array.isArray(root) ? [] : (Object.create(Object.getPrototypeOf(root) as object) as object);
  return Object.assign(copy, root, { [key]: replaced(read(root, [key]), rest, value) });
}

class Track {
  readonly duration: number = 0;
  private readonly segments: Segment[] = [];
  private readonly template: unknown;

  constructor(
    readonly path: readonly string[],
    keyframes: readonly Keyframe<unknown>[],
    root: unknown,
  ) {
    this.template = read(root, path);
    let from = numbersOf(this.template);
    let velocity = from.map(() => 0);
    for (const [index, keyframe] of keyframes.entries()) {
      const to = numbersOf(keyframe.to);
      if (from.length === 0 || to.length !== from.length || !to.every(Number.isFinite)) {
        throw new MartletError(
          "invalid-keyframe",
          `The keyframe track "${path.join(".") || "self"}" cannot go from ${describeValue(this.template)} to ` +
            `${describeValue(keyframe.to)}. Name a property of the initial value that holds numbers, and give ` +
            `each keyframe finite numbers in the same shape.`,
        );
      }
      const segment = segmentOf(keyframe, from, velocity, keyframes[index + 1]);
      this.segments.push(segment);
      this.duration += segment.duration;
      from = segment.end;
      velocity = segment.endVelocity;
    }
  }

  valueAt(time: number): unknown {
    for (const segment of this.segments) {
      if (time < segment.duration) return withNumbers(this.template, segment.at(time));
      time -= segment.duration;
    }
    return withNumbers(this.template, this.segments.at(-1)?.end ?? []);
  }
}

/** A value as keyframes change it over time. */
export interface KeyframeTimeline<Value> {
  /** The length of the longest track, in seconds. */
  readonly duration: number;
  /** The value at a `time` in seconds, or at a `progress` from 0 to 1. */
  value(at: { time: number } | { progress: number }): Value;
}

/** Works out keyframes without showing them: to scrub through them, or to draw their curve. */
export function KeyframeTimeline<Value>(
  { initialValue }: { initialValue: Value },
  ...content: Keyframes<NoInfer<Value>>[]
): KeyframeTimeline<Value> {
  const items = itemsOf<KeyframeTrack | Keyframe<Value>>(content);
  const whole = items.filter((item) => item.kind !== "track");
  const tracks = items.flatMap((item) =>
    item.kind === "track" ? [new Track(item.path, item.keyframes, initialValue)] : [],
  );
  if (whole.length > 0) tracks.unshift(new Track([], whole, initialValue));
  const duration = Math.max(0, ...tracks.map((track) => track.duration));
  return {
    duration,
    value(at) {
      const time = Math.max("time" in at ? at.time : at.progress * duration, 0);
      return tracks.reduce<unknown>(
        (root, track) => replaced(root, track.path, track.valueAt(time)),
        initialValue,
      ) as Value;
    },
  };
}
