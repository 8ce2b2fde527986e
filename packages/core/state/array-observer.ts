import { ObjectObserver } from "./object-observer.js";
import { isSameValue, observerOf, rawOf, twinOf } from "./observer.js";
import { isObject } from "./plain-data.js";
import { SourceTable } from "./source-table.js";
import { isTracking, Source, untracked } from "./tracking.js";

type Method = (this: unknown, ...parameters: unknown[]) => unknown;
type Replacement = (array: ArrayObserver, native: Method, parameters: unknown[]) => unknown;

/** Observes an array. Its methods run on the raw array, so they cost one dependency and no trap per element. */
export class ArrayObserver extends ObjectObserver<unknown[]> {
  /** Grows with every change to the elements or their order. */
  version = 0;
  private contents: Source | undefined = undefined;
  private departures: SourceTable | undefined = undefined;

  override get(raw: unknown[], key: string | symbol, receiver: unknown): unknown {
    if (key === "length") {
      this.trackKeys();
      return raw.length;
    }
    if (key in Array.prototype && key !== "__proto__") {
      return (methods ??= replaceMethods()).get(key) ?? Reflect.get(raw, key);
    }
    return super.get(raw, key, receiver);
  }

  override set(raw: unknown[], key: string | symbol, value: unknown, receiver: object): boolean {
    if (key !== "length") return super.set(raw, key, value, receiver);
    return this.mutate(Math.min(Number(value), raw.length), true, () => Reflect.set(raw, key, value));
  }

  protected override wrote(key: string | symbol, previous: unknown, keysDiffer: boolean): void {
    this.version++;
    super.wrote(key, previous, keysDiffer);
    this.departed(previous);
    this.contents?.changed();
  }

  /** Depends on every element and their order. */
  trackContents(): void {
    if (isTracking()) (this.contents ??= new Source(this.label)).track();
  }

  /** Depends on `element` staying in the array, wherever it moves. */
  trackPresence(element: unknown): void {
    if (isTracking()) (this.departures ??= new SourceTable()).track(rawOf(element), this.label);
  }

  /** An element as readers are given it. */
  wrap(element: unknown): unknown {
    return isObject(element) ? this.nested(element, this.label) : element;
  }

  /** A plain array of the observed elements. */
  elements(): unknown[] {
    this.trackContents();
    return this.raw.map((element) => this.wrap(element));
  }

  /** Runs a change that leaves the elements before `from` alone, then tells those whose reads now differ. */
  mutate<R>(from: number, mayRemove: boolean, change: () => R): R {
    const { raw } = this;
    const oldLength = raw.length;
    const before = this.contents || this.departures || this.hasPropertyReaders ? raw.slice(from) : undefined;
    const result = change();
    const length = raw.length;
    this.version++;
    let differs = length !== oldLength;
    if (before) {
      const byIndex = this.hasPropertyReaders;
      const end = Math.max(length, oldLength);
      for (let index = from; index < end && (byIndex || !differs); index++) {
        if (index < length && index < oldLength && isSameValue(before[index - from], raw[index])) continue;
        differs = true;
        if (byIndex) this.propertyChanged(String(index));
      }
      if (differs && mayRemove && this.departures) {
        const kept = new Set(raw.slice(from).map(rawOf));
        for (const element of before) if (!kept.has(rawOf(element))) this.departed(element);
      }
    }
    if (length !== oldLength) this.keysChanged();
    if (differs) this.contents?.changed();
    return result;
  }

  /** Tells those who depend on the presence of `element`. */
  departed(element: unknown): void {
    this.departures?.find(rawOf(element))?.changed();
  }
}

let methods: Map<PropertyKey, Method> | undefined;

