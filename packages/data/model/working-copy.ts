import { untracked } from "martlet/core";
import { isPlainObject } from "./values.js";

/** The field that a {@link workingCopy} stands for. */
export interface WorkingCopyOwner {
  didRead(): void;
  /** Stores the changed copy, or throws if it cannot be stored. */
  didChange(): void;
}

const MUTATORS: readonly PropertyKey[] =
  /* @__PURE__ */ "push pop shift unshift splice sort reverse fill copyWithin".split(" ");

/** Wraps a list or plain object so that a change at any depth reaches the owner, once for each array method. */
export function workingCopy<T extends object>(root: T, owner: WorkingCopyOwner): T {
  const proxies = new WeakMap<object, object>();
  let isInMethod = false;

  const wrap = (value: unknown): unknown => {
    if (!Array.isArray(value) && !isPlainObject(value)) return value;
    let proxy = proxies.get(value);
    if (!proxy) {
      proxy = new Proxy(value, handler);
      proxies.set(value, proxy).set(proxy, proxy);
    }
    return proxy;
  };

  const wrote = (): true => {
    if (!isInMethod) owner.didChange();
    return true;
  };

  const handler: ProxyHandler<object> = {
    get(target, key) {
      const value: unknown = Reflect.get(target, key);
      if (typeof value === "function" && Array.isArray(target) && MUTATORS.includes(key)) {
        return (...parameters: unknown[]): unknown => {
          isInMethod = true;
          try {
            return untracked<unknown>(() => Reflect.apply(value, wrap(target), parameters));
          } finally {
            isInMethod = false;
            owner.didChange();
          }
        };
      }
      owner.didRead();
      return Object.hasOwn(target, key) ? wrap(value) : value;
    },
    has(target, key) {
      owner.didRead();
      return Reflect.has(target, key);
    },
    ownKeys(target) {
      owner.didRead();
      return Reflect.ownKeys(target);
    },
    set: (target, key, value) => Reflect.set(target, key, value) && wrote(),
    deleteProperty: (target, key) => Reflect.deleteProperty(target, key) && wrote(),
  };
  return wrap(root) as T;
}
