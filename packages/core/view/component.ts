import { DEVELOPMENT } from "#development";
import { describeValue, MartletError } from "../state/diagnostics.js";
import { sameInput } from "../state/equality.js";
import { disposeState } from "../state/fields.js";
import { Cell, Source } from "../state/tracking.js";
import type { EnvironmentChain, EnvironmentKey, ModelClass } from "./environment.js";
import { DIRTY } from "./node.js";
import { printChanges } from "./print-changes.js";
import { ScopeNode } from "./scope.js";
import { View, type Content } from "./view.js";

let constructing: { readonly node: ComponentNode; instance?: object } | undefined;

/** The node that an instance belongs to. Decorators and styles reach the environment and the host through it. */
export let nodeOf: (component: Component<object>) => ComponentNode;

/**
 * The base of views that have state. Pass the class to `view`, and call the result.
 *
 * ```ts
 * const Counter = view(class extends Component<{ step: number }> {
 *   @State accessor count = 0;
 *   get body(): View {
 *     return Button(`${this.count}`, () => { this.count += this.props.step; });
 *   }
 * });
 * ```
 *
 * One instance is made for each identity, and lives as long as it does. A view with no state needs no class.
 */
export abstract class Component<Props extends object = object> {
  readonly #node: ComponentNode;

  static {
    nodeOf = (component) => component.#node;
  }

  constructor() {
    if (!constructing) {
      const remedy = "Pass the class to view(…) and call the result.";
      throw new MartletError("component-constructed", `A Component is not made with "new". ${remedy}`);
    }
    this.#node = constructing.node;
    constructing.instance = this;
    constructing = undefined;
  }

  /** The inputs that the parent passed last. */
  get props(): Props {
    return this.#node.trackedProps() as Props;
  }

  /** What to show. It runs again when state that it read changes, so it should do nothing else. */
  abstract get body(): Content;

  /**
   * Logs why the body is running, as `Counter: count changed.` Call it first in `body`. `@self` stands for the inputs,
   * and `@identity` for a new instance. It does nothing in a production build.
   */
  _printChanges(): void {
    if (DEVELOPMENT) printChanges(this.#node);
  }
}

/** A class that `view` accepts. */
export type ComponentClass<Props extends object = object> = new () => Component<Props>;

/** What `view` returns: call it with the inputs to get a view. */
export type ViewFunction<Props> = object extends Props ? (props?: Props) => View : (props: Props) => View;

/** What `view` was given. One object for each view type, whose identity is the type's. */
export interface ComponentDefinition {
  readonly name: string;
  readonly source: ComponentClass | ((props: object) => Content);
  readonly isClass: boolean;
}

class ComponentView extends View {
  declare readonly definition: ComponentDefinition;

  constructor(definition: ComponentDefinition, props: object) {
    super(ComponentNode, props);
    this.definition = definition;
  }
}

type EnvironmentRequest = EnvironmentKey<unknown> | ModelClass;

/** The node of a view that was written with `view(…)`. */
export class ComponentNode extends ScopeNode<object> {
  /** The class's instance; none for a function. */
  instance: Component | undefined = undefined;
  /** @internal The instance's `animatableData` when its body last ran with no animation system to follow it. */
  declare animatedData: unknown;
  private propsSource: Source | undefined = undefined;
  private environmentReads: Map<EnvironmentRequest, Cell<unknown>> | undefined = undefined;

  /** The view type. */
  get definition(): ComponentDefinition {
    return (this.view as ComponentView).definition;
  }

  override get name(): string {
    return this.definition.name;
  }

  override accepts(next: View): boolean {
    return (next as ComponentView).definition === this.definition;
  }

  override update(previous?: View, previousEnvironment?: EnvironmentChain): void {
    const environmentChanged = previousEnvironment !== this.environment;
    if (environmentChanged) this.environmentReads?.forEach((cell, request) => cell.set(this.lookUp(request, cell)));
    if (!previous || !sameInput(previous.props, this.props)) {
      // Marked first, so that the write below does not queue the body that is about to run.
      this.flags |= DIRTY;
      this.propsSource?.changed();
      this.refresh();
    } else if (environmentChanged) {
      if (this.flags & DIRTY) this.refresh();
      else this.passEnvironment();
    }
  }

  override refresh(): void {
    const { source, isClass } = this.definition;
    if (isClass && !this.instance) {
      try {
        this.instance = construct(source as ComponentClass, this);
      } catch (cause) {
        this.flags &= ~DIRTY;
        this.reportThrown("body-threw", "A field's initializer", cause);
        return;
      }
    }
    super.refresh();
  }

  override evaluate(): Content {
    const { instance } = this;
    if (!instance) return (this.definition.source as (props: object) => Content)(this.props);
    return "animatableData" in instance ? this.host.evaluateAnimatable(this) : instance.body;
  }

  /** The props, as a dependency: a row or a sheet that reads them runs apart from the body. */
  trackedProps(): object {
    (this.propsSource ??= new Source("props")).track();
    return this.props;
  }

  /** An environment value or model, as a dependency of whatever is running. */
  readEnvironment<T>(request: EnvironmentKey<T>): T;
  readEnvironment<T extends object>(request: ModelClass<T>): T | undefined;
  readEnvironment(request: EnvironmentRequest): unknown {
    const reads = (this.environmentReads ??= new Map<EnvironmentRequest, Cell<unknown>>());
    let cell = reads.get(request);
    if (!cell) reads.set(request, (cell = new Cell("environment", this.lookUp(request))));
    const value = cell.get();
    return value === undefined && "defaultValue" in request ? request.current?.(this.host) : value;
  }

  private lookUp(request: EnvironmentRequest, known?: Cell<unknown>): unknown {
    const value = "defaultValue" in request ? this.environment.get(request) : this.environment.model(request);
    return known && sameInput(known.peek(), value) ? known.peek() : value;
  }

  override dispose(): void {
    super.dispose();
    const { instance } = this;
    if (!instance) return;
    // After the onDisappear actions inside it, which may still use its models.
    const report = (cause: unknown): void => this.reportThrown("action-threw", "Disposing of a model", cause);
    this.host.addEffect("disappear", () => disposeState(instance, report));
  }
}

/** @internal Makes the instance of a node. */
export function construct(type: ComponentClass, node: ComponentNode): Component {
  const attempt: typeof constructing = (constructing = { node });
  try {
    return new type();
  } catch (error) {
    // The fields before the one that threw may already hold models and listeners.
    if (attempt.instance) disposeState(attempt.instance);
    throw error;
  } finally {
    constructing = undefined;
  }
}

const NO_PROPS = {};

/**
 * Defines a view from a function of its inputs, or from a `Component` class if it has state.
 *
 * ```ts
 * const Badge = view(({ count }: { count: number }) => Text(`${count}`).padding());
 * ```
 *
 * Its body is skipped while its inputs are equal. Define views at the top of a module: each call makes a new type.
 * `name` is for messages; the Vite plugin fills it in.
 */
export function view<Props extends object = object>(
  source: ComponentClass<Props> | ((props: Props) => Content),
  name?: string,
): ViewFunction<Props>;
/* @__NO_SIDE_EFFECTS__ */
export function view(source: ComponentDefinition["source"], name?: string): (props?: object) => View {
  if (typeof source !== "function") {
    const remedy = "Pass a function, or a class that extends Component.";
    throw new MartletError("not-a-view", `view() was given ${describeValue(source)}. ${remedy}`);
  }
  const definition: ComponentDefinition = {
    name: name || source.name || "View",
    source,
    isClass: source.prototype instanceof Component,
  };
  return (props = NO_PROPS) => new ComponentView(definition, props);
}
