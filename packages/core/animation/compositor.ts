import type { Vector } from "../render/motion.js";
import type { Animator } from "./animator.js";
import { FRAME, timelineTime } from "./clock.js";
import type { Timing } from "./timing.js";

/** A CSS property of an element, made from an animator's numbers. */
export interface AnimatedStyle {
  readonly element: HTMLElement;
  readonly property: string;
  css(value: Vector): string;
}

/** The properties that browsers animate off the main thread, each with the value that changes nothing. */
const NEUTRAL: Readonly<Record<string, string | undefined>> = {
  opacity: "1",
  transform: "none",
  translate: "none",
  scale: "none",
  rotate: "none",
  filter: "none",
};

const LONGEST = 30_000;
/** How far the browser's straight lines may stray from the true path, as a share of the whole distance. */
const TOLERANCE = 0.0005;
const NUMBER = /-?\d*\.?\d+(?:e[-+]?\d+)?/g;

interface Sample {
  readonly offset: number;
  readonly value: number[];
}

/** Whether the browser can run an animation of this property with no help from script. */
export function isComposited(property: string): boolean {
  return NEUTRAL[property] !== undefined;
}

/** Drops each sample that lies on the line between those that are kept around it. */
function thinned(samples: Sample[], tolerances: number[]): Sample[] {
  const kept = [samples[0]];
  let anchor = 0;
  const isStraight = (to: number): boolean => {
    const { value: start } = samples[anchor];
    const { value: end } = samples[to];
    // A handful of checks is enough for a smooth path, and keeps a long straight one from costing its square.
    for (let at = to - 1; at > anchor; at -= Math.ceil((to - anchor) / 8)) {
      const share = (at - anchor) / (to - anchor);
      const { value } = samples[at];
      for (let i = 0; i < value.length; i++) {
        if (Math.abs(start[i] + (end[i] - start[i]) * share - value[i]) > tolerances[i]) return false;
      }
    }
    return true;
  };
  for (let to = 2; to < samples.length; to++) if (!isStraight(to)) kept.push(samples[(anchor = to - 1)]);
  kept.push(samples[samples.length - 1]);
  return kept;
}

/** A path along one straight line, as its far end and a `linear()` easing: far cheaper to parse than keyframes. */
function asLine(
  samples: Sample[],
  target: Vector,
  tolerances: number[],
): { far: number[]; easing: string } | undefined {
  const axis = tolerances.indexOf(Math.max(...tolerances));
  const reach = (sample: Sample): number => sample.value[axis] - target[axis];
  const farthest = samples.reduce((a, b) => (Math.abs(reach(b)) > Math.abs(reach(a)) ? b : a));
  if (reach(farthest) === 0) return undefined;
  const stops: string[] = [];
  for (const sample of samples) {
    const share = reach(sample) / reach(farthest);
    const strays = (n: number, i: number): boolean =>
      Math.abs(target[i] + (farthest.value[i] - target[i]) * share - n) > tolerances[i];
    if (sample.value.some(strays)) return undefined;
    stops.push(`${Math.round((1 - share) * 1e4) / 1e4} ${Math.round(sample.offset * 1e4) / 100}%`);
  }
  return { far: farthest.value, easing: `linear(${stops.join()})` };
}

/** The two ends of a line in CSS, if the browser would interpolate between them as the numbers do. */
function endsOf(style: AnimatedStyle, far: Vector, target: Vector): string[] | undefined {
  // Just short of the target, where a style that has no effect is often written as nothing.
  const texts = [1, 0.5, 1e-5].map((share) => style.css(target.map((n, i) => n + (far[i] - n) * share)));
  const form = texts[0].replace(NUMBER, "");
  if (form.includes("matrix") || texts.some((text) => !text || text.replace(NUMBER, "") !== form)) return undefined;
  const [start, middle, end] = texts.map((text) => (text.match(NUMBER) ?? []).map(Number));
  const isLinear = middle.every((n, i) => Math.abs((start[i] + end[i]) / 2 - n) <= Math.abs(start[i] - end[i]) * 1e-3);
  return isLinear ? [texts[0], texts[2]] : undefined;
}

