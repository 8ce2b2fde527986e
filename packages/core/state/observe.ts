import { ArrayObserver } from "./array-observer.js";
import { CollectionObserver } from "./collection-observer.js";
import { ObjectObserver } from "./object-observer.js";
import { observerOf } from "./observer.js";
import { dataKind, isObject } from "./plain-data.js";

export { isObserved, rawOf } from "./observer.js";

/** By prototype, what makes sure that an instance of an `@Observable` class has its fields tracked. */
export const adopters = /* @__PURE__ */ new WeakMap<object, (model: object) => void>();

/**
 * A proxy of a plain object, array, Map or Set, through which reads are tracked and writes are told, in depth.
 * One object always has the same proxy. Class instances, frozen objects and primitives come back as they are.
 */
export function observe<T>(value: T): T {
  return observeAs(value, "contents");
}

/** {@link observe}, with the name by which messages will call the value. */
export function observeAs<T>(value: T, label: PropertyKey): T {
  if (!isObject(value)) return value;
  const known = observerOf(value);
  if (known) return known.proxy as T;
  const kind = dataKind(value);
  if (!kind) adopters.get(Object.getPrototypeOf(value) as object)?.(value);
  if (!kind || Object.isFrozen(value)) return value;
  if (kind === "object") return new ObjectObserver(value, label, observeAs).proxy;
  if (kind === "array") return new ArrayObserver(value as unknown[], label, observeAs).proxy as T;
  return new CollectionObserver(value as unknown as Set<unknown>, label, observeAs).proxy as T;
}

/** A plain copy of the elements, observed if the collection is, with one dependency on the whole collection. */
export function readElements<T>(elements: Iterable<T>): readonly T[] {
  const observer = observerOf(elements);
  if (observer instanceof ArrayObserver && observer.proxy === (elements as unknown)) return observer.elements() as T[];
  return Array.from(elements);
}

/** An array's elements with no proxy made for any, and one dependency on the whole array. Do not change the result. */
export function trackElements<T>(elements: readonly T[]): readonly T[] {
  const observer = observerOf(elements);
  if (!(observer instanceof ArrayObserver) || observer.proxy !== (elements as unknown)) return elements;
  observer.trackContents();
  return observer.raw as T[];
}
