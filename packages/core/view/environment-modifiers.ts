import { requireAccessor } from "../state/decorators.js";
import { describeValue, MartletError } from "../state/diagnostics.js";
import { heldModel } from "../state/model-fields.js";
import { nodeOf, type Component } from "./component.js";
import type { EnvironmentValues } from "./environment-values.js";
import {
  environmentKeyNamed,
  MODEL,
  type EnvironmentChain,
  type EnvironmentKey,
  type ModelClass,
} from "./environment.js";
import { TransparentNode } from "./node.js";
import { closureOf, type Closure } from "./arguments.js";
import { extendView, View } from "./view.js";

interface Setting {
  readonly key: EnvironmentKey<unknown>;
  readonly value?: unknown;
  readonly transform?: (outer: never, environment: EnvironmentChain) => unknown;
}

class EnvironmentNode extends TransparentNode<Setting> {
  private provided: EnvironmentChain | undefined = undefined;

  override update(): void {
    const { environment } = this;
    const { transform } = this.props;
    const { alias } = this.props.key;
    const key = alias?.key ?? this.props.key;
    let { value } = this.props;
    if (transform) {
      const outer = environment.get(key);
      value = transform((alias ? alias.read(outer) : outer) as never, environment);
    }
    if (alias) value = alias.write(value);
    // An equal value keeps the same environment, so the views below have nothing to do.
    if (!this.provided?.extends(environment, key, value)) this.provided = environment.with(key, value);
    this.setChild(0, this.view.content, this.provided);
  }
}

function keyFor(key: string | EnvironmentKey<unknown>): EnvironmentKey<unknown> {
  const found = typeof key === "string" ? environmentKeyNamed(key) : key;
  if (found) return found;
  const remedy = "Check the spelling, or declare it with EnvironmentKey({ name, defaultValue }).";
  throw new MartletError("unknown-environment-key", `No environment value is called ${describeValue(key)}. ${remedy}`);
}

declare module "./view.js" {
  interface View {
    /** Sets an environment value for this view and all inside it. */
    environment<Name extends keyof EnvironmentValues>(name: Name, value: EnvironmentValues[Name]): View;
    /** Sets the value of your own `EnvironmentKey` for this view and all inside it. */
    environment<T>(key: EnvironmentKey<T>, value: NoInfer<T>): View;
    /** Hands a model to the views inside, which ask for it by class with `@Environment(Model)`. */
    environment(model: object): View;
    /** Hands an `ObservableObject` to the views inside, which ask for it with `@EnvironmentObject(Model)`. */
    environmentObject(model: object): View;
    /** Sets an environment value to what `transform` returns for the one around it. */
    transformEnvironment<Name extends keyof EnvironmentValues>(
      name: Name,
      transform: Closure<"transform", (outer: EnvironmentValues[Name]) => EnvironmentValues[Name]>,
    ): View;
    /** Sets the value of your own key to what `transform` returns for the one around it. */
    transformEnvironment<T>(
      key: EnvironmentKey<T>,
      transform: Closure<"transform", (outer: T, environment: Environment) => T>,
    ): View;
  }
}

extendView({
  environment(key: string | object, ...value: unknown[]): View {
    if (value.length === 0 && typeof key !== "string") return this.environmentObject(key);
    return new View(EnvironmentNode, { key: keyFor(key as string), value: value[0] }, this);
  },
  environmentObject(model: object): View {
    return new View(EnvironmentNode, { key: MODEL, value: model }, this);
  },
  transformEnvironment(
    key: string | EnvironmentKey<unknown>,
    transform: Closure<"transform", Setting["transform"]>,
  ): View {
    return new View(EnvironmentNode, { key: keyFor(key), transform: closureOf(transform, "transform") }, this);
  },
});

/** The values in force at one place in the tree, as primitives see them. */
export type Environment = EnvironmentChain;

/** A decorator for a read-only `accessor` of a `Component`, whose type must admit `T`. */
export type EnvironmentDecorator<T> = <This extends Component<object>, Field>(
  target: ClassAccessorDecoratorTarget<This, Field>,
  context: ClassAccessorDecoratorContext<This, Field> & ([T] extends [Field] ? unknown : { expectedType: T }),
) => ClassAccessorDecoratorResult<This, Field>;

/**
 * Reads a value that an ancestor set, by name or key, or a model by its class.
 *
 * ```ts
 * @Environment("colorScheme") accessor scheme!: ColorScheme;
 * @Environment(Library) accessor library!: Library;
 * ```
 *
 * Reading a model that nobody provided is an error, unless it is `optional`.
 */
export function Environment<Name extends keyof EnvironmentValues>(
  name: Name,
): EnvironmentDecorator<EnvironmentValues[Name]>;
export function Environment<T>(key: Pick<EnvironmentKey<T>, "defaultValue">): EnvironmentDecorator<T>;
export function Environment<T>(type: ModelClass<T>): EnvironmentDecorator<T>;
export function Environment<T>(type: ModelClass<T>, options: { optional: true }): EnvironmentDecorator<T | undefined>;
export function Environment(
  request: string | EnvironmentKey<unknown> | ModelClass,
  options?: { optional: true },
): EnvironmentDecorator<never> {
  return <This extends Component<object>, Field>(_target: unknown, context: DecoratorContext) => {
    requireAccessor("Environment", context);
    return {
      get(this: This): Field {
        const node = nodeOf(this);
        if (typeof request === "string" || "defaultValue" in request) {
          const key = keyFor(request);
          const value = node.readEnvironment(key.alias?.key ?? key);
          return (key.alias ? key.alias.read(value) : value) as Field;
        }
        const model = heldModel(node.readEnvironment(request));
        if (model || options?.optional) return model as Field;
        throw new MartletError(
          "missing-environment-object",
          `"${String(context.name)}" needs a ${request.name} from the environment, and there is none. ` +
            `Add .environment(new ${request.name}()) to a view above.`,
          { path: node.path },
        );
      },
      set(this: This): void {
        const message = `"${String(context.name)}" comes from the environment and is read-only. Set it with .environment(…).`;
        throw new MartletError("read-only-environment", message, { path: nodeOf(this).path });
      },
    };
  };
}

/** Reads the `ObservableObject` of this class that an ancestor provided with `.environmentObject(…)`. */
export function EnvironmentObject<T>(type: ModelClass<T>): EnvironmentDecorator<T> {
  return Environment(type);
}
