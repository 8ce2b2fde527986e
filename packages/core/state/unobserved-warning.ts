import { isBinding } from "./binding.js";
import { warnOnce } from "./diagnostics.js";
import { existingFields } from "./model-fields.js";
import { rawOf } from "./observe.js";
import { dataKind, isObject, type Properties } from "./plain-data.js";
import { ValueType } from "./value-type.js";

/** Enough to find the class in `{ rows: [new Row()] }`, at a cost that does not grow with the data. */
const SEARCH_DEPTH = 2;
const SAMPLE_SIZE = 8;

/** Warns if state holds an instance of an app's class whose changes nobody would notice. */
export function warnIfUnobserved(value: unknown, field: PropertyKey, depth = 0): void {
  if (!isObject(value)) return;
  const kind = dataKind(value);
  if (!kind) {
    if (!isUnmarkedAppInstance(value)) return;
    const { name } = value.constructor;
    warnOnce(
      "unobserved-class",
      `The state "${String(field)}" holds an instance of ${name}, whose changes will not update views. ` +
        `Mark the class @Observable, or freeze the instance if it never changes.`,
    );
  } else if (depth < SEARCH_DEPTH) {
    let count = 0;
    for (const item of contentsOf(rawOf(value))) {
      if (count++ === SAMPLE_SIZE) break;
      warnIfUnobserved(item, field, depth + 1);
    }
  }
}

function* contentsOf(data: object): Iterable<unknown> {
  if (Array.isArray(data) || data instanceof Map || data instanceof Set) yield* data.values();
  else for (const key in data) yield Reflect.getOwnPropertyDescriptor(data, key)?.value;
}

function isUnmarkedAppInstance(value: object): boolean {
  if (value instanceof ValueType || isBinding(value) || existingFields(value) || Object.isFrozen(value)) return false;
  // The platform's classes carry a tag, all but the oldest.
  if (Symbol.toStringTag in value || value instanceof Date || value instanceof RegExp || value instanceof Error) {
    return false;
  }
  // Known by shape, so that rxjs need not be imported.
  const { subscribe, unsubscribe, constructor } = value as Properties;
  return typeof subscribe !== "function" && typeof unsubscribe !== "function" && typeof constructor === "function";
}