function replaceMethods(): Map<PropertyKey, Method> {
  const table = new Map<PropertyKey, Method>();
  const replace = (names: string, replacement: Replacement): void => {
    for (const name of names.split(" ")) {
      const native = Reflect.get(Array.prototype, name) as Method | undefined;
      if (!native) continue;
      table.set(name, function (...parameters) {
        const array = observerOf(this);
        return array instanceof ArrayObserver ? replacement(array, native, parameters) : native.apply(this, parameters);
      });
    }
  };
  replaceReaders(replace);
  replaceMutators(replace);
  return table.set(Symbol.iterator, table.get("values")!);
}

type Replace = (names: string, replacement: Replacement) => void;

function replaceReaders(replace: Replace): void {
  const visit: Replacement = (array, native, [callback, self]) => {
    array.trackContents();
    if (typeof callback !== "function") return native.call(array.raw, callback);
    return native.call(array.raw, (element: unknown, index: number) =>
      (callback as Method).call(self, array.wrap(element), index, array.proxy),
    );
  };
  const wrapAll = (array: ArrayObserver, elements: unknown): unknown[] =>
    (elements as unknown[]).map((element) => array.wrap(element));

  replace("forEach map flatMap some every findIndex findLastIndex", visit);
  replace("find findLast", (array, native, parameters) => array.wrap(visit(array, native, parameters)));
  replace("filter", (array, native, parameters) => wrapAll(array, visit(array, native, parameters)));
  replace("slice", (array, native, parameters) => {
    array.trackContents();
    return wrapAll(array, native.apply(array.raw, parameters));
  });
  replace("concat flat join reduce reduceRight toReversed toSorted toSpliced with", (array, native, parameters) =>
    native.apply(array.elements(), parameters),
  );
  replace("includes indexOf lastIndexOf", (array, native, [sought, ...rest]) => {
    array.trackContents();
    const found = native.call(array.raw, sought, ...rest);
    if (found === true || !observerOf(sought)) return found;
    const twin = native.call(array.raw, twinOf(sought), ...rest);
    if (found === false || found === -1) return twin;
    if (twin === -1) return found;
    return (native === Array.prototype.indexOf ? Math.min : Math.max)(found as number, twin as number);
  });
  replace("values", function* (array) {
    array.trackContents();
    for (const element of array.raw) yield array.wrap(element);
  });
  replace("entries", function* (array) {
    array.trackContents();
    for (const [index, element] of array.raw.entries()) yield [index, array.wrap(element)];
  });
}

function replaceMutators(replace: Replace): void {
  const run = (array: ArrayObserver, native: Method, parameters: unknown[], from: number, mayRemove = false): unknown =>
    array.mutate(from, mayRemove, () => native.apply(array.raw, parameters.map(rawOf)));

  replace("push", (array, native, parameters) => run(array, native, parameters, array.raw.length));
  replace("unshift", (array, native, parameters) => run(array, native, parameters, 0));
  replace("pop shift", (array, native) => {
    const removed = run(array, native, [], native === Array.prototype.pop ? Math.max(array.raw.length - 1, 0) : 0);
    array.departed(removed);
    return array.wrap(removed);
  });
  replace("splice", (array, native, parameters) => {
    const start = Math.trunc(Number(parameters[0])) || 0;
    const { length } = array.raw;
    const from = start < 0 ? Math.max(length + start, 0) : Math.min(start, length);
    const removed = run(array, native, parameters, from) as unknown[];
    const putBack = new Set(parameters.slice(2).map(rawOf));
    for (const element of removed) if (!putBack.has(rawOf(element))) array.departed(element);
    return removed.map((element) => array.wrap(element));
  });
  replace("reverse fill copyWithin", (array, native, parameters) => {
    run(array, native, parameters, 0, native !== Array.prototype.reverse);
    return array.proxy;
  });
  replace("sort", (array, native, parameters) => {
    // Sorting a copy wraps each element once instead of once per comparison.
    const sorted = untracked(() => native.apply(array.elements(), parameters)) as unknown[];
    array.mutate(0, false, () => {
      for (let index = 0; index < sorted.length; index++) array.raw[index] = rawOf(sorted[index]);
    });
    return array.proxy;
  });
}
