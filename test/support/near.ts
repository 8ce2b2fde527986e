import assert from "node:assert/strict";

export function near(actual: number, expected: number, tolerance = 1e-5): void {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}

/** Checks each of the numbers that `expected` has: the sides of a rectangle, or some of them. */
export function nearEach(actual: Record<string, number>, expected: Record<string, number>, tolerance = 0.05): void {
  for (const [key, value] of Object.entries(expected)) near(actual[key], value, tolerance);
}
