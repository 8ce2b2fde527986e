import {
  MartletError,
  nodeOf,
  onDispose,
  requireAccessor,
  Source,
  View,
  ViewNode,
  Watcher,
  withAnimation,
  type AnimationLike,
  type Component,
} from "martlet/core";
import type { ModelType } from "../model/entity.js";
import { planFor, type FetchDescriptor, type FetchOptions, type Sortable } from "../query/descriptor.js";
import { LiveQuery, type LiveQueryOwner } from "../query/live-query.js";
import { sessionOf } from "../store/container.js";
import { modelContextKey } from "./model-container.js";

/** The labelled arguments of {@link Query}. */
export interface QueryOptions<T> extends FetchOptions<T> {
  /** Animates each change to the results, also one from another tab or device. */
  animation?: AnimationLike;
}

/** A decorator for a read-only `accessor` of a `Component`, whose type must admit a list of `T`. */
export type QueryDecorator<T, Owner extends Component<object> = Component<object>> = <This extends Owner, Field>(
  target: ClassAccessorDecoratorTarget<This, Field>,
  context: ClassAccessorDecoratorContext<This, Field> & (T[] extends Field ? unknown : { expectedType: T[] }),
) => ClassAccessorDecoratorResult<This, Field>;

type Description = QueryOptions<object> & { for?: ModelType };

/** Stands outside the tree, at depth 0, to get a call in the update phase before any body runs. */
class FirstInUpdate extends ViewNode<() => void> {
  override refresh(): void {
    this.props();
  }
}

/** One `@Query` field of one view. */
class BoundQuery implements LiveQueryOwner {
  readonly #source: Source;
  /** Follows the context, and what a function that gives the options reads. */
  readonly #setUp = new Watcher({ sourceChanged: () => this.#outdate() });
  #live: LiveQuery | undefined;
  #announced: object[] | undefined;
  #animation: AnimationLike | undefined;
  #checker: FirstInUpdate | undefined;
  #isDisposed = false;

  constructor(
    private readonly component: Component<object>,
    private readonly name: string,
    private readonly describe: () => Description,
  ) {
    this.#source = new Source(name);
    onDispose(component, () => {
      this.#isDisposed = true;
      this.#stop();
    });
  }

  get(): object[] {
    this.#source.track();
    if (this.#live) return this.#live.results();
    this.#live = this.#setUp.run(() => this.#start());
    const results = (this.#announced = this.#live.results());
    // An action may outlive its view.
    if (this.#isDisposed) this.#stop();
    return results;
  }

  /** Readers are told only if the results turn out to differ, which is known once the event is over. */
  resultsMayChange(): void {
    this.#checker ??= new FirstInUpdate(
      new View(FirstInUpdate, () => this.#announce()),
      undefined,
      nodeOf(this.component).environment,
    );
    this.#checker.refreshLater();
  }

  report(error: MartletError): void {
    nodeOf(this.component).report(error.code, error.message);
  }

  #announce(): void {
    const results = this.#live?.results();
    if (!results || results === this.#announced) return;
    this.#announced = results;
    if (this.#animation) withAnimation(this.#animation, () => this.#source.changed());
    else this.#source.changed();
  }

  #start(): LiveQuery {
    const { container } = nodeOf(this.component).readEnvironment(modelContextKey);
    const description = this.describe();
    this.#animation = description.animation;
    const { models } = container.schema;
    const type = description.for ?? (models.length === 1 ? models[0] : undefined);
    if (!type) {
      throw new MartletError(
        "invalid-query",
        `The query "${this.name}" does not say which of the container's models it is for. Write @Query(YourModel, { … }).`,
      );
    }
    const table = sessionOf(container).store.tableFor(type);
    return new LiveQuery(table, planFor({ ...description, for: type }, table.entity), this);
  }

  #outdate(): void {
    this.#live?.dispose();
    this.#live = undefined;
    this.#source.changed();
  }

  #stop(): void {
    this.#setUp.stop();
    this.#live?.dispose();
    this.#live = undefined;
  }
}

/**
 * The models that match, kept current. The body runs again when they or their order change; an edit to one of them
 * updates only the views that show the edited field.
 *
 * ```ts
 * @Query(Trip, { filter: (trip) => trip.isBooked, sort: "start" }) accessor trips!: Trip[];
 * ```
 *
 * For options that depend on the view's inputs or state, pass a function of the view.
 */
export function Query<T extends object, Owner extends Component<object> = Component<object>>(
  type: ModelType<T>,
  options?: QueryOptions<NoInfer<T>> | ((view: Owner) => QueryOptions<NoInfer<T>>),
): QueryDecorator<T, Owner>;
export function Query<T extends object>(descriptor: FetchDescriptor<T> & QueryOptions<NoInfer<T>>): QueryDecorator<T>;
/** Types are erased, so the class may be left out only if the container has no other. */
export function Query(options?: QueryOptions<Record<string, Sortable>> & { filter?: undefined }): QueryDecorator<never>;
export function Query<T extends object>(options: QueryOptions<T>): QueryDecorator<T>;
export function Query(first?: object, second?: object): QueryDecorator<never> {
  if (second && "kind" in second) {
    throw new MartletError(
      "invalid-query",
      "@Query needs the model's class, as types are erased. Write @Query(YourModel).",
    );
  }
  const describe = (component: Component<object>): Description => {
    if (typeof first !== "function") return { ...first };
    const options = typeof second === "function" ? (second as (view: object) => object)(component) : second;
    return { ...options, for: first as ModelType };
  };
  return <This extends Component<object>, Field>(
    target: ClassAccessorDecoratorTarget<This, Field>,
    context: DecoratorContext,
  ) => {
    requireAccessor("Query", context);
    const name = String(context.name);
    return {
      // The accessor's own storage holds the query.
      init(this: This): Field {
        return new BoundQuery(this, name, () => describe(this)) as Field;
      },
      get(this: This): Field {
        return (target.get.call(this) as BoundQuery).get() as Field;
      },
      set(): void {
        throw new MartletError(
          "read-only-query",
          `The query "${name}" is read-only. Insert or delete models through modelContext.`,
        );
      },
    };
  };
}
