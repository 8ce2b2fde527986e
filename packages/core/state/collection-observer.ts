import { isSameValue, Observer, observerOf, rawOf, twinOf } from "./observer.js";
import { SourceTable } from "./source-table.js";
import { isTracking, Source } from "./tracking.js";

type Collection = Map<unknown, unknown> | Set<unknown>;
type Method = (this: unknown, ...parameters: unknown[]) => unknown;

/** Observes a Map or a Set key by key. A Set is treated as a Map from each member to itself. */
export class CollectionObserver extends Observer<Collection> {
  private members: SourceTable | undefined = undefined;
  private values: Source | undefined = undefined;

  /** The only trap: a collection's methods refuse a proxy as `this`, so each is replaced. */
  get(raw: Collection, key: string | symbol): unknown {
    if (key === "size") {
      this.trackKeys();
      return raw.size;
    }
    if (key === "__proto__") return undefined;
    const value: unknown = Reflect.get(raw, key);
    if (typeof value !== "function" || key in Object.prototype) return value;
    let method = methods.get(value);
    if (!method) methods.set(value, (method = replaceMethod(value as Method, key)));
    return method;
  }

  /** `key` in the form, raw or proxy, in which the collection holds it or would hold it. */
  storedKey(key: unknown): unknown {
    if (!observerOf(key) || this.raw.has(key)) return key;
    return this.raw.has(twinOf(key)) ? twinOf(key) : rawOf(key);
  }

  contains(key: unknown): boolean {
    if (isTracking()) (this.members ??= new SourceTable()).track(rawOf(key), this.label);
    return this.raw.has(this.storedKey(key));
  }

  read(key: unknown): unknown {
    if (!this.contains(key)) return undefined;
    return this.nested((this.raw as Map<unknown, unknown>).get(this.storedKey(key)), this.label);
  }

  write(key: unknown, value: unknown): Collection {
    const { raw } = this;
    const stored = this.storedKey(key);
    const isNew = !raw.has(stored);
    if (!isNew && (raw instanceof Set || isSameValue(raw.get(stored), value))) return this.proxy;
    if (raw instanceof Set) raw.add(stored);
    else raw.set(stored, rawOf(value));
    this.changed([key], isNew);
    return this.proxy;
  }

  remove(key: unknown): boolean {
    const removed = this.raw.delete(this.storedKey(key));
    if (removed) this.changed([key], true);
    return removed;
  }

  clear(): void {
    if (this.raw.size === 0) return;
    const keys = this.members ? [...this.raw.keys()] : [];
    this.raw.clear();
    this.changed(keys, true);
  }

  *iterate(part: "keys" | "values" | "entries"): Generator<unknown, undefined> {
    if (part === "keys") this.trackKeys();
    else if (isTracking()) (this.values ??= new Source(this.label)).track();
    const { nested, label } = this;
    if (part !== "entries") for (const item of this.raw[part]()) yield nested(item, label);
    else for (const [key, value] of this.raw.entries()) yield [nested(key, label), nested(value, label)];
  }

  private changed(keys: readonly unknown[], keysDiffer: boolean): void {
    for (const key of keys) this.members?.find(rawOf(key))?.changed();
    if (keysDiffer) this.keysChanged();
    this.values?.changed();
  }
}

const methods = /* @__PURE__ */ new WeakMap<object, Method>();

function replaceMethod(native: Method, name: string | symbol): Method {
  return function (...parameters) {
    const collection = observerOf(this);
    if (!(collection instanceof CollectionObserver)) return native.apply(this, parameters);
    const [first, second] = parameters;
    const entries = (): Iterable<[unknown, unknown]> => collection.iterate("entries") as Iterable<[unknown, unknown]>;
    switch (name) {
      case "has":
        return collection.contains(first);
      case "get":
        return collection.read(first);
      case "add":
      case "set":
        return collection.write(first, second);
      case "getOrInsert":
      case "getOrInsertComputed":
        if (!collection.contains(first)) {
          collection.write(first, name === "getOrInsert" ? second : (second as (key: unknown) => unknown)(first));
        }
        return collection.read(first);
      case "delete":
        return collection.remove(first);
      case "clear":
        return collection.clear();
      case "keys":
      case "values":
      case "entries":
        return collection.iterate(name);
      case Symbol.iterator:
        return collection.iterate(collection.raw instanceof Set ? "values" : "entries");
      case "forEach":
        for (const [key, value] of entries()) (first as Method).call(second, value, key, this);
        return undefined;
      default: {
        // `union`, `isSubsetOf` and their kin only read, so a copy serves.
        const copy = collection.raw instanceof Set ? new Set(collection.iterate("values")) : new Map(entries());
        return native.apply(copy, parameters);
      }
    }
  };
}
