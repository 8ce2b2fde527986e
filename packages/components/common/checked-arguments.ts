// Checks for arguments that can be repaired: each warns once, and goes on with a usable value.
import { describeValue, warnOnce } from "martlet/core";
import { clamp, LARGEST } from "./numbers.js";

/** The number if it is finite. If it is missing, the fallback; and for anything else, the fallback and a warning. */
export function finiteOr<Fallback>(
  value: number | null | undefined,
  fallback: Fallback,
  what: string,
): number | Fallback {
  if (Number.isFinite(value)) return value as number;
  if (value !== undefined && value !== null) {
    warnOnce("invalid-length", `${what} is ${describeValue(value)}, and was ignored. Pass a finite number.`);
  }
  return fallback;
}

/** Checks a number on its way to the screen. Anything not finite draws a warning that names `what`, and gives `fallback`. */
export function finite(value: number, what: string, fallback = 0): number {
  if (Number.isFinite(value)) return clamp(value, -LARGEST, LARGEST);
  warnOnce("bad-number", `${what} is ${describeValue(value)}, so ${fallback} is used. Pass a finite number.`);
  return fallback;
}

/** A modifier's number, brought into its range with a warning. What is no number becomes the fallback. */
export function checkedNumber(value: number, modifier: string, min: number, max: number, fallback: number): number {
  if (typeof value === "number" && value >= min && value <= max) return value;
  warnOnce("bad-number", `.${modifier}() was given ${describeValue(value)}. Pass a number from ${min} to ${max}.`);
  return Number.isFinite(value) ? Math.min(max, Math.max(min, value)) : fallback;
}

/** Looks up one of an option's cases. An unknown one draws a warning, and gives the first. */
export function oneOf<T extends string>(value: T | undefined, cases: readonly T[], what: string): T {
  if (value == null) return cases[0];
  if (cases.includes(value)) return value;
  warnOnce(
    "bad-case",
    `${what} is ${describeValue(value)}, so "${cases[0]}" is used. Pass one of: ${cases.join(", ")}.`,
  );
  return cases[0];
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
