import { describeValue, extendView, MartletError, TransparentNode, View, type EnvironmentKey } from "martlet/core";

/** A set of `@AppStorage` values. Keys in one suite never meet those in another. */
export interface UserDefaults {
  readonly suiteName: string;
}

/** Names a store. In `localStorage`, its keys are `suiteName/key`. */
export function UserDefaults(options: { readonly suiteName: string }): UserDefaults {
  const suiteName = options?.suiteName;
  if (typeof suiteName === "string" && /^[^/]+$/.test(suiteName)) return { suiteName };
  const message = `A suite cannot be called ${describeValue(suiteName)}. Pass { suiteName } with a name that has no "/".`;
  throw new MartletError("invalid-storage-key", message);
}

/** A store, or `"standard"` for the one that is used by default. */
export type UserDefaultsLike = UserDefaults | "standard";

/** What a store puts before its keys. */
export function prefixOf(store: UserDefaultsLike): string {
  return store === "standard" ? "" : `${UserDefaults(store).suiteName}/`;
}

/** The prefix of the store that `.defaultAppStorage` set. */
export const storePrefixKey: EnvironmentKey<string> = { defaultValue: "" };

/** Fields find their store when they are made, so another store is another identity. */
class StoreNode extends TransparentNode<string> {
  override accepts(next: View): boolean {
    return next.props === this.props;
  }
}

declare module "martlet/core" {
  interface View {
    /** Sets the store of the `@AppStorage` fields inside that name none. With another store, the views start afresh. */
    defaultAppStorage(store: UserDefaultsLike): View;
  }
}

extendView({
  defaultAppStorage(store): View {
    const prefix = prefixOf(store);
    return new View(StoreNode, prefix, this.environment(storePrefixKey, prefix));
  },
});
