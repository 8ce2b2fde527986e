import { Component } from "../../core/index.js";
import { reloadBecause } from "./views.js";

/** The versions of one class. */
interface Family {
  /** The source of everything but its plain methods. */
  readonly shape: string;
  readonly prototypes: object[];
  methods: readonly string[];
}

const families = new Map<string, Family>();
const familyByPrototype = new WeakMap<object, Family>();

/**
 * Gives the instances of a class's earlier versions its new methods, and has them pass as instances of it, as
 * `@Environment(Model)` and `navigationDestination({ for })` require. They cannot be given new fields, so a change to
 * those reloads the page.
 */
export function followClass(
  key: string,
  type: abstract new () => object,
  shape: string,
  methods: readonly string[],
): void {
  const prototype = type.prototype as object;
  if (prototype instanceof Component) return;
  const family = families.get(key) ?? { shape, prototypes: [], methods };
  if (family.shape !== shape) return reloadBecause(`the fields or the constructor of ${type.name} have changed`);
  for (const earlier of family.prototypes) {
    for (const name of new Set([...family.methods, ...methods])) {
      const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
      if (descriptor) Object.defineProperty(earlier, name, descriptor);
      else Reflect.deleteProperty(earlier, name);
    }
  }
  family.methods = methods;
  families.set(key, family);
  familyByPrototype.set(prototype, family);
  if (family.prototypes.push(prototype) > 1 && !Object.hasOwn(type, Symbol.hasInstance)) {
    Reflect.defineProperty(type, Symbol.hasInstance, { value: hasInstance, configurable: true });
  }
}

/** Subclasses inherit it, so it goes by `this`. */
function hasInstance(this: { prototype: object }, value: object): boolean {
  const prototypes = familyByPrototype.get(this.prototype)?.prototypes ?? [this.prototype];
  return prototypes.some((prototype) => Object.prototype.isPrototypeOf.call(prototype, value));
}
