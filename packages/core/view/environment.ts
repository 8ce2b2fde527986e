import { sameInput } from "../state/equality.js";
import { ValueType } from "../state/value-type.js";
import type { Host } from "./host.js";

/** Names a value that flows down the view tree. */
export interface EnvironmentKey<T> {
  /** What views read where no ancestor has set the value. */
  readonly defaultValue: T;
  /**
   * What a body reads where the value is `undefined`. For one that changes often, such as the scene's phase: read from
   * a `Cell`, it runs the bodies that asked, and no new environment goes down the tree.
   */
  current?(host: Host): T;
  /** Makes it another spelling of `key`, which `.environment` then sets and `@Environment` reads. */
  readonly alias?: { readonly key: EnvironmentKey<unknown>; read(value: unknown): T; write(value: T): unknown };
}

/** A class whose instances are handed down with `.environment(model)`. */
export type ModelClass<T = object> = abstract new (...args: never[]) => T;

const keysByName = new Map<string, EnvironmentKey<unknown>>();

/**
 * Makes a key for `.environment(key, value)` and `@Environment(key)`.
 *
 * ```ts
 * const Theme = EnvironmentKey({ defaultValue: "plain" });
 * ```
 *
 * With a `name`, that string serves as the key too; declare it on `EnvironmentValues` to give it a type.
 */
export function EnvironmentKey<T>(key: EnvironmentKey<T> & { name?: string }): EnvironmentKey<T> {
  if (key.name !== undefined) keysByName.set(key.name, key);
  return key;
}

/** The key that was given this name, if any. */
export function environmentKeyNamed(name: string): EnvironmentKey<unknown> | undefined {
  return keysByName.get(name);
}

const SHARED_BRANCHES = 8;

/**
 * The values in force at one place in the tree. It is immutable: a change makes a new one, which is handed down.
 */
export class EnvironmentChain {
  private branches: EnvironmentChain[] | undefined = undefined;
  private derived: Map<object, unknown> | undefined = undefined;

  constructor(
    /** The tree that this environment belongs to. */
    readonly host: Host,
    private readonly outer?: EnvironmentChain,
    private readonly key?: object,
    private readonly value?: unknown,
  ) {}

  /** The nearest value set for the key, or its default. */
  get<T>(key: EnvironmentKey<T>): T {
    if (this.key === key) return this.value as T;
    for (let link = this.outer; link; link = link.outer) if (link.key === key) return link.value as T;
    return key.defaultValue;
  }

  /** The nearest model that is an instance of the class. */
  model<T>(type: ModelClass<T>): T | undefined {
    if (this.key === MODEL && this.value instanceof type) return this.value;
    return this.outer?.model(type);
  }

  /** This environment with one value replaced. Siblings that set the same immutable value share the result. */
  with<T>(key: EnvironmentKey<T>, value: T): EnvironmentChain {
    const isImmutable = value instanceof ValueType || Object(value) !== value;
    if (!isImmutable) return new EnvironmentChain(this.host, this, key, value);
    const branches = (this.branches ??= []);
    for (const branch of branches) if (branch.extends(this, key, value)) return branch;
    const branch = new EnvironmentChain(this.host, this, key, value);
    if (branches.push(branch) > SHARED_BRANCHES) branches.shift();
    return branch;
  }

  /** Whether this is `outer` with just that value set, so that it can be kept in place of a new one. */
  extends<T>(outer: EnvironmentChain, key: EnvironmentKey<T>, value: T): boolean {
    return this.outer === outer && this.key === key && sameInput(this.value, value);
  }

  /**
   * Computes something from this environment once, for all the views that share it.
   * `compute` is the cache's key, so pass a function that is declared once, not a closure.
   */
  derive<T>(compute: (environment: EnvironmentChain) => T): T {
    const derived = (this.derived ??= new Map());
    let value = derived.get(compute) as T | undefined;
    if (value === undefined) derived.set(compute, (value = compute(this)));
    return value;
  }
}

/** The key under which models are stored; they are told apart by their class. */
export const MODEL: EnvironmentKey<object | undefined> = { defaultValue: undefined };
