import {
  Component,
  describeValue,
  Group,
  isBinding,
  MartletError,
  nodeOf,
  view,
  type Binding,
  type ComponentNode,
  type Content,
  type EnvironmentKey,
  type View,
} from "martlet/core";
import { uniqueId } from "../../common/elements.js";
import type { Style, StyleKey } from "./style.js";

/** What the body of a control made of other views can reach. */
export interface ControlScope {
  /** The id of its native element, which ties that to its label. */
  readonly id: string;
  readonly node: ComponentNode;
  /** An environment value. The body runs again when it changes. */
  readonly read: <T>(key: EnvironmentKey<T>) => T;
}

/** Defines a view whose body can read the environment, and has an id for its native element. */
/* @__NO_SIDE_EFFECTS__ */
export function control<Props extends object>(
  name: string,
  body: (props: Props, scope: ControlScope) => Content,
): (props: Props) => View {
  return view<Props>(
    class extends Component<Props> implements ControlScope {
      readonly id = uniqueId();
      readonly node = nodeOf(this);
      readonly read = <T>(key: EnvironmentKey<T>): T => this.node.readEnvironment(key);

      get body(): Content {
        return body(this.props, this);
      }
    },
    name,
  );
}

/** The body that the style in force gives a control, or else the one that `automatic` does. */
export function styledBody<Configuration>(
  { read }: ControlScope,
  key: StyleKey<Style<Configuration>>,
  automatic: Style<Configuration>,
  configuration: Configuration,
): Content {
  const link = read(key);
  const body = (link?.style ?? automatic).makeBody(configuration);
  // Built-in styles reach controls nested in the content, as a group box's do; a custom one would never end.
  return link?.style && !("isBuiltIn" in link.style) ? Group(body).environment(key, link.outer) : body;
}

/** Marks a style as one that never hands its configuration on. */
/* @__NO_SIDE_EFFECTS__ */
export function builtIn<Configuration>(makeBody: (configuration: Configuration) => Content): Style<Configuration> {
  return { makeBody, isBuiltIn: true } as Style<Configuration>;
}

/** Throws a clear error unless the argument is a binding. */
export function checkBinding<T>(value: Binding<T> | undefined, what: string): Binding<T> {
  if (isBinding(value)) return value;
  const remedy = "Pass one such as $(this).name, or Binding.constant(value).";
  throw new MartletError("not-a-binding", `${what} must be a binding, but is ${describeValue(value)}. ${remedy}`);
}
