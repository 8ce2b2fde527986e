import { describeValue, MartletError, ObservableObject, reportUncaught } from "martlet/core";
import type { ModelType } from "../model/entity.js";
import { ModelSync, type SyncOptions } from "../sync/model-sync.js";
import { ModelContext } from "./context.js";
import { Schema, stagesOf, type SchemaMigrationPlan } from "./schema.js";
import { Session } from "./session.js";
import { Store, type ModelContainerState } from "./store.js";

/** Where and how a store is kept. */
export interface ModelConfiguration {
  /** Tells an origin's stores apart, on the device and on a sync server. The default is `"default"`. */
  readonly name?: string;
  /** Keeps nothing on the device, as suits previews and tests. */
  readonly isStoredInMemoryOnly?: boolean;
  /** With `false`, changing a model throws. */
  readonly allowsSave?: boolean;
  /** Shares the store through a server. */
  readonly sync?: SyncOptions;
}

/** Describes a store: `ModelConfiguration("trips")`, `ModelConfiguration({ isStoredInMemoryOnly: true })`. */
export function ModelConfiguration(name: string, options?: Omit<ModelConfiguration, "name">): ModelConfiguration;
export function ModelConfiguration(options?: ModelConfiguration): ModelConfiguration;
export function ModelConfiguration(
  first?: string | ModelConfiguration,
  options?: ModelConfiguration,
): ModelConfiguration {
  return typeof first === "string" ? { ...options, name: first } : { ...first };
}

/** The labelled arguments of {@link ModelContainer}. Those of a configuration may be given here directly. */
export interface ModelContainerOptions extends ModelConfiguration {
  /** Every model class of the store, related ones included. */
  readonly for: ModelType | readonly ModelType[] | Schema;
  /** How data from earlier versions of the schema is read. */
  readonly migrationPlan?: SchemaMigrationPlan;
  /** The store's configuration. A container has one store. */
  readonly configurations?: ModelConfiguration | readonly [ModelConfiguration];
  /** Told when opening, saving or migrating fails. Without it, such errors reach the page as uncaught ones. */
  readonly onError?: (error: MartletError) => void;
}

const sessions = /* @__PURE__ */ new WeakMap<ModelContainer, Session>();

/** One store of models, in this tab. */
class Container extends ObservableObject {
  /** The model classes and their version. */
  readonly schema: Schema;
  /** The store's name. */
  readonly name: string;
  /** The context that views share. */
  readonly mainContext: ModelContext;
  /** The state of syncing, if the container was given a `sync` option. */
  readonly sync: ModelSync | undefined;

  constructor(options: ModelContainerOptions) {
    super();
    const configurations = [options?.configurations ?? []].flat();
    if (configurations.length > 1) {
      throw new MartletError(
        "several-configurations",
        "A ModelContainer takes one configuration. Make a container for each store.",
      );
    }
    const { name = "default", isStoredInMemoryOnly, allowsSave = true, sync } = { ...options, ...configurations[0] };
    if (typeof name !== "string" || name === "") {
      throw new MartletError("store-name", `A store's name is ${describeValue(name)}. Use a string that is not empty.`);
    }
    this.name = name;
    this.schema = schemaFrom(options?.for);
    const stages = stagesOf(options.migrationPlan, this.schema);
    const store = new Store(name, this.schema, stages, (error) => {
      try {
        (options.onError ?? reportUncaught)(error);
      } catch (thrown) {
        reportUncaught(thrown);
      }
    });
    const session = new Session(store, stages, !isStoredInMemoryOnly);
    sessions.set(this, session);
    this.mainContext = new ModelContext(this, session);
    this.sync = sync && new ModelSync(session, sync);
    store.readOnlyReason = () => {
      if (!allowsSave) return "was opened with allowsSave: false";
      return this.sync?.isReadOnly ? "is read-only for this user. Check sync.isReadOnly first" : undefined;
    };
    session.open();
  }

  /** Resolves when the store can be read, and rejects if it cannot be opened. One in memory is open from the start. */
  get ready(): Promise<void> {
    return sessionOf(this).ready;
  }

  /** Where the container is in its life. Another tab can evict it, or make it fail by migrating it. Observable. */
  get state(): ModelContainerState {
    return sessionOf(this).store.state.get();
  }

  /** Why the state is `"failed"`. Observable. */
  get error(): MartletError | undefined {
    return sessionOf(this).store.failure.get();
  }

  /** Deletes every model, here and on every device that shares the store. To drop only this copy, use `evict`. */
  deleteAllData(): void {
    const { store } = sessionOf(this);
    store.checkOpen("delete all data");
    store.checkWritable("delete all data");
    store.delete([...store.tables.values()].flatMap((table) => [...table.records.values()]));
  }

  /** Removes the store from this device and ends it in every tab. The server and other devices keep their copies. */
  evict(): Promise<void> {
    return sessionOf(this).evict();
  }

  /** Finishes saving, stops syncing and lets go of the database. If saving fails, it rejects and stays open. */
  close(): Promise<void> {
    return sessionOf(this).close();
  }
}

/** One store of models, in this tab. */
export interface ModelContainer extends Container {}

/**
 * Opens a store. It returns at once; `.modelContainer(…)` shows its content when the store is open.
 *
 * ```ts
 * const container = ModelContainer({ for: [Trip, Stop] });
 * await container.ready;
 * ```
 */
export function ModelContainer(options: ModelContainerOptions): ModelContainer {
  return new Container(options);
}

export function isModelContainer(value: unknown): value is ModelContainer {
  return value instanceof Container;
}

export function sessionOf(container: ModelContainer): Session {
  return sessions.get(container) as Session;
}

function schemaFrom(models: ModelContainerOptions["for"]): Schema {
  if (typeof models === "object" && models !== null && "models" in models) return models;
  return Schema([models].flat());
}
