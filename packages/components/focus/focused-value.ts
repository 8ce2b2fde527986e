import { extendView, nodeOf, sameInput, Source, wrap } from "martlet/core";
import type { Binding, Component, Environment, View } from "martlet/core";
import { FocusBox } from "./focus-tracker.js";

/** The values that focused views publish, by name. Add yours with `declare module "martlet"`, or use a key. */
export interface FocusedValues {}

/** Names a value that a view publishes while it has focus. */
export interface FocusedValueKey<Value> {
  /** Carries the type only. */
  readonly value?: Value;
}

/** Makes a key for `.focusedValue(key, value)` and `@FocusedValue(key)`. */
export function FocusedValueKey<Value>(): FocusedValueKey<Value> {
  return {};
}

// oxlint-disable-next-line typescript/no-redundant-type-constituents -- apps add the names
type Key = keyof FocusedValues | FocusedValueKey<unknown>;
type ValueOf<K> = K extends keyof FocusedValues ? FocusedValues[K] : K extends FocusedValueKey<infer V> ? V : never;
type Reader<Value> = <This extends Component<object>>(
  target: ClassAccessorDecoratorTarget<This, Value | undefined>,
  context: ClassAccessorDecoratorContext<This, Value | undefined>,
) => ClassAccessorDecoratorResult<This, Value | undefined>;

const publishers = /* @__PURE__ */ new Set<PublisherBox>();
const published = /* @__PURE__ */ new Source("a focused value");

class PublisherBox extends FocusBox<{ key?: Key; value: unknown; isSceneWide?: boolean }> {
  override update(previous?: View, previousEnvironment?: Environment): void {
    super.update(previous, previousEnvironment);
    publishers.add(this);
    const before = (previous?.props as typeof this.props | undefined)?.value;
    // A closure is new in every body, and a reader above its publisher would never come to rest.
    const isSame = sameInput(before, this.props.value) || (typeof before === "function" && this.props.value);
    if (!isSame && (this.hasFocus || this.props.isSceneWide)) this.focusChanged();
  }

  protected override activeChanged(): void {
    this.focusChanged();
  }

  override focusChanged(): void {
    this.host.addEffect("change", () => published.changed());
  }

  override dispose(): void {
    super.dispose();
    publishers.delete(this);
    if (this.props.isSceneWide) this.focusChanged();
  }
}

/** The value of the innermost matching view that has focus, or else one that is published for the whole scene. */
function lookUp(component: Component<object>, matches: (props: PublisherBox["props"]) => boolean): unknown {
  published.track();
  const { host } = nodeOf(component);
  const found = [...publishers].filter((box) => box.host === host && box.isActive && matches(box.props));
  const [focused] = found.filter((box) => box.hasFocus).sort((a, b) => b.depth - a.depth);
  return (focused ?? found.findLast((box) => box.props.isSceneWide))?.props.value;
}

/** Reads what the focused view publishes under a key; `undefined` while none does. */
export function FocusedValue<K extends Key>(key: K): Reader<ValueOf<K>> {
  return () => ({
    get() {
      return lookUp(this, (props) => props.key === key) as ValueOf<K> | undefined;
    },
  });
}

/** Reads and writes through a binding that the focused view publishes. */
export function FocusedBinding<Value>(key: FocusedValueKey<Binding<Value>>): Reader<Value>;
export function FocusedBinding<Name extends keyof FocusedValues>(
  name: Name,
): Reader<NonNullable<FocusedValues[Name]> extends { wrappedValue: infer Value } ? Value : never>;
export function FocusedBinding(key: Key): Reader<unknown> {
  const bindingOf = (component: Component<object>): { wrappedValue: unknown } | undefined =>
    lookUp(component, (props) => props.key === key) as { wrappedValue: unknown } | undefined;
  return () => ({
    get() {
      return bindingOf(this)?.wrappedValue;
    },
    set(value) {
      const binding = bindingOf(this);
      if (binding) binding.wrappedValue = value;
    },
  });
}

/** Reads the model of this class that the focused view publishes with `focusedObject`. */
export function FocusedObject<Model>(type: abstract new (...args: never[]) => Model): Reader<Model> {
  return () => ({
    get() {
      return lookUp(this, ({ key, value }) => key === undefined && value instanceof type) as Model | undefined;
    },
  });
}

declare module "martlet/core" {
  interface View {
    /** Publishes a value to `@FocusedValue` while this view, or one inside it, has focus. */
    focusedValue<K extends Key>(key: K, value: ValueOf<K> | undefined): View;
    /** Publishes a value to `@FocusedValue` while this view shows, wherever focus is. */
    focusedSceneValue<K extends Key>(key: K, value: ValueOf<K> | undefined): View;
    /** Publishes a model to `@FocusedObject` while this view, or one inside it, has focus. */
    focusedObject(model: object | undefined): View;
    /** Publishes a model to `@FocusedObject` while this view shows. */
    focusedSceneObject(model: object | undefined): View;
  }
}

extendView({
  focusedValue(key, value) {
    return wrap(this, PublisherBox, { key, value });
  },
  focusedSceneValue(key, value) {
    return wrap(this, PublisherBox, { key, value, isSceneWide: true });
  },
  focusedObject(value) {
    return wrap(this, PublisherBox, { value });
  },
  focusedSceneObject(value) {
    return wrap(this, PublisherBox, { value, isSceneWide: true });
  },
});
