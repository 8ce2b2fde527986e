import { BindingLink, linkOf } from "./binding-link.js";
import { isObserved, rawOf, readElements } from "./observe.js";
import { dataKind, isObject, type Properties } from "./plain-data.js";
import { isTracking, untracked } from "./tracking.js";
import { ValueType } from "./value-type.js";

/** A cycle reaches this depth at once, and the first `false` ends the whole comparison. */
const DEEPEST_INPUT = 100;
/** Beyond this many objects, evaluating the body is likely to be the cheaper way to find out. */
const LARGEST_INPUT = 50_000;
let objectsLeft = 0;

/**
 * Whether a view given `b` instead of `a` may skip its body. Plain objects, arrays, Dates and value types compare by
 * structure, and bindings by what they point at. Observed data, functions and other instances compare by identity.
 * Records no dependency, and answers `false` when in doubt.
 */
export function sameInput(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  objectsLeft = LARGEST_INPUT;
  return isTracking() ? untracked(() => sameStructure(a, b, 0)) : sameStructure(a, b, 0);
}

/** Compares two values that are known not to be identical. */
function sameStructure(a: unknown, b: unknown, depth: number): boolean {
  if (!isObject(a) || !isObject(b) || depth > DEEPEST_INPUT || --objectsLeft < 0) return false;
  const prototype: unknown = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b)) return false;

  if (prototype === Object.prototype || prototype === Array.prototype || prototype === null) {
    if (isObserved(a) || isObserved(b)) return false;
    if (Array.isArray(a)) return sameElements(a, b as unknown[], depth + 1);
  } else if (!(a instanceof ValueType)) {
    if (prototype === Date.prototype) return sameTime(a, b);
    if (!((a as object) instanceof BindingLink)) return false;
    return linkOf(a).equals(linkOf(b), (x, y) => Object.is(x, y) || sameStructure(x, y, depth + 1));
  }

  // Order counts, because a body may draw `Object.entries` of an input.
  const keys = Object.keys(b);
  let count = 0;
  for (const key in a) {
    if (key !== keys[count++]) return false;
    const x = (a as Properties)[key];
    const y = (b as Properties)[key];
    if (!Object.is(x, y) && !sameStructure(x, y, depth + 1)) return false;
  }
  return count === keys.length;
}

function sameElements(a: readonly unknown[], b: readonly unknown[], depth: number): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    if (!Object.is(a[index], b[index]) && !sameStructure(a[index], b[index], depth)) return false;
  }
  return true;
}

function sameTime(a: object, b: object): boolean {
  return Object.is((a as Date).getTime(), (b as Date).getTime());
}

/**
 * Whether two values are equal as Swift values would be: objects, arrays, Maps, Sets, Dates and value types by their
 * contents, observed or not, and other instances by identity. `NaN` equals itself, and cycles are allowed.
 */
export function equalValues(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  // A stack instead of recursion, so that a long linked structure cannot overflow.
  const pending: unknown[] = [a, b];
  const compared = new Map<object, Set<object>>();
  while (pending.length > 0) {
    const y = pending.pop();
    const x = pending.pop();
    if (x === y || Object.is(x, y)) continue;
    if (!isObject(x) || !isObject(y)) return false;
    if (rawOf(x) === rawOf(y)) continue;
    const partners = compared.get(x) ?? new Set<object>();
    if (partners.has(y)) continue;
    compared.set(x, partners.add(y));
    if (!pairContents(x, y, pending)) return false;
  }
  return true;
}

/** Adds the pairs that must be equal for `a` and `b` to be. Answers `false` if their shapes already differ. */
function pairContents(a: object, b: object, pairs: unknown[]): boolean {
  const kind = dataKind(a);
  if (kind ? kind !== dataKind(b) : Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (kind === "array") {
    const left = readElements(a as unknown[]);
    const right = readElements(b as unknown[]);
    if (left.length !== right.length) return false;
    for (let index = 0; index < left.length; index++) pairs.push(left[index], right[index]);
    return true;
  }
  if (kind === "map" || kind === "set") return pairMembers(a as Collection, b as Collection, pairs);
  if (a instanceof Date) return sameTime(a, b);
  if (a instanceof BindingLink) return linkOf(a).equals(linkOf(b), equalValues);
  if (!kind && !(a instanceof ValueType)) return false;
  const keys = Object.keys(a);
  if (keys.length !== Object.keys(b).length) return false;
  for (const key of keys) {
    if (!Object.hasOwn(b, key)) return false;
    pairs.push((a as Properties)[key], (b as Properties)[key]);
  }
  return true;
}

type Collection = Map<unknown, unknown> | Set<unknown>;

function pairMembers(a: Collection, b: Collection, pairs: unknown[]): boolean {
  if (a.size !== b.size) return false;
  const unmatched = new Map<unknown, unknown>(b.entries());
  const strays: [unknown, unknown][] = [];
  for (const [key, value] of a.entries()) {
    if (unmatched.has(key)) {
      pairs.push(value, unmatched.get(key));
      unmatched.delete(key);
    } else if (isObject(key)) strays.push([key, value]);
    else return false;
  }
  // A snapshot copies object keys and keeps their order, so keys that are not shared pair up in order.
  let index = 0;
  for (const entry of unmatched) pairs.push(strays[index++], entry);
  return true;
}
