import { ValueType } from "../state/value-type.js";

/** What a builder accepts. `false`, `null` and `undefined` draw nothing and keep their slot; arrays are flattened. */
export type Content = View | false | null | undefined | 0 | "" | readonly Content[];

/** Content, or a function that builds it when it is needed. */
export type LaterContent = Content | (() => Content);

/**
 * How many views a node hands to the container around it: exactly `"one"`, as many as its `"content"` does, or
 * `"any"` number. Modifiers are applied to each of those members, and need less work where there is only one.
 */
export type MemberCount = "one" | "content" | "any";

/** A class of `ViewNode`: what a description becomes once it has an identity. */
export interface NodeType {
  new (view: View, parent: never, environment: never): object;
  readonly memberCount: MemberCount;
}

/**
 * A cheap, immutable description of part of the interface. Every modifier returns a new one.
 *
 * Apps get views by calling `Text("Hi")` or the result of `view(…)`. Only primitives construct one directly.
 */
export class View extends ValueType {
  /** The class of node that brings this description to life. */
  declare readonly nodeType: NodeType;
  /** What that node is configured with. */
  declare readonly props: unknown;
  /** The views inside, or the view that a modifier was applied to. */
  declare readonly content: Content;

  constructor(nodeType: NodeType, props?: unknown, content?: Content) {
    super();
    this.nodeType = nodeType;
    this.props = props;
    this.content = content;
  }
}

/**
 * Adds methods to every view's chain. Declare them too, so that TypeScript knows.
 *
 * ```ts
 * declare module "martlet/core" {
 *   interface View { card(): View }
 * }
 * extendView({ card() { return this.padding().background("gray"); } });
 * ```
 *
 * A method runs inside its caller's body. For state or environment of its own, apply a `modifier` from it.
 */
export function extendView(methods: Partial<View> & ThisType<View>): void {
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(View.prototype, name, { value, writable: true, configurable: true });
  }
}
