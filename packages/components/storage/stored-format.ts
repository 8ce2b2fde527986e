import { describeValue } from "martlet/core";

const VERSION = 1;

type Path = (string | number)[];
type Properties = Record<string | number, unknown>;

/** What is kept under a key, as JSON. */
interface Envelope {
  martlet: number;
  value: unknown;
  /** Where the Dates are. Listing them apart means that no text of a user's can be mistaken for one. */
  dates?: Path[];
  /** The outline of the writer's default, if the value departs from it, as a union or an optional may. */
  outline?: string;
}

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return "nothing";
  if (typeof value !== "object") return typeof value;
  return Array.isArray(value) ? "array" : value instanceof Date ? "Date" : "object";
}

/** A copy that `JSON.stringify` will keep whole. Throws on anything that would not come back as it went in. */
function toJSONValue(value: unknown, path: Path, dates: Path[], ancestors: Set<object>): unknown {
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return value;
  const refuse = (what: string): Error =>
    new Error(`it holds ${what}${path.length > 0 ? ` at ${path.join(".")}` : ""}`);
  if (typeof value !== "object") throw refuse(describeValue(value));
  if (value instanceof Date) {
    if (Number.isNaN(value.getTime())) throw refuse("an invalid Date");
    dates.push([...path]);
    return value.toISOString();
  }
  const prototype: unknown = Object.getPrototypeOf(value);
  if (!Array.isArray(value) && prototype !== Object.prototype && prototype !== null) {
    throw refuse(`an instance of ${value.constructor.name}`);
  }
  if (ancestors.has(value)) throw refuse("a cycle");
  const convert = (item: unknown, key: string | number): unknown => {
    path.push(key);
    const converted = toJSONValue(item, path, dates, ancestors);
    path.pop();
    return converted;
  };
  ancestors.add(value);
  const copy = Array.isArray(value)
    ? Array.from(value, convert)
    : Object.fromEntries(
        Object.entries(value).flatMap(([key, item]) => (item === undefined ? [] : [[key, convert(item, key)]])),
      );
  ancestors.delete(value);
  return copy;
}

/** The types in a default, without its values. */
function outlineOf(example: unknown): string {
  const kind = kindOf(example);
  if (kind === "array") return `[${outlineOf((example as unknown[])[0])}]`;
  if (kind !== "object") return kind;
  const fields = Object.entries(example as object).map(([key, item]) => `${key}:${outlineOf(item)}`);
  return `{${fields.sort().join()}}`;
}

/**
 * Whether `value` has the types of `example`: types are gone at run time, so a default is all there is to go by.
 * `missing` is asked about each property that only the example has.
 */
function fits(
  value: unknown,
  example: unknown,
  missing: (holder: Properties, key: string, item: unknown) => boolean,
): boolean {
  const kind = kindOf(example);
  if (kind === "nothing") return true;
  if (kind !== kindOf(value)) return false;
  if (kind === "array") return (value as unknown[]).every((item) => fits(item, (example as unknown[])[0], missing));
  if (kind !== "object") return true;
  const holder = value as Properties;
  return Object.entries(example as object).every(([key, item]) =>
    Object.hasOwn(holder, key) ? fits(holder[key], item, missing) : item === undefined || missing(holder, key, item),
  );
}

/** The text to store for `value`. Throws an error that says which part is neither JSON nor a Date. */
export function encode(value: unknown, defaultValue: unknown): string {
  const dates: Path[] = [];
  const envelope: Envelope = { martlet: VERSION, value: toJSONValue(value, [], dates, new Set()) };
  if (dates.length > 0) envelope.dates = dates;
  if (!fits(value, defaultValue, () => false)) envelope.outline = outlineOf(defaultValue);
  return JSON.stringify(envelope);
}

/** The value in stored `text`. Throws an error that says why, if there is none of the type of `defaultValue`. */
export function decode(text: string, defaultValue: unknown): unknown {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw new Error("it is not JSON");
  }
  // Bare JSON is what a page stored under the key before it used Martlet.
  const isEnvelope = kindOf(parsed) === "object" && Object.hasOwn(parsed as object, "martlet");
  const envelope = isEnvelope ? (parsed as Envelope) : { martlet: VERSION, value: parsed };
  if (envelope.martlet !== VERSION) throw new Error(`its format has the version ${describeValue(envelope.martlet)}`);
  if (envelope.value === undefined) throw new Error("it has no value");
  for (const path of envelope.dates ?? []) reviveDate(envelope, path);
  if (envelope.outline === outlineOf(defaultValue) || fits(envelope.value, defaultValue, addProperty)) {
    return envelope.value;
  }
  throw new Error(`it is not of the default's type, ${outlineOf(defaultValue)}`);
}

/** A property that the app has gained since the value was stored takes its default. */
function addProperty(holder: Properties, key: string, item: unknown): boolean {
  const value = structuredClone(item);
  return Reflect.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
}

function reviveDate(envelope: Envelope, path: Path): void {
  let holder: Properties = {};
  let item: unknown = envelope;
  const keys = ["value", ...path];
  for (const key of keys) {
    holder = item as Properties;
    item = typeof item === "object" && item !== null && Object.hasOwn(item, key) ? holder[key] : undefined;
  }
  const date = new Date(typeof item === "string" ? item : NaN);
  if (Number.isNaN(date.getTime())) throw new Error("one of its dates is not a date");
  holder[keys.at(-1)!] = date;
}
