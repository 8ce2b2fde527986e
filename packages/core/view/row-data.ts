import { isBinding, type Binding } from "../state/binding.js";
import { describeValue, MartletError } from "../state/diagnostics.js";
import { isObserved, observe, rawOf, trackElements } from "../state/observe.js";
import { IntegerRange } from "./range.js";

/** Says which element is which: `"self"`, a property's name, or a function. */
export type IdPath<T> = "self" | (keyof T & string) | ((element: T) => unknown);

type IdOf = (element: unknown) => unknown;

const itself: IdOf = (element) => rawOf(element);

/** An element with no `id` is its own: a number, a string, an instance. */
const idOrItself: IdOf = (element) => (element as { id?: unknown } | undefined)?.id ?? rawOf(element);

const readersByName = new Map<string, IdOf>();

/** The same function for the same path, which lets the bindings of all rows share one index. */
function idReader(path: IdPath<never> | undefined): IdOf {
  if (typeof path === "function") return path as IdOf;
  if (path === undefined || path === null) return idOrItself;
  if (path === "self") return itself;
  let reader = readersByName.get(path);
  if (!reader)
    readersByName.set(path, (reader = (element) => (element as Record<string, unknown> | undefined)?.[path]));
  return reader;
}

/** An id as a Map compares it. Dates are equal by their time. */
export function keyOf(id: unknown): unknown {
  return typeof id !== "object" ? id : id instanceof Date ? `\0${id.getTime()}` : rawOf(id);
}

/** The data of a `ForEach` as it was last read. Reading it costs the same for any number of elements. */
export class RowData {
  /** How many elements there are. */
  readonly count: number;
  /** The binding that the elements came through, if rows are handed bindings. */
  readonly binding: Binding<unknown[]> | undefined;
  /** An element's id. */
  readonly idOf: IdOf;
  private readonly elements: readonly unknown[] | IntegerRange;
  private readonly observes: boolean;
  private scans = 0;
  private indexByKey: Map<unknown, number> | undefined;

  constructor(data: unknown, id: IdPath<never> | undefined) {
    this.binding = isBinding(data) ? (data as Binding<unknown[]>) : undefined;
    const value: unknown = this.binding ? this.binding.wrappedValue : data;
    if (value instanceof IntegerRange) this.elements = value;
    else if (Array.isArray(value)) this.elements = trackElements(value);
    else if (typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === "function") {
      this.elements = Array.from(value as Iterable<unknown>);
    } else {
      const remedy = "Pass an array, a Set, a range(…) or a binding to an array.";
      throw new MartletError("not-a-collection", `ForEach was given ${describeValue(value)} as its data. ${remedy}`);
    }
    this.observes = Array.isArray(value) && isObserved(value);
    this.count = this.elements.length;
    this.idOf = idReader(id);
  }

  private rawAt(index: number): unknown {
    return this.elements instanceof IntegerRange ? this.elements.start + index : this.elements[index];
  }

  /** The element as a row is given it. */
  elementAt(index: number): unknown {
    return this.observes ? observe(this.rawAt(index)) : this.rawAt(index);
  }

  /** The id of the element at an index. */
  idAt(index: number): unknown {
    return this.idOf(this.rawAt(index));
  }

  /** The first index whose element has this id, or -1. */
  indexOf(id: unknown): number {
    const { elements } = this;
    if (elements instanceof IntegerRange && (this.idOf === idOrItself || this.idOf === itself)) {
      const index = Number.isInteger(id) ? (id as number) - elements.start : -1;
      return index >= 0 && index < this.count ? index : -1;
    }
    // A scan costs far less than indexing, and one removed row needs only one.
    if (!this.indexByKey && this.scans++ < 8) {
      const key = keyOf(id);
      for (let index = 0; index < this.count; index++) if (Object.is(keyOf(this.idAt(index)), key)) return index;
      return -1;
    }
    if (!this.indexByKey) {
      this.indexByKey = new Map();
      for (let index = this.count - 1; index >= 0; index--) this.indexByKey.set(keyOf(this.idAt(index)), index);
    }
    return this.indexByKey.get(keyOf(id)) ?? -1;
  }
}
