import { isSameValue, Observer, rawOf } from "./observer.js";
import { defineValue, isObject, type Properties } from "./plain-data.js";
import { isTracking } from "./tracking.js";

/** Observes a plain object property by property. The methods named after proxy traps are those traps. */
export class ObjectObserver<T extends object = object> extends Observer<T> {
  get(raw: T, key: string | symbol, receiver: unknown): unknown {
    if (isTracking()) this.trackProperty(key);
    if (key === "__proto__" && !Object.hasOwn(raw, key)) return undefined;
    const value: unknown = Reflect.get(raw, key, receiver);
    if (!isObject(value)) return value;
    const own = Reflect.getOwnPropertyDescriptor(raw, key);
    // A getter's result is its own business, and a proxy must answer a locked property with the very value.
    return own && (own.writable || (own.configurable && !own.get)) ? this.nested(value, key) : value;
  }

  set(raw: T, key: string | symbol, value: unknown, receiver: object): boolean {
    const own = Reflect.getOwnPropertyDescriptor(raw, key);
    if (own && !own.writable) return Reflect.set(raw, key, value, receiver);
    if (receiver !== this.proxy) return defineValue(receiver, key, value);
    if (!own) {
      if (!defineValue(raw, key, rawOf(value))) return false;
    } else if (isSameValue(own.value, value)) return true;
    else (raw as Properties)[key] = rawOf(value);
    this.wrote(key, own?.value, !own);
    return true;
  }

  defineProperty(raw: T, key: string | symbol, descriptor: PropertyDescriptor): boolean {
    const own = Reflect.getOwnPropertyDescriptor(raw, key);
    if (!Reflect.defineProperty(raw, key, descriptor)) return false;
    this.wrote(key, own?.value, true);
    return true;
  }

  deleteProperty(raw: T, key: string | symbol): boolean {
    const own = Reflect.getOwnPropertyDescriptor(raw, key);
    if (!Reflect.deleteProperty(raw, key)) return false;
    if (own) this.wrote(key, own.value, true);
    return true;
  }

  has(raw: T, key: string | symbol): boolean {
    if (isTracking()) this.trackProperty(key);
    return key in raw;
  }

  ownKeys(raw: T): (string | symbol)[] {
    this.trackKeys();
    return Reflect.ownKeys(raw);
  }

  getOwnPropertyDescriptor(raw: T, key: string | symbol): PropertyDescriptor | undefined {
    this.trackKeys();
    return Reflect.getOwnPropertyDescriptor(raw, key);
  }

  protected wrote(key: string | symbol, _previous: unknown, keysDiffer: boolean): void {
    this.propertyChanged(key);
    if (keysDiffer) this.keysChanged();
  }
}
