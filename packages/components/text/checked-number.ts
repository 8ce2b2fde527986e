import { describeValue, warnOnce } from "martlet/core";

/** A modifier's number, brought into its range with a warning. What is no number becomes the fallback. */
export function checkedNumber(value: number, modifier: string, min: number, max: number, fallback: number): number {
  if (typeof value === "number" && value >= min && value <= max) return value;
  warnOnce("bad-number", `.${modifier}() was given ${describeValue(value)}. Pass a number from ${min} to ${max}.`);
  return Number.isFinite(value) ? Math.min(max, Math.max(min, value)) : fallback;
}
