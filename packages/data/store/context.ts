import { MartletError, ObservableObject } from "martlet/core";
import type { Observable } from "rxjs";
import type { ModelType } from "../model/entity.js";
import type { PersistentIdentifier } from "../model/persistent-model.js";
import { recordOf, type ModelRecord } from "../model/record.js";
import { descriptorFrom, planFor, type FetchDescriptor, type FetchOptions } from "../query/descriptor.js";
import { fetchRecords } from "../query/live-query.js";
import { observeQuery } from "../query/observable.js";
import type { ModelContainer } from "./container.js";
import type { Session } from "./session.js";
import type { Store } from "./store.js";
import type { Table } from "./table.js";
import { StoreUndoManager, type UndoManager } from "./undo.js";

/** Inserts, deletes, fetches and saves models. A view gets it with `@Environment("modelContext")`. */
export class ModelContext extends ObservableObject {
  readonly #session: Session;
  readonly #store: Store;
  #undoManager: StoreUndoManager | undefined;

  /** Apps get theirs from `container.mainContext`. */
  constructor(
    /** The container that this context belongs to. */
    readonly container: ModelContainer,
    session: Session,
  ) {
    super();
    this.#session = session;
    this.#store = session.store;
    this.#store.context = this;
  }

  /** Whether changes are saved by themselves, right after the event that made them. True unless you change it. */
  get autosaveEnabled(): boolean {
    return this.#store.isAutosaveEnabled;
  }

  set autosaveEnabled(isEnabled: boolean) {
    this.#store.isAutosaveEnabled = isEnabled;
    this.#store.scheduleCommit();
  }

  /** Whether there are changes that `rollback` would discard. Observable. */
  get hasChanges(): boolean {
    return this.#store.hasChanges.get();
  }

  /** Why saving fails, for as long as it does. The changes stay in memory and are tried again. Observable. */
  get saveError(): MartletError | undefined {
    return this.#session.saveError.get();
  }

  /** Records changes so that they can be undone. There is none unless you assign one or pass `isUndoEnabled`. */
  get undoManager(): UndoManager | undefined {
    return this.#undoManager;
  }

  set undoManager(manager: UndoManager | undefined) {
    if (manager === this.#undoManager) return;
    if (manager && !(manager instanceof StoreUndoManager)) {
      throw new MartletError(
        "undo-manager",
        "modelContext.undoManager takes what UndoManager() returns, or undefined.",
      );
    }
    if (this.autosaveEnabled) this.#store.commit();
    this.#undoManager?.detach();
    this.#undoManager = manager;
    manager?.attach(this.#store);
  }

  /** Adds a model to the store, with any new models that it refers to. */
  insert(model: object): void {
    const record = recordOf(model);
    this.#store.checkWritable(`insert a ${record.entity.name}`);
    this.#store.insert([record]);
  }

  /** Deletes every model of a class, or those for which `where` is true. */
  delete<T extends object>(selection: { model: ModelType<T>; where?: (model: NoInfer<T>) => boolean }): void;
  /** Deletes a model, here and on every device that shares the store. */
  delete(model: object): void;
  delete(target: object): void {
    const { model, where } = target as { model?: unknown; where?: (model: object) => boolean };
    const records =
      typeof model === "function" ? this.#select({ for: model as ModelType, filter: where }) : [recordOf(target)];
    this.#store.checkWritable("delete a model");
    const stranger = records.find(({ owner }) => owner && (owner as Table).store !== this.#store);
    if (stranger) {
      throw new MartletError(
        "other-context",
        `This ${stranger.entity.name} belongs to another container. Delete it through its own modelContext.`,
      );
    }
    this.#store.delete(records);
  }

  /** The matching models as they are now. For results that stay current, use `@Query` or `publisher`. */
  fetch<T extends object>(what: ModelType<T> | FetchDescriptor<T>, options?: FetchOptions<NoInfer<T>>): T[] {
    return this.#select(descriptorFrom(what, options)).map((record) => record.model as T);
  }

  /** How many models `fetch` would return. */
  fetchCount<T extends object>(what: ModelType<T> | FetchDescriptor<T>, options?: FetchOptions<NoInfer<T>>): number {
    return this.#select(descriptorFrom(what, options)).length;
  }

  /** The model with an identifier, if the store has it. */
  model<T extends object>(type: ModelType<T>, options: { for: PersistentIdentifier }): T | undefined;
  model(options: { for: PersistentIdentifier }): object | undefined;
  model(first: ModelType | { for: string }, second?: { for: string }): object | undefined {
    this.#store.checkOpen("look up a model");
    const tables = typeof first === "function" ? [this.#store.tableFor(first)] : [...this.#store.tables.values()];
    const id = String((typeof first === "function" ? second : first)?.for);
    return tables.map((table) => table.records.get(id)).find((record) => record?.isPresent)?.model;
  }

  /**
   * A live query for view models. It emits once the store is open, and then after each event that changes the results
   * or edits one of them. It completes when the container closes, and errors if the container fails.
   */
  publisher<T extends object>(
    what: ModelType<T> | FetchDescriptor<T>,
    options?: FetchOptions<NoInfer<T>>,
  ): Observable<T[]> {
    return observeQuery(this.#store, descriptorFrom(what, options));
  }

  /** Makes changes as one: they are saved, sent and undone together, and if `block` throws, none of them stays. */
  transaction<T>(block: () => T): T {
    const store = this.#store;
    store.checkOpen("start a transaction");
    if (store.depth > 0) return block();
    store.commit();
    store.depth++;
    try {
      const result = block();
      if (!(result instanceof Promise)) return result;
      throw new MartletError(
        "async-transaction",
        "A transaction cannot wait. Await what you need first, then make the changes.",
      );
    } catch (error) {
      store.rollback();
      throw error;
    } finally {
      store.depth--;
      store.commit();
    }
  }

  /** Resolves once every change so far is on this device's disk. If it rejects, the changes are kept and retried. */
  save(): Promise<void> {
    return this.#session.save();
  }

  /** Discards the changes that have not been saved. With autosave on, those are the current event's. */
  rollback(): void {
    this.#store.rollback();
  }

  #select<T extends object>(descriptor: FetchDescriptor<T>): ModelRecord[] {
    const table = this.#store.tableFor(descriptor?.for);
    this.#store.checkOpen(`fetch ${table.entity.name}`);
    return fetchRecords(table, planFor(descriptor, table.entity));
  }
}
