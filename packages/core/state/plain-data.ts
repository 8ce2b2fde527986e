/** An object seen as its properties. */
export type Properties = Record<PropertyKey, unknown>;

/** Whether `value` is an object and not `null` or a function. */
export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Which kind of plain data `value` is. An instance of any other class, a subclass included, is none. */
export function dataKind(value: object): "object" | "array" | "map" | "set" | undefined {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return "object";
  if (prototype === Array.prototype) return "array";
  if (prototype === Map.prototype) return "map";
  if (prototype === Set.prototype) return "set";
  return prototype === null && value !== Object.prototype ? "object" : undefined;
}

/** Reads a property whose name may be a user's text: `__proto__` is a name like any other. */
export function readProperty(holder: object, key: PropertyKey): unknown {
  return key === "__proto__" && !Object.hasOwn(holder, key) ? undefined : (holder as Properties)[key];
}

/** Writes a property whose name may be a user's text: `__proto__` is a name like any other. */
export function writeProperty(holder: object, key: PropertyKey, value: unknown): void {
  if (key === "__proto__") defineValue(holder, key, value);
  else (holder as Properties)[key] = value;
}

/** Gives `holder` an ordinary property of its own, whatever its prototypes hold. */
export function defineValue(holder: object, key: PropertyKey, value: unknown): boolean {
  return Reflect.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Where plain data keeps the members that {@link withComputed} gave it. */
export const COMPUTED: unique symbol = /* @__PURE__ */ Symbol();

/** Gives plain data members that are worked out from its fields. Comparisons ignore them, and `snapshot` keeps them. */
export function withComputed<T extends object>(data: T, members: PropertyDescriptorMap): T {
  return Object.defineProperty(Object.defineProperties(data, members), COMPUTED, {
    value: members,
    configurable: true,
  });
}