/** An animator's path from some moment on. */
interface Path {
  /** An effect with no target, to copy: that spares parsing the easing again. */
  readonly template: KeyframeEffect;
  /** If the path is straight: the end that the template's easing starts from. */
  readonly far: number[] | undefined;
  readonly frames: number[][];
}

function samplePath(animator: Animator, start: number, span: number): Path {
  const { loop, target } = animator;
  const steps = 2 * Math.ceil(span / FRAME / 2);
  const tolerances = target.map(() => 1e-9);
  const frames: number[][] = [];
  for (let step = 0; step <= steps; step++) {
    // A loop's last sample is taken just before it starts again.
    const value = animator.valueAt(start + (span * step) / steps - (loop && step === steps ? 1e-3 : 0));
    for (let i = 0; i < value.length; i++) {
      tolerances[i] = Math.max(tolerances[i], Math.abs(value[i] - target[i]) * TOLERANCE);
    }
    frames.push(value);
  }
  // A spring creeps on long after it can be seen to, and the browser would work on every frame of that.
  const isThere = (value: number[]): boolean => value.every((n, i) => Math.abs(n - target[i]) <= tolerances[i] / 2);
  if (!loop)
    frames.length = Math.min(
      Math.max(
        frames.findLastIndex((value) => !isThere(value)),
        0,
      ) + 2,
      steps + 1,
    );
  const last = frames.length - 1;
  const samples = frames.map((value, step) => ({ offset: step / last, value }));
  const line = asLine(thinned(samples, tolerances), target, tolerances);
  const template = new KeyframeEffect(null, null, {
    duration: (span * last) / steps,
    easing: line?.easing ?? "linear",
    iterations: loop ? Infinity : 1,
    fill: "backwards",
  });
  return { template, far: line?.far, frames };
}

/** The straight paths of this moment, each with how far out it reaches. Most views of one change share a few. */
let shared: { now: number; paths: Map<Timing, Map<string, { template: KeyframeEffect; reach: number }>> } | undefined;

function sharedLine(animator: Animator, now: number, sample: () => Path): Omit<Path, "frames"> {
  const { line, target } = animator;
  if (!line) return sample();
  const { timing, key, displacement } = line;
  if (shared?.now !== now) shared = { now, paths: new Map() };
  if (!shared.paths.has(timing)) shared.paths.set(timing, new Map());
  const paths = shared.paths.get(timing)!;
  const known = paths.get(key);
  if (known) return { template: known.template, far: target.map((n, i) => n + displacement[i] * known.reach) };
  const { template, far } = sample();
  const axis = displacement.findIndex((n) => Math.abs(n) === Math.max(...displacement.map(Math.abs)));
  if (far) paths.set(key, { template, reach: (far[axis] - target[axis]) / displacement[axis] });
  return { template, far };
}

/**
 * Hands the rest of an animator's path to the browser, so that it costs no script and survives a busy main thread.
 * Returns `undefined` for a path that keyframes cannot hold.
 */
export function composite(animator: Animator, styles: readonly AnimatedStyle[], now: number): Animation[] | undefined {
  const { loop, target } = animator;
  const start = loop ? loop.start : now;
  const span = loop ? loop.period : animator.end - now;
  if (span > LONGEST || !(loop || animator.isContinuous)) return undefined;
  let path: Path | undefined;
  const sample = (): Path => (path ??= samplePath(animator, start, span));
  const { template, far } = sharedLine(animator, now, sample);

  return styles.map((style) => {
    const { element, property } = style;
    const ends = far && endsOf(style, far, target);
    const effect = new KeyframeEffect(ends ? template : sample().template);
    if (!ends) effect.updateTiming({ easing: "linear" });
    effect.setKeyframes({ [property]: ends ?? sample().frames.map((value) => style.css(value) || NEUTRAL[property]!) });
    effect.target = element;
    const animation = new Animation(effect);
    animation.startTime = timelineTime(start);
    return animation;
  });
}
