import {
  EnvironmentKey,
  extendView,
  MartletError,
  trackLoading,
  TransparentNode,
  View,
  type Environment,
} from "martlet/core";
import type { Subscription } from "rxjs";
import { isModelContainer, ModelContainer, sessionOf, type ModelContainerOptions } from "../store/container.js";
import type { ModelContext } from "../store/context.js";
import { UndoManager } from "../store/undo.js";

export const modelContextKey = EnvironmentKey<ModelContext>({
  name: "modelContext",
  get defaultValue(): never {
    throw new MartletError(
      "missing-model-container",
      "There is no modelContext in the environment. Add .modelContainer({ for: [YourModel] }) to a view above.",
    );
  },
});

/** How opening a store ended: with the container, or with the error. */
export type ModelContainerResult =
  | { readonly container: ModelContainer; readonly error?: undefined }
  | { readonly container?: undefined; readonly error: MartletError };

/** The labelled arguments of `.modelContainer`. */
export interface ModelContainerModifierOptions extends ModelContainerOptions {
  /** The same as `isStoredInMemoryOnly`. */
  readonly inMemory?: boolean;
  /** With `false`, nothing is saved until `modelContext.save()`. */
  readonly isAutosaveEnabled?: boolean;
  /** Gives the context an `undoManager`. */
  readonly isUndoEnabled?: boolean;
  /** Called when the store has opened, before the content is built, or when it could not be opened. */
  readonly onSetup?: (result: ModelContainerResult) => void;
}

interface Props {
  source: ModelContainer | ModelContainerModifierOptions;
  onSetup: ModelContainerModifierOptions["onSetup"];
}

/** Two descriptions with the same identity mean the same store. */
function identityOf({ source }: Props): unknown {
  return isModelContainer(source) ? source : ([source.configurations].flat()[0]?.name ?? source.name);
}

class ModelContainerNode extends TransparentNode<Props> {
  #container: ModelContainer | undefined;
  #subscription: Subscription | undefined;
  #provided: Environment | undefined;
  #hasOpened = false;

  override accepts(next: View): boolean {
    return identityOf(next.props as Props) === identityOf(this.props);
  }

  override update(): void {
    const container = (this.#container ??= this.#start());
    const { store } = sessionOf(container);
    if (this.#subscription && store.state.peek() !== "opening") {
      this.#subscription.unsubscribe();
      this.#subscription = undefined;
      const error = store.failure.peek();
      this.#hasOpened = !error;
      this.run(this.props.onSetup, error ? { error } : { container });
    }
    // Content that came sooner would see no records, and might take the store for a new one.
    if (!this.#hasOpened) return;
    const { environment } = this;
    if (!this.#provided?.extends(environment, modelContextKey, container.mainContext)) {
      this.#provided = environment.with(modelContextKey, container.mainContext);
    }
    this.setChild(0, this.view.content, this.#provided);
  }

  override dispose(): void {
    super.dispose();
    this.#subscription?.unsubscribe();
    const container = this.#container;
    if (!container || container === this.props.source) return;
    // After the onDisappear actions inside, which may still make changes. A failure to save is reported and retried.
    this.host.addEffect("disappear", () => void container.close().catch(() => {}));
  }

  #start(): ModelContainer {
    const { source } = this.props;
    const container = isModelContainer(source) ? source : this.#make(source);
    this.#subscription = sessionOf(container).store.stateChanges.subscribe(() => this.refreshLater());
    trackLoading(container.ready);
    return container;
  }

  #make({
    inMemory,
    isAutosaveEnabled = true,
    isUndoEnabled,
    ...options
  }: ModelContainerModifierOptions): ModelContainer {
    const container = ModelContainer({
      isStoredInMemoryOnly: inMemory,
      onError: (error) => this.host.report(error),
      ...options,
    });
    container.mainContext.autosaveEnabled = isAutosaveEnabled;
    if (isUndoEnabled) container.mainContext.undoManager = UndoManager();
    return container;
  }
}

declare module "martlet/core" {
  interface EnvironmentValues {
    /** The context of the nearest `.modelContainer(…)`. */
    modelContext: ModelContext;
  }

  interface View {
    /** Hands a container's context to the views inside, which are shown once its store is open. */
    modelContainer(container: ModelContainer): View;
    /** Opens a store for as long as this view lasts. The options are read once, unless the store's name changes. */
    modelContainer(options: ModelContainerModifierOptions, onSetup?: (result: ModelContainerResult) => void): View;
    /** The same as `.modelContainer(context.container)`. */
    modelContext(context: ModelContext): View;
  }
}

extendView({
  modelContainer(source: Props["source"], onSetup?: Props["onSetup"]): View {
    if (isModelContainer(source)) return new View(ModelContainerNode, { source, onSetup }, this);
    if (!source?.for) {
      throw new MartletError("missing-models", ".modelContainer takes a ModelContainer, or { for: [YourModel] }.");
    }
    return new View(ModelContainerNode, { source, onSetup: onSetup ?? source.onSetup }, this);
  },
  modelContext(context: ModelContext): View {
    return this.modelContainer(context.container);
  },
});
