import { describeValue, warnOnce } from "martlet/core";
import { clamp } from "./rgba.js";

/** Browsers drop or mangle coordinates far past this, and sums of them could overflow. */
const LARGEST = 1e7;

/** Checks a number on its way to the screen. Anything not finite draws a warning that names `what`, and gives `fallback`. */
export function finite(value: number, what: string, fallback = 0): number {
  if (Number.isFinite(value)) return clamp(value, -LARGEST, LARGEST);
  warnOnce("bad-number", `${what} is ${describeValue(value)}, so ${fallback} is used. Pass a finite number.`);
  return fallback;
}

/** A number as short text for CSS or SVG. It is always finite, and never has an exponent. */
export function short(value: number): number {
  return Math.round(clamp(value || 0, -LARGEST, LARGEST) * 1000) / 1000;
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
