import { caseOf, ValueType } from "martlet/core";

/** How symbols look at one moment of an effect, in CSS. */
export interface Pose {
  readonly transform?: string;
  readonly opacity?: number;
  readonly mask?: string;
}

/** What an effect does. */
export interface Motion {
  /** Of one run, in milliseconds. */
  readonly duration: number;
  /** Set for an effect that goes to its last pose and stays there while it is active. */
  readonly isHeld?: boolean;
  /** The look at a progress from 0 to 1. */
  pose(progress: number, variants: readonly Variant[]): Pose;
}

type Variant =
  "up" | "down" | "iterative" | "cumulative" | "reversing" | "nonReversing" | "clockwise" | "counterClockwise";

const swell = (progress: number): number => Math.sin(progress * Math.PI) ** 2;
const ring = (progress: number, turns: number): number => Math.sin(progress * turns * 2 * Math.PI) * (1 - progress);
const shown = (amount: number): Pose => ({ transform: `scale(${0.6 + 0.4 * amount})`, opacity: amount });

/** The icons have no layers to light in turn, so a band of full colour crosses the dimmed symbol. */
function sweep(progress: number, variants: readonly Variant[]): Pose {
  const along = variants.includes("reversing") ? 1 - Math.abs(1 - 2 * progress) : progress;
  const front = along * 140;
  const behind = variants.includes("iterative") ? `#0005 ${front - 40}%,` : "";
  return { mask: `linear-gradient(to right,${behind}#000 ${front - 30}% ${front - 10}%,#0005 ${front}%)` };
}

const MOTIONS = {
  bounce: {
    duration: 550,
    pose: (progress, is) => ({ transform: `scale(${1 + (is.includes("down") ? -0.34 : 0.34) * ring(progress, 1)})` }),
  },
  pulse: { duration: 1400, pose: (progress) => ({ opacity: 1 - 0.7 * swell(progress) }) },
  breathe: {
    duration: 2400,
    pose: (progress) => ({ transform: `scale(${1 + 0.15 * swell(progress)})`, opacity: 1 - 0.3 * swell(progress) }),
  },
  rotate: {
    duration: 1200,
    pose: (progress, is) => ({ transform: `rotate(${is.includes("counterClockwise") ? -progress : progress}turn)` }),
  },
  wiggle: { duration: 700, pose: (progress) => ({ transform: `rotate(${18 * ring(progress, 3)}deg)` }) },
  variableColor: { duration: 1400, pose: sweep },
  scale: {
    duration: 250,
    isHeld: true,
    pose: (progress, is) => ({ transform: `scale(${1 + (is.includes("down") ? -0.2 : 0.25) * progress})` }),
  },
  appear: { duration: 250, isHeld: true, pose: shown },
  disappear: { duration: 250, isHeld: true, pose: (progress) => shown(1 - progress) },
} satisfies Record<string, Motion>;

type Name = keyof typeof MOTIONS;

/** An effect with the variants that were chained on it. */
export class SymbolEffectValue extends ValueType {
  /** @internal */
  constructor(
    readonly name: Name,
    readonly variants: readonly Variant[],
  ) {
    super();
  }
}

/** An effect, and each of its variants as a member. */
export type SymbolEffectWith<Own extends Variant> = SymbolEffectValue & {
  readonly [Each in Own]: SymbolEffectWith<Own>;
};

/** `pairs` lists variants two by two: choosing one of a pair drops the other. */
function effect<Own extends Variant = never>(name: Name, pairs: Own[] = [], chosen: Own[] = []): SymbolEffectWith<Own> {
  const value = new SymbolEffectValue(name, chosen);
  pairs.forEach((variant, at) => {
    const get = (): object => effect(name, pairs, [...chosen.filter((other) => other !== pairs[at ^ 1]), variant]);
    Object.defineProperty(value, variant, { get });
  });
  return value as SymbolEffectWith<Own>;
}

/** A motion for symbols, or its name. */
export type SymbolEffect = Name | SymbolEffectValue;

/** The effects, to chain variants on: `SymbolEffect.scale.down`, `SymbolEffect.variableColor.iterative.reversing`. */
export const SymbolEffect = {
  bounce: /* @__PURE__ */ effect("bounce", ["up", "down"]),
  pulse: /* @__PURE__ */ effect("pulse"),
  breathe: /* @__PURE__ */ effect("breathe"),
  rotate: /* @__PURE__ */ effect("rotate", ["clockwise", "counterClockwise"]),
  wiggle: /* @__PURE__ */ effect("wiggle"),
  variableColor: /* @__PURE__ */ effect("variableColor", ["iterative", "cumulative", "reversing", "nonReversing"]),
  scale: /* @__PURE__ */ effect("scale", ["up", "down"]),
  appear: /* @__PURE__ */ effect("appear"),
  disappear: /* @__PURE__ */ effect("disappear"),
};

/** What an effect does, and in which variants. */
export function motionOf(given: SymbolEffect): { motion: Motion; variants: readonly Variant[] } {
  const { name, variants } = given instanceof SymbolEffectValue ? given : { name: given, variants: [] };
  return { motion: caseOf<Motion>(MOTIONS, name, "symbol effect"), variants };
}
