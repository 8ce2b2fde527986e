import { describeValue, type StyleChannel, type ViewNode } from "martlet/core";

/** The least and the greatest value, both included. */
export type Bounds = readonly [lower: number, upper: number];

/** How far along its track a control is, from 0 to 1, for its style sheet. */
export const FRACTION: StyleChannel = { property: "--fraction", css: ([fraction]) => String(fraction) };

/** The bounds if they hold more than one value. Otherwise it reports them, and the control is to be disabled. */
export function checkBounds(node: ViewNode, name: string, bounds: Bounds, mayBeEndless = false): Bounds | undefined {
  const [lower, upper] = Array.isArray(bounds) ? bounds : [NaN, NaN];
  if (lower < upper && (mayBeEndless || Number.isFinite(upper - lower))) return bounds;
  const fault = lower === upper ? "is empty" : lower > upper ? "is reversed" : "is not two finite numbers";
  const shown = Array.isArray(bounds) ? `[${bounds.join(", ")}]` : describeValue(bounds);
  node.report("invalid-range", `${name}'s range ${shown} ${fault}. Pass [lower, upper] with lower < upper.`);
  return undefined;
}

/** The step if it is above zero. Otherwise it reports it, and the control is to use its default. */
export function checkStep(node: ViewNode, name: string, step: number | null | undefined): number | undefined {
  if (step == null || (step > 0 && Number.isFinite(step))) return step ?? undefined;
  node.report("invalid-step", `${name}'s step is ${describeValue(step)}. Pass a number above 0, or leave it out.`);
  return undefined;
}

/** Where a value lies within bounds, from 0 to 1. What is no number lies at 0. */
export function fractionOf(value: number, [lower, upper]: Bounds): number {
  return Math.min(1, Math.max(0, (value - lower) / (upper - lower) || 0));
}
