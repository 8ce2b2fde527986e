import { Component, describeValue, MartletError, nodeOf, onDispose, requireAccessor, untracked } from "martlet/core";
import { StorageArea } from "./storage-area.js";
import { StoredValue } from "./stored-value.js";
import { prefixOf, storePrefixKey, type UserDefaultsLike } from "./user-defaults.js";

/** What `AppStorage(key)` and `SceneStorage(key)` return: a decorator for an `accessor` field. */
export type StorageDecorator = <This extends object, Value>(
  target: ClassAccessorDecoratorTarget<This, Value>,
  context: ClassAccessorDecoratorContext<This, Value>,
) => ClassAccessorDecoratorResult<This, Value>;

const local = /* @__PURE__ */ new StorageArea("localStorage");
const session = /* @__PURE__ */ new StorageArea("sessionStorage");

function storageDecorator(
  name: string,
  area: StorageArea,
  key: string,
  prefixFor = (_owner: object): string => "",
): StorageDecorator {
  if (typeof key !== "string") {
    throw new MartletError(
      "invalid-storage-key",
      `@${name} needs a key, but got ${describeValue(key)}. Write: @${name}("key") accessor name = defaultValue`,
    );
  }
  return <This extends object, Value>(target: ClassAccessorDecoratorTarget<This, Value>, context: unknown) => {
    requireAccessor(`${name}(${JSON.stringify(key)})`, context);
    // The accessor's own storage holds the shared value in place of the default.
    return {
      init(this: This, defaultValue: Value): Value {
        const stored = untracked(() => StoredValue.retain(area, prefixFor(this) + key, defaultValue));
        onDispose(this, () => stored.release());
        return stored as Value;
      },
      get(this: This): Value {
        return (target.get.call(this) as StoredValue).get() as Value;
      },
      set(this: This, value: Value): void {
        (target.get.call(this) as StoredValue).set(value);
      },
    };
  };
}

/**
 * State that is kept in `localStorage`, in step across views and tabs. It holds JSON values and Dates, and the
 * initializer is its default. It suits settings; it is not for secrets or large data.
 *
 * @example
 * \@AppStorage("volume") accessor volume = 0.5;
 */
export function AppStorage(key: string, options?: { readonly store?: UserDefaultsLike }): StorageDecorator {
  const given = options?.store && prefixOf(options.store);
  const around = (owner: object): string =>
    owner instanceof Component ? nodeOf(owner).environment.get(storePrefixKey) : "";
  return storageDecorator("AppStorage", local, key, (owner) => given ?? around(owner));
}

/**
 * Like {@link AppStorage}, but kept in `sessionStorage`: it survives a reload, and each tab has its own.
 *
 * @example
 * \@SceneStorage("draft") accessor draft = "";
 */
export function SceneStorage(key: string): StorageDecorator {
  return storageDecorator("SceneStorage", session, key);
}
