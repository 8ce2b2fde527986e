import { describeValue, MartletError } from "martlet/core";

/** The base of records, so that values can refer to them without this file knowing more. */
export abstract class Reference {
  abstract readonly id: string;
  abstract readonly entity: { readonly name: string };
}

/** A field's value as a record holds it: checked, never changed in place, and with records in place of models. */
export type Held =
  | undefined
  | null
  | boolean
  | number
  | string
  | Date
  | Uint8Array
  | Reference
  | readonly Held[]
  | { readonly [key: string]: Held };

/** Deeper than any real value, and shallow enough to stop a circular one before the stack does. */
const MAXIMUM_DEPTH = 64;

export function isList(value: unknown): value is readonly Held[] {
  return Array.isArray(value);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

function mapValues<T, U>(object: Readonly<Record<string, T>>, transform: (value: T) => U): Record<string, U> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, transform(value)]));
}

/** Checks and copies a value for the field called `label`. */
export function hold(value: unknown, label: string, referenceTo: (model: object) => Reference | undefined): Held {
  const refuse = (what: string, remedy: string): never => {
    throw new MartletError("unstorable-value", `${label} cannot store ${what}. ${remedy}`);
  };
  const visit = (part: unknown, depth: number, mayRefer: boolean): Held => {
    if (part === undefined || part === null) return part;
    if (typeof part === "string" || typeof part === "number" || typeof part === "boolean") return part;
    if (depth > MAXIMUM_DEPTH) return refuse("a value that contains itself", "Make the shared part a model.");
    if (part instanceof Date) return new Date(part);
    if (part instanceof Uint8Array) return new Uint8Array(part);
    if (Array.isArray(part)) return Array.from(part, (element) => visit(element, depth + 1, depth === 0));
    if (isPlainObject(part)) return mapValues(part, (member) => visit(member, depth + 1, false));
    const reference = part instanceof Reference ? part : typeof part === "object" ? referenceTo(part) : undefined;
    if (reference && mayRefer) return reference;
    if (reference) return refuse("a model inside another value", "Give it a field or a list of its own.");
    return refuse(
      typeof part === "object" ? `an instance of ${part.constructor.name}` : `${describeValue(part)} (${typeof part})`,
      "Use a string, number, boolean, Date, Uint8Array, list, plain object or model, or mark the field @Transient.",
    );
  };
  return typeof value === "object" || typeof value === "function" || !isScalar(value) ? visit(value, 0, true) : value;
}

function isScalar(value: unknown): value is undefined | boolean | number | string {
  return value === undefined || typeof value === "string" || typeof value === "number" || typeof value === "boolean";
}

/** A copy that an app may change, with each reference replaced by what `show` makes of it. */
export function copyOut(value: Held, show: (reference: Reference) => unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Reference) return show(value);
  if (value instanceof Date) return new Date(value);
  if (value instanceof Uint8Array) return new Uint8Array(value);
  if (isList(value)) return value.map((element) => copyOut(element, show));
  return mapValues(value, (member) => copyOut(member, show));
}

export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date) return b instanceof Date && Object.is(a.getTime(), b.getTime());
  if (a instanceof Uint8Array) {
    return b instanceof Uint8Array && a.length === b.length && a.every((byte, index) => byte === b[index]);
  }
  if (isList(a)) return isList(b) && a.length === b.length && a.every((element, index) => isSame(element, b[index]));
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && isSame(a[key], b[key]));
}

/** A value in format 1. Whatever Yjs cannot hold as it is becomes a tagged object; `{}` stands for undefined. */
export function encode(value: Held): unknown {
  if (value === undefined) return {};
  if (typeof value !== "object" || value === null || value instanceof Uint8Array) return value;
  if (value instanceof Reference) return { model: value.entity.name, id: value.id };
  if (value instanceof Date) return { date: value.getTime() };
  if (isList(value)) return value.map(encode);
  return { entries: Object.entries(value).map(([key, member]) => [key, encode(member)]) };
}

/** The reverse of {@link encode}. Other devices wrote the input, so what makes no sense reads as undefined. */
export function decode(stored: unknown, resolve: (model: string, id: string) => Reference | undefined): Held {
  if (isScalar(stored) || stored === null || stored instanceof Uint8Array) return stored;
  if (Array.isArray(stored)) return stored.map((element) => decode(element, resolve));
  if (!isPlainObject(stored)) return undefined;
  const { model, id, date, entries } = stored;
  if (typeof model === "string" && typeof id === "string") return resolve(model, id);
  if (typeof date === "number") return new Date(date);
  if (!isList(entries)) return undefined;
  const pairs = entries.filter((entry): entry is [string, Held] => isList(entry) && typeof entry[0] === "string");
  return Object.fromEntries(pairs.map(([key, member]) => [key, decode(member, resolve)]));
}
