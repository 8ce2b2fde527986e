import { describeValue, warnOnce } from "martlet/core";

/** A modifier's number, brought into its range with a warning. What is no number becomes the fallback. */
export function checkedNumber(value: number, modifier: string, min: number, max: number, fallback: number): number {
  if (typeof value === "number" && value >= min && value <= max) return value;
  warnOnce("bad-number", `.${modifier}() was given ${describeValue(value)}. Pass a number from ${min} to ${max}.`);
  return Number.isFinite(value) ? Math.min(max, Math.max(min, value)) : fallback;
}

/** A modifier's string case. An unknown one gets a warning that lists those there are, and counts as none. */
export function checkedCase<Case extends string>(
  value: Case | null | undefined,
  cases: readonly string[],
  modifier: string,
): Case | undefined {
  if (value == null || cases.includes(value)) return value ?? undefined;
  warnOnce("unknown-case", `.${modifier}() was given ${describeValue(value)}. Use one of: ${cases.join(", ")}.`);
  return undefined;
}
