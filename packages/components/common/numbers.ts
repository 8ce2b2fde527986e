/** `value` held between `low` and `high`. NaN gives `low`. */
export function clamp(value: number, low: number, high: number): number {
  return value > low ? (value < high ? value : high) : low;
}

/** Browsers drop or mangle coordinates far past this, and sums of them could overflow. */
export const LARGEST = 1e7;

/** A number as short text for CSS or SVG. It is always finite, and never has an exponent. */
export function short(value: number): number {
  return Math.round(clamp(value || 0, -LARGEST, LARGEST) * 1000) / 1000;
}
