import { view, type ComponentClass } from "./component.js";
import { extendView, type Content, type View } from "./view.js";

/** Something that makes a view out of another. Apply it with `.modifier(…)`. */
export interface ViewModifier {
  /** The view that takes the place of `content`. */
  body(content: View): View;
}

/** What `modifier` returns: call it with the inputs to get a `ViewModifier`. */
export type ModifierFunction<Props> = object extends Props
  ? (props?: Props) => ViewModifier
  : (props: Props) => ViewModifier;

/**
 * Defines a reusable modifier, with a body of its own.
 *
 * ```ts
 * const Card = modifier((content, { inset }: { inset: number }) => content.padding(inset).background("gray"));
 * Text("Hi").modifier(Card({ inset: 8 }));
 * ```
 *
 * For state or environment, pass a `Component` class, which finds the view in `this.props.content`.
 */
export function modifier<Props extends object = object>(
  body: (content: View, props: Props) => Content,
  name?: string,
): ModifierFunction<Props>;
export function modifier<Props extends { content: View }>(
  type: ComponentClass<Props>,
  name?: string,
): ModifierFunction<Omit<Props, "content">>;
/* @__NO_SIDE_EFFECTS__ */
export function modifier(
  source: ComponentClass | ((content: View, props: object) => Content),
  name = source.name || "Modifier",
): (props?: object) => ViewModifier {
  if (source.prototype && "props" in source.prototype) {
    const Stateful = view(source as ComponentClass, name);
    return (props) => ({ body: (content) => Stateful({ ...props, content }) });
  }
  const body = source as (content: View, props: object) => Content;
  const Stateless = view(({ content, props }: { content: View; props: object }) => body(content, props), name);
  return (props = {}) => ({ body: (content) => Stateless({ content, props }) });
}

declare module "./view.js" {
  interface View {
    /** Applies a modifier. One that takes no inputs need not be called first. */
    modifier(modifier: ViewModifier | (() => ViewModifier)): View;
    /** Applies a modifier with its inputs. */
    modifier<Props>(modifier: (props: Props) => ViewModifier, props: Props): View;
  }
}

extendView({
  modifier(applied: ViewModifier | ((props: never) => ViewModifier), props?: unknown): View {
    return (typeof applied === "function" ? applied(props as never) : applied).body(this);
  },
});
