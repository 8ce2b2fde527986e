import { ValueType } from "../state/value-type.js";

/** Two animatable values as one. Any array or plain object of numbers serves as well. */
export interface AnimatablePair<First, Second> {
  first: First;
  second: Second;
}

/** Joins two animatable values, for an `animatableData` of more than one number. */
export function AnimatablePair<First, Second>(first: First, second: Second): AnimatablePair<First, Second> {
  return { first, second };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  return value instanceof ValueType || Object.getPrototypeOf(value) === Object.prototype;
}

/** Every number in a value, in order: a number, or arrays, plain objects and value types (`Angle`) that hold them. */
export function numbersOf(value: unknown, into: number[] = []): number[] {
  if (typeof value === "number") into.push(value);
  else if (Array.isArray(value)) for (const item of value) numbersOf(item, into);
  else if (isRecord(value)) for (const key of Object.keys(value).sort()) numbersOf(value[key], into);
  return into;
}

/** A copy of `template` that holds `numbers`: the inverse of {@link numbersOf}. */
export function withNumbers<T>(template: T, numbers: readonly number[]): T {
  let next = 0;
  const copy = (value: unknown): unknown => {
    if (typeof value === "number") return numbers[next++] ?? value;
    if (Array.isArray(value)) return value.map(copy);
    if (!isRecord(value)) return value;
    const result = Object.create(Object.getPrototypeOf(value) as object) as Record<string, unknown>;
    const before = next;
    for (const key of Object.keys(value).sort()) result[key] = copy(value[key]);
    return next === before ? value : result;
  };
  return copy(template) as T;
}

/** Whether two lists hold the same numbers. */
export function sameNumbers(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !Object.is(a[i], b[i])) return false;
  return true;
}
