import { isObject } from "./plain-data.js";
import { PropertySources } from "./source-table.js";
import { isTracking, Source } from "./tracking.js";

/** Holds each observer twice: under its raw object and under its proxy. */
const observers = /* @__PURE__ */ new WeakMap<object, Observer>();

/** Wraps a nested value. Observers are handed it, because the module that defines it imports them all. */
export type ObserveNested = (value: unknown, label: PropertyKey) => unknown;

/** The handler of one proxy, and the sources of the object behind it. */
export abstract class Observer<T extends object = object> extends PropertySources {
  readonly proxy: T;
  private keys: Source | undefined = undefined;

  /** @param label The name under which the object was first reached, for messages. */
  constructor(
    readonly raw: T,
    readonly label: PropertyKey,
    readonly nested: ObserveNested,
  ) {
    super();
    this.proxy = new Proxy(raw, this as ProxyHandler<T>);
    observers.set(raw, this).set(this.proxy, this);
  }

  /** Depends on which keys there are: an object's names, an array's length, a collection's members. */
  trackKeys(): void {
    if (isTracking()) (this.keys ??= new Source(this.label)).track();
  }

  keysChanged(): void {
    this.keys?.changed();
  }
}

/** The observer of a proxy, or of a raw object that has one. */
export function observerOf(value: unknown): Observer | undefined {
  return isObject(value) ? observers.get(value) : undefined;
}

/** Whether `value` is a proxy that `observe` made. */
export function isObserved(value: unknown): boolean {
  return isObject(value) && observers.get(value)?.proxy === value;
}

/**
 * The object behind an observed proxy; any other value as it is. Reads and writes of it go unnoticed.
 * What it holds may still be proxies: for `structuredClone` or `postMessage`, use `snapshot`.
 */
export function rawOf<T>(value: T): T {
  return (observerOf(value)?.raw as T | undefined) ?? value;
}

/** The proxy of a raw object, or the reverse. Data may hold either: `rows.filter(…)` is a raw array of proxies. */
export function twinOf(value: unknown): unknown {
  const observer = observerOf(value);
  if (!observer) return value;
  return observer.raw === value ? observer.proxy : observer.raw;
}

/** `Object.is`, with a proxy and its raw object counted as one. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (isObject(b) && twinOf(a) === b);
}
