import { MartletError } from "../state/diagnostics.js";
import { ValueType } from "../state/value-type.js";

/** The whole numbers from `start` up to, but not including, `end`. Nothing is stored for each. */
export class IntegerRange extends ValueType implements Iterable<number> {
  constructor(
    readonly start: number,
    readonly end: number,
  ) {
    super();
  }

  /** How many numbers it holds. */
  get length(): number {
    return this.end - this.start;
  }

  *[Symbol.iterator](): Iterator<number> {
    for (let value = this.start; value < this.end; value++) yield value;
  }

  /** An array of what `transform` returns for each number. */
  map<T>(transform: (value: number) => T): T[] {
    return Array.from(this, (value) => transform(value));
  }
}

/** Swift's `start..<end`, as data for `ForEach` and `List`. It is empty if `end` is not past `start`. */
export function range(start: number, end: number): IntegerRange {
  if (!Number.isSafeInteger(start) || !Number.isSafeInteger(end)) {
    throw new MartletError("invalid-range", `range(${start}, ${end}) needs two whole numbers. Round them first.`);
  }
  return new IntegerRange(start, Math.max(start, end));
}
