import { decoratorContext } from "./decorators.js";
import { describeValue, MartletError } from "./diagnostics.js";
import { defineObservedField, existingFields, fieldsOf } from "./model-fields.js";
import { changesOf, type ObservableObjectPublisher } from "./object-will-change.js";
import { adopters, observe } from "./observe.js";
import { dataKind, defineValue, isObject, type Properties } from "./plain-data.js";
import { isTracking, untracked } from "./tracking.js";

function observeOwnFields<T extends object>(model: T): T {
  if (!Object.isExtensible(model)) return model;
  const fields = fieldsOf(model);
  fields.adoptsNewFields = true;
  for (const key of Object.keys(model)) {
    const own = Reflect.getOwnPropertyDescriptor(model, key)!;
    if (own.writable && own.configurable && !fields.ignored?.includes(key)) {
      defineObservedField(model, fields, key, own.value);
    }
  }
  return model;
}

/**
 * Without `useDefineForClassFields`, an optional field does not exist until it is assigned. These traps sit behind the
 * class's prototype, where only a lookup that missed the instance and the class arrives.
 */
const lateFieldTraps: ProxyHandler<object> = {
  get(inherited, key, model: object) {
    if (isTracking() && typeof key === "string" && !(key in inherited)) existingFields(model)?.trackProperty(key);
    return Reflect.get(inherited, key, model) as unknown;
  },
  set(inherited, key, value, model: object) {
    if (key in inherited && key !== "__proto__") return Reflect.set(inherited, key, value, model);
    const fields = existingFields(model);
    if (!fields?.adoptsNewFields || typeof key !== "string" || fields.ignored?.includes(key)) {
      return defineValue(model, key, value);
    }
    defineObservedField(model, fields, key, value);
    return true;
  },
};

const lateFieldCatchers = /* @__PURE__ */ new WeakSet<object>();

function catchLateFields(prototype: object): void {
  const parent = Reflect.getPrototypeOf(prototype);
  for (let link = parent; link; link = Reflect.getPrototypeOf(link)) if (lateFieldCatchers.has(link)) return;
  const catcher = new Proxy(Object.create(parent) as object, lateFieldTraps);
  lateFieldCatchers.add(catcher);
  Object.setPrototypeOf(prototype, catcher);
}

/**
 * Tracks every field of a class, in depth, so that a body updates when a field that it read changes.
 * `#private` fields work but go untracked. A subclass takes its own decorator.
 *
 * @example
 * \@Observable class Cart { items: Item[] = []; get total() { return sum(this.items); } }
 */
export function Observable<Class extends abstract new (...parameters: never[]) => object>(
  Model: Class,
  context: ClassDecoratorContext<Class>,
): Class {
  const { kind, name } = decoratorContext("Observable", context);
  if (kind !== "class") {
    throw new MartletError("misplaced-decorator", `@Observable is on "${String(name)}". Put it on the class.`);
  }
  const Observed: Class = new Proxy(Model, {
    construct(_model, parameters, target) {
      // V8 builds an instance much more slowly when `new.target` is a proxy.
      const plainTarget = target === Observed ? Model : target;
      // Untracked, so that a body that makes a model neither depends on its reads nor is blamed for its writes.
      return untracked(() => observeOwnFields(Reflect.construct(Model, parameters, plainTarget) as object));
    },
  });
  const prototype = Model.prototype as object;
  catchLateFields(prototype);
  Object.defineProperty(prototype, "constructor", { value: Observed });
  // esbuild without `martlet/vite` lets a class make instances of its undecorated self. Those are observed when met.
  adopters.set(prototype, adopt);
  for (const own of Object.values(Object.getOwnPropertyDescriptors(Model))) {
    for (const value of [own.value].flat()) if (value instanceof Model) adopt(value);
  }
  return Observed;
}

function adopt(model: object): void {
  if (!existingFields(model)?.adoptsNewFields) untracked(() => observeOwnFields(model));
}

/** Leaves a field of an `@Observable` class untracked, and its value unwrapped. */
export function ObservationIgnored<This extends object, Value>(
  _target: unknown,
  context: ClassFieldDecoratorContext<This, Value> | ClassAccessorDecoratorContext<This, Value>,
): void {
  decoratorContext("ObservationIgnored", context);
  context.addInitializer(function () {
    const fields = fieldsOf(this);
    (fields.ignored ??= []).push(context.name);
    // An observed base class may have adopted the field as it was assigned.
    if (context.kind === "field" && context.name in fields.values) {
      defineValue(this, context.name, fields.values[context.name]);
    }
  });
}

/**
 * Makes an object observed without a decorator. Use the result: plain data comes back as a proxy, while an instance
 * of a class has the fields that it holds now tracked in place.
 *
 * @example
 * export const settings = observable({ volume: 0.5 });
 */
export function observable<T extends object>(object: T): T {
  if (!isObject(object)) {
    throw new MartletError("invalid-observable", `observable() needs an object, but got ${describeValue(object)}.`);
  }
  return dataKind(object) ? observe(object) : observeOwnFields(object);
}

/** The base of a model that marks its tracked fields one by one with `@Published`. `@Observable` needs no marks. */
export class ObservableObject {
  constructor() {
    fieldsOf(this);
  }

  /** Emits when a published field changes. After changing any other field, call its `send()` to update the views. */
  get objectWillChange(): ObservableObjectPublisher {
    return changesOf(this);
  }
}

/** Tracks one field of an `ObservableObject`, in depth. The field may be plain or an `accessor`. */
export function Published<This extends object, Value>(
  target: ClassAccessorDecoratorTarget<This, Value>,
  context: ClassAccessorDecoratorContext<This, Value>,
): ClassAccessorDecoratorResult<This, Value>;
export function Published<This extends object, Value>(
  target: undefined,
  context: ClassFieldDecoratorContext<This, Value>,
): void;
export function Published(_target: unknown, given: unknown): ClassAccessorDecoratorResult<object, unknown> | void {
  const context = decoratorContext("Published", given);
  if (context.kind === "accessor") {
    // A class and its subclass may each have a private field of one name.
    const key = context.private ? Symbol(String(context.name)) : context.name;
    return {
      init(value) {
        fieldsOf(this).values[key] = value;
      },
      get() {
        return fieldsOf(this).read(key);
      },
      set(value) {
        fieldsOf(this).write(key, value);
      },
    };
  }
  if (context.kind !== "field" || context.private) {
    const name = String(context.name);
    throw new MartletError(
      "misplaced-decorator",
      `@Published cannot track "${name}". Write: @Published accessor ${name}`,
    );
  }
  context.addInitializer(function () {
    const model = this as Properties;
    const value = untracked(() => model[context.name]);
    defineObservedField(model, fieldsOf(model), context.name, value);
  });
}
