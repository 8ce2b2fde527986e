import { BindingLink, bindingOf, DerivedLink, linkOf, type SameValue } from "./binding-link.js";
import { requireAccessor } from "./decorators.js";
import { describeValue, MartletError } from "./diagnostics.js";
import { ElementLink } from "./element-link.js";
import { isObject, type Properties, writeProperty } from "./plain-data.js";
import { untracked } from "./tracking.js";

declare const brand: unique symbol;

/** A binding to each property of `T`. */
export type BindingPaths<T, Keys extends keyof T = keyof T> = { readonly [K in Keys]-?: Binding<T[K]> };

/**
 * Reads and writes a value that is stored elsewhere, through `wrappedValue`.
 * Every other property is a binding to the property of that name: `$(this).user.name`.
 */
export type Binding<T> = { wrappedValue: T; readonly [brand]?: (value: T) => void } & BindingPaths<T, keyof T>;

class RootLink extends BindingLink {
  constructor(private readonly root: object) {
    super();
  }

  read(): unknown {
    return this.root;
  }

  write(): void {
    throw new MartletError("binding-assigned", "$(object) cannot replace the object. Bind a property: $(object).name.");
  }

  override writePart(holder: object, key: string | number, value: unknown): void {
    writeProperty(holder, key, value);
  }

  override child(key: string): object {
    // Handing on the input itself lets a child see that the parent has passed a different binding.
    return isBindingField(this.root, key) ? boundInput(this.root, key) : super.child(key);
  }

  equals(other: BindingLink): boolean {
    return other instanceof RootLink && other.root === this.root;
  }
}

class CustomLink extends BindingLink {
  constructor(private readonly access: { get(): unknown; set(value: unknown): void }) {
    super();
  }

  read(): unknown {
    return this.access.get();
  }

  write(value: unknown): void {
    this.access.set(value);
  }

  override get writesWhole(): boolean {
    return true;
  }

  equals(other: BindingLink): boolean {
    return other instanceof CustomLink && other.access.get === this.access.get && other.access.set === this.access.set;
  }
}

class ConstantLink extends BindingLink {
  constructor(private readonly value: unknown) {
    super();
  }

  read(): unknown {
    return this.value;
  }

  write(): void {}

  override get writesWhole(): boolean {
    return true;
  }

  equals(other: BindingLink, same: SameValue): boolean {
    return other instanceof ConstantLink && same(this.value, other.value);
  }
}

/** Keeps its last value once the optional is empty, because a child may read it before its parent removes it. */
class UnwrappedLink extends DerivedLink {
  constructor(
    parent: BindingLink,
    private last: unknown,
  ) {
    super(parent);
  }

  read(): unknown {
    return (this.last = this.parent.read() ?? this.last);
  }

  write(value: unknown): void {
    if (this.isPresent) this.parent.write(value);
  }

  override writePart(holder: object, key: string | number, value: unknown): void {
    if (this.isPresent) this.parent.writePart(holder, key, value);
  }

  equals(other: BindingLink, same: SameValue): boolean {
    return other instanceof UnwrappedLink && this.parent.equals(other.parent, same);
  }

  private get isPresent(): boolean {
    return (untracked(() => this.parent.read()) ?? undefined) !== undefined;
  }
}

class InterceptedLink<Setting> extends DerivedLink {
  constructor(
    parent: BindingLink,
    private readonly around: (setting: Setting, write: () => void) => void,
    private readonly setting: Setting,
  ) {
    super(parent);
  }

  read(): unknown {
    return this.parent.read();
  }

  write(value: unknown): void {
    this.parent.write(value);
  }

  override writePart(holder: object, key: string | number, value: unknown): void {
    this.parent.writePart(holder, key, value);
  }

  override perform(write: () => void): void {
    this.parent.perform(() => this.around(this.setting, write));
  }

  equals(other: BindingLink, same: SameValue): boolean {
    if (!(other instanceof InterceptedLink) || other.around !== this.around) return false;
    return same(this.setting, other.setting) && this.parent.equals(other.parent, same);
  }
}

const bindingFieldNames = /* @__PURE__ */ new Set<PropertyKey>();
const bindingFieldGetters = /* @__PURE__ */ new WeakSet<object>();

function isBindingField(root: object, key: string): boolean {
  if (!bindingFieldNames.has(key)) return false;
  for (let holder = Reflect.getPrototypeOf(root); holder; holder = Reflect.getPrototypeOf(holder)) {
    const descriptor: { get?: object } | undefined = Reflect.getOwnPropertyDescriptor(holder, key);
    if (descriptor) return descriptor.get !== undefined && bindingFieldGetters.has(descriptor.get);
  }
  return false;
}

