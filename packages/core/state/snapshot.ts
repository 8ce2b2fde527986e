import { rawOf, readElements } from "./observe.js";
import { COMPUTED, dataKind, isObject, withComputed, writeProperty, type Properties } from "./plain-data.js";

/**
 * A plain deep copy of objects, arrays, Maps and Sets, which later changes leave alone. Cycles are kept.
 * Class instances, models included, are shared and not copied. A body that takes a snapshot depends on all of it.
 *
 * @example
 * this.history.push(snapshot(this.drawing));
 */
export function snapshot<T>(value: T): T {
  if (!isObject(value)) return value;
  const copies = new Map<object, object>();
  // A queue instead of recursion, so that a long linked structure cannot overflow the stack.
  const unfilled: [original: object, copy: object][] = [];

  const copyOf = (item: unknown): unknown => {
    if (!isObject(item)) return item;
    const kind = dataKind(item);
    if (!kind) return item;
    let copy = copies.get(rawOf(item));
    if (!copy) {
      if (kind === "object") copy = Object.getPrototypeOf(item) ? {} : (Object.create(null) as object);
      else copy = kind === "array" ? [] : kind === "map" ? new Map() : new Set();
      const members = (rawOf(item) as Properties)[COMPUTED];
      if (members) withComputed(copy, members as PropertyDescriptorMap);
      copies.set(rawOf(item), copy);
      unfilled.push([item, copy]);
    }
    return copy;
  };

  const result = copyOf(value);
  for (const [original, copy] of unfilled) {
    if (Array.isArray(copy)) for (const item of readElements(original as unknown[])) copy.push(copyOf(item));
    else if (copy instanceof Set) for (const item of original as Set<unknown>) copy.add(copyOf(item));
    else if (copy instanceof Map) {
      for (const [key, item] of original as Map<unknown, unknown>) copy.set(copyOf(key), copyOf(item));
    } else for (const key of Object.keys(original)) writeProperty(copy, key, copyOf((original as Properties)[key]));
  }
  return result as T;
}
