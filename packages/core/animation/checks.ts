import { describeValue, warnOnce } from "../state/diagnostics.js";

/** `value` if it is a finite number of at least `minimum`. Otherwise warns and gives `fallback`. */
export function checkedNumber(name: string, value: number, fallback: number, minimum = -Infinity): number {
  if (Number.isFinite(value) && value >= minimum) return value;
  const bound = minimum === -Infinity ? "" : minimum === Number.MIN_VALUE ? " above 0" : ` of ${minimum} or more`;
  warnOnce(
    "invalid-animation",
    `An animation's ${name} is ${describeValue(value)}, so ${fallback} is used. Pass a finite number${bound}.`,
  );
  return fallback;
}

/** A span in seconds. One that is not usable becomes 0, so the change still lands. */
export function checkedSeconds(name: string, value: number): number {
  return checkedNumber(name, value, 0, 0);
}

/** A number above 0, or `fallback` with a warning. */
export function checkedPositive(name: string, value: number, fallback: number): number {
  return checkedNumber(name, value, fallback, Number.MIN_VALUE);
}
