import { Cell, MartletError } from "martlet/core";
import { FORMAT, isNewer, observeVersions, stampVersions, versionsOf } from "../format.js";
import { databaseName, deleteDatabase } from "./database.js";
import { DeviceLog, type DeviceLogOwner } from "./device-log.js";
import type { MigrationStage } from "./schema.js";
import type { Store } from "./store.js";

/** A store from opening to closing: it loads and migrates the document, and keeps it on the device. */
export class Session implements DeviceLogOwner {
  readonly ready: Promise<void>;
  readonly saveError = new Cell<MartletError | undefined>("ModelContext.saveError", undefined);
  /** Whether the document may hold edits that no server has. */
  readonly mayHaveUnsent = new Cell("hasUnsentChanges", false);
  /** The connection to a sync server, as the origin of the updates that it applies. */
  remote: object | undefined;
  /** Told that there are edits to send. */
  didFindUnsent: (() => void) | undefined;
  #log: DeviceLog | undefined;
  #settle!: { resolve(): void; reject(error: unknown): void };

  constructor(
    readonly store: Store,
    private readonly stages: readonly MigrationStage[],
    private readonly isPersistent: boolean,
  ) {
    this.ready = new Promise((resolve, reject) => (this.#settle = { resolve, reject }));
    // A failure is reported anyway, so nobody has to await this.
    this.ready.catch(() => {});
  }

  open(): void {
    const { document } = this.store;
    observeVersions(document, () => {
      if (isNewer(versionsOf(document), { format: FORMAT, schema: this.store.schema.version })) this.lost("newer");
    });
    if (!this.isPersistent) return this.#start();
    this.#load().catch((cause: unknown) => {
      if (cause instanceof DOMException && cause.name === "VersionError") return this.lost("newer");
      const message = `The store "${this.store.name}" could not be opened, and is left as it was: ${String(cause)}`;
      this.#fail(new MartletError("open-failed", message, { cause }));
    });
  }

  async save(): Promise<void> {
    const { store } = this;
    // Inside a transaction, this lets it end first.
    if (store.state.peek() === "opening" || store.depth > 0) await this.ready;
    store.checkOpen("save");
    store.commit();
    await this.#log?.flush().catch((cause: unknown) => {
      throw this.#saveFailure(cause);
    });
  }

  async close(): Promise<void> {
    const { store } = this;
    await this.ready.catch(() => {});
    if (store.state.peek() !== "open") return;
    if (!store.isAutosaveEnabled) store.rollback();
    do await this.save();
    while (store.changes.size > 0 || this.#log?.hasUnwritten);
    this.#end("closed");
  }

  async evict(): Promise<void> {
    this.lost("evicted");
    if (!this.isPersistent) return;
    DeviceLog.announceEviction(this.store.name);
    await deleteDatabase(this.store.name);
  }

  markSent(): void {
    if (!this.mayHaveUnsent.peek()) return;
    this.mayHaveUnsent.set(false);
    this.#log?.markSent();
  }

  hasUnsent(): boolean {
    return this.mayHaveUnsent.peek();
  }

  foundUnsent(): void {
    this.mayHaveUnsent.set(true);
    this.didFindUnsent?.();
  }

  setFailure(cause: unknown): void {
    const wasFailing = this.saveError.peek() !== undefined;
    const error = cause === undefined ? undefined : this.#saveFailure(cause);
    this.saveError.set(error);
    if (error && !wasFailing) this.store.report(error);
  }

  lost(reason: "evicted" | "newer"): void {
    const { store } = this;
    if (reason === "newer") {
      const message = `The store "${store.name}" was written by a newer version of this app, and is left as it is. Reload to update.`;
      return this.#fail(new MartletError("newer-store", message));
    }
    this.#end("evicted");
    store.changes.clear();
    store.hasChanges.set(false);
    this.mayHaveUnsent.set(false);
    for (const table of store.tables.values())
      for (const record of table.records.values()) table.setPresence(record, false);
  }

  async #load(): Promise<void> {
    const { store } = this;
    const log = (this.#log = new DeviceLog(store.name, store.document, this));
    const load = async (): Promise<void> => {
      await log.read();
      if (store.state.peek() !== "opening") return;
      this.#start();
      // A failure here is reported and retried like that of any other save.
      await log.flush().catch(() => {});
    };
    // Tabs that open together take turns, so that only the first of them migrates.
    const needsTurn = this.stages.some((stage) => stage.didMigrate) && "locks" in navigator;
    await (needsTurn ? navigator.locks.request(databaseName(store.name), load) : load());
  }

  #start(): void {
    const { store } = this;
    for (const table of store.tables.values()) table.start();
    store.document.on("update", (update, origin) => {
      if (store.state.peek() !== "open" || (origin === this.#log && origin !== undefined)) return;
      if (origin !== this.remote) this.mayHaveUnsent.set(true);
      this.#log?.append(update);
    });
    store.state.set("open");
    if (!this.#migrate()) return;
    store.scheduleCommit();
    store.setState("open");
    this.#settle.resolve();
  }

  #migrate(): boolean {
    const { store } = this;
    const stored = versionsOf(store.document).schema;
    const due = this.stages.filter((stage) => stage.didMigrate && stored > 0 && stage.toVersion > stored);
    if (due.length === 0) return true;
    store.depth++;
    try {
      for (const stage of due) stage.didMigrate?.(store.context);
    } catch (cause) {
      store.rollback();
      const message = `The migration of the store "${store.name}" threw ${String(cause)}. The store is left as it was.`;
      this.#fail(new MartletError("migration-failed", message, { cause }));
      return false;
    } finally {
      store.depth--;
    }
    store.document.transact(() => {
      stampVersions(store.document, store.schema.version);
      store.commit();
    }, store);
    store.context.undoManager?.removeAllActions();
    return true;
  }

  #fail(error: MartletError): void {
    const state = this.store.state.peek();
    if (state !== "opening" && state !== "open") return;
    this.store.failure.set(error);
    this.#settle.reject(error);
    this.#end("failed");
    this.store.report(error);
  }

  #end(state: "failed" | "closed" | "evicted"): void {
    this.#log?.close(state === "failed");
    this.saveError.set(undefined);
    this.store.setState(state);
    this.#settle.reject(
      new MartletError("store-not-open", `The store "${this.store.name}" was ${state} before it opened.`),
    );
  }

  #saveFailure(cause: unknown): MartletError {
    const isFull = cause instanceof DOMException && cause.name === "QuotaExceededError";
    const reason = isFull ? "the device has no room left" : String(cause);
    return new MartletError(
      isFull ? "storage-full" : "save-failed",
      `The store "${this.store.name}" could not be saved: ${reason}. The changes are kept in memory and will be tried again.`,
      { cause },
    );
  }
}