function boundInput(component: object, name: PropertyKey): Binding<unknown> {
  const input = (component as { props?: Properties }).props?.[name];
  if (isBinding(input)) return input;
  const field = String(name);
  throw new MartletError(
    "not-a-binding",
    `@Binding "${field}" needs a binding as the input of that name, but got ${describeValue(input)}. ` +
      `Pass { ${field}: $(this).${field} }, or Binding.constant(value).`,
  );
}

function bindingField(name: PropertyKey): ClassAccessorDecoratorResult<object, unknown> {
  function get(this: object): unknown {
    return boundInput(this, name).wrappedValue;
  }
  bindingFieldNames.add(name);
  bindingFieldGetters.add(get);
  return {
    get,
    set(value) {
      boundInput(this, name).wrappedValue = value;
    },
  };
}

function makeBinding(access: unknown, context?: unknown): object {
  if (context !== undefined) {
    requireAccessor("Binding", context);
    return bindingField((context as ClassAccessorDecoratorContext).name);
  }
  const { get, set } = (access ?? {}) as Properties;
  if (typeof get !== "function" || typeof set !== "function") {
    throw new MartletError(
      "invalid-binding",
      `Binding needs { get, set } functions, but got ${describeValue(access)}.`,
    );
  }
  return bindingOf(new CustomLink(access as { get(): unknown; set(value: unknown): void }));
}

/** The type of the `Binding` function and decorator. */
export interface BindingFactory {
  /** On an `accessor`: reads and writes through the input of the same name, which must be a binding. */
  <This extends { readonly props: { readonly [K in Name]: Binding<Value> } }, Value, Name extends string>(
    target: ClassAccessorDecoratorTarget<This, Value>,
    context: ClassAccessorDecoratorContext<This, Value> & { readonly name: Name },
  ): ClassAccessorDecoratorResult<This, Value>;
  /** A binding that calls `get` and `set`. A write to a part of its value calls `set` with a changed copy. */
  <T>(access: { get: () => T; set: (value: T) => void }): Binding<T>;
  /** A binding that always answers `value` and ignores writes, for previews and tests. */
  constant<T = never>(value: NoInfer<T>): Binding<T>;
  /** The same, typed by its value where its use does not say which type is wanted. */
  constant<T>(value: T): Binding<T>;
  /** A binding to the value of an optional, or `undefined` while it has none. */
  unwrap<T>(binding: Binding<T>): Binding<NonNullable<T>> | undefined;
}

/**
 * Makes a binding from `get` and `set`, or, as a decorator, turns a binding input into a field.
 * For a binding to state or to a model's property, use {@link $}.
 *
 * @example
 * Toggle("Muted", { isOn: Binding({ get: () => this.volume === 0, set: (on) => (this.volume = on ? 0 : 1) }) });
 */
export const Binding = /* @__PURE__ */ Object.assign(makeBinding, {
  constant: (value: unknown): object => bindingOf(new ConstantLink(value)),
  unwrap(binding: unknown): object | undefined {
    const link = linkOf(binding);
    const value = link.read();
    return value === undefined || value === null ? undefined : bindingOf(new UnwrappedLink(link, value));
  },
}) as unknown as BindingFactory;

/**
 * Bindings to the properties of a component or a model, as Swift's `$` prefix gives. Making one reads nothing.
 *
 * @example
 * Slider({ value: $(this).mix.red, in: [0, 1] });
 */
export function $<T extends object>(owner: T): BindingPaths<T, keyof T> {
  if (!isObject(owner) && typeof owner !== "function") {
    throw new MartletError("invalid-binding", `$() needs a component or a model, but got ${describeValue(owner)}.`);
  }
  return bindingOf(new RootLink(owner)) as BindingPaths<T, keyof T>;
}

/** Whether `value` is a binding. Ask this before probing an argument: a binding answers to every property name. */
export function isBinding(value: unknown): value is Binding<unknown> {
  return value instanceof BindingLink;
}

/**
 * A binding to the element whose id is `id`, wherever it moves; `indexHint` is where to look first.
 * Once the element is gone, the binding answers its last value and ignores writes.
 */
export function elementBinding<T>(
  array: { readonly wrappedValue: readonly T[] },
  idOf: (element: T) => unknown,
  id: unknown,
  indexHint: number,
): Binding<T> {
  return bindingOf(new ElementLink(linkOf(array), idOf as (element: unknown) => unknown, id, indexHint)) as Binding<T>;
}

/**
 * A binding to the same value, whose writes, and those of its parts, run inside `around(setting, write)`.
 * Two of them are the same input if `around` is the same function and the settings are equal.
 */
export function interceptWrites<T, Setting>(
  binding: Binding<T>,
  around: (setting: Setting, write: () => void) => void,
  setting: Setting,
): Binding<T> {
  return bindingOf(new InterceptedLink(linkOf(binding), around, setting)) as Binding<T>;
}
