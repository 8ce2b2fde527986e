import { applyUpdate, encodeStateAsUpdate, type Doc } from "yjs";
import { rowsBeforeMerging } from "../format.js";
import { databaseName, openDatabase, transact, type Row } from "./database.js";

/** Whoever keeps a {@link DeviceLog}. */
export interface DeviceLogOwner {
  /** Whether the document may hold edits that no server has. */
  hasUnsent(): boolean;
  /** The log holds such edits, from an earlier visit or another tab. */
  foundUnsent(): void;
  /** A write or a read failed, or, with `undefined`, writing works again. */
  setFailure(error: unknown): void;
  /** Another tab has deleted the database, or is moving it to a newer format. */
  lost(reason: "evicted" | "newer"): void;
}

const FIRST_RETRY = 500;
const LONGEST_RETRY = 30_000;

/**
 * Keeps a document in IndexedDB as a log of updates, which every tab appends to and reads.
 * Tabs tell each other only that the log has grown. Were they to send the updates themselves, one tab could save an
 * edit that builds on another's that never reached the disk.
 */
export class DeviceLog {
  readonly #channel: BroadcastChannel;
  readonly #listening = new AbortController();
  #database: IDBDatabase | undefined;
  #epoch: unknown;
  #unwritten: Uint8Array[] = [];
  /** The document has every row up to this key. */
  #readThrough = 0;
  #sentThrough = 0;
  #rows = 0;
  #bytes = 0;
  #lastTask: Promise<unknown> = Promise.resolve();
  #nextWrite: Promise<void> | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #retryDelay = FIRST_RETRY;
  #isClosed = false;

  constructor(
    private readonly store: string,
    private readonly document: Doc,
    private readonly owner: DeviceLogOwner,
  ) {
    this.#channel = new BroadcastChannel(databaseName(store));
    this.#channel.addEventListener("message", ({ data }) => (data === "evicted" ? owner.lost(data) : this.#catchUp()));
    const { signal } = this.#listening;
    // A frozen or cached page misses messages.
    globalThis.document?.addEventListener("visibilitychange", () => this.#catchUp(), { signal });
    addEventListener("pagehide", () => this.#writeAtOnce(), { signal });
    addEventListener("beforeunload", (event) => this.#retry !== undefined && event.preventDefault(), { signal });
  }

  /** Tells the tabs that have a store open to let go of it. */
  static announceEviction(store: string): void {
    const channel = new BroadcastChannel(databaseName(store));
    // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a channel has no target origin
    channel.postMessage("evicted");
    channel.close();
  }

  get hasUnwritten(): boolean {
    return this.#unwritten.length > 0;
  }

  /** Applies the rows that the document lacks. */
  read(): Promise<void> {
    return this.#enqueue((database) => this.#read(database));
  }

  append(update: Uint8Array): void {
    this.#unwritten.push(update);
    // While the disk is failing, the timer retries: a write for every keystroke would only fail as often.
    if (!this.#retry) this.flush().catch(() => {});
  }

  /** Resolves once everything appended so far is on disk. */
  flush(): Promise<void> {
    this.#nextWrite ??= this.#lastTask.then(() => {
      this.#nextWrite = undefined;
      return this.#enqueue((database) => this.#write(database)).then(
        () => this.#didWrite(),
        (error: unknown) => this.#didFailToWrite(error),
      );
    });
    return this.#nextWrite;
  }

  /** Notes that a server has all that the document holds. If the note is lost, the edits only count as unsent. */
  markSent(): void {
    this.#enqueue(async (database) => {
      const through = this.#readThrough;
      if (through <= this.#sentThrough || this.owner.hasUnsent()) return;
      await transact(database, "readwrite", (_updates, meta) => meta.put(through, "sentThrough"));
      this.#sentThrough = through;
    }).catch(() => {});
  }

  /** Lets go of the database. With `keepsEdits`, what has not been written yet gets one last try. */
  close(keepsEdits: boolean): void {
    if (keepsEdits) this.#writeAtOnce();
    this.#isClosed = true;
    clearTimeout(this.#retry);
    this.#listening.abort();
    this.#channel.close();
    this.#database?.close();
  }

  /** Runs tasks one at a time. One that finds the database closed under it gets a second try on a new connection. */
  #enqueue(task: (database: IDBDatabase) => Promise<void>): Promise<void> {
    const run = async (): Promise<void> => task(await this.#connect());
    const result = this.#lastTask.then(run).catch((error: unknown) => {
      if (!isConnectionLost(error)) throw error;
      this.#database?.close();
      this.#database = undefined;
      return run();
    });
    this.#lastTask = result.catch(() => {});
    return result;
  }

  async #connect(): Promise<IDBDatabase> {
    if (this.#isClosed) throw new Error("The store is closed");
    if (this.#database) return this.#database;
    const database = await openDatabase(this.store);
    database.addEventListener("versionchange", ({ newVersion }) => {
      this.owner.lost(newVersion === null ? "evicted" : "newer");
      database.close();
    });
    const { result: epoch } = await transact(database, "readonly", (_updates, meta) => meta.get("epoch"));
    if (this.#isClosed) database.close();
    if (this.#epoch !== undefined && this.#epoch !== epoch) {
      // The browser has cleared the database. Later updates would be useless without the ones that it held.
      this.#readThrough = this.#sentThrough = this.#rows = this.#bytes = 0;
      this.append(encodeStateAsUpdate(this.document));
    }
    this.#epoch = epoch;
    return (this.#database = database);
  }

  async #read(database: IDBDatabase): Promise<void> {
    const unread = IDBKeyRange.lowerBound(this.#readThrough, true);
    const requests = await transact(database, "readonly", (updates, meta) => ({
      keys: updates.getAllKeys(unread),
      rows: updates.getAll(unread),
      count: updates.count(),
      sentThrough: meta.get("sentThrough"),
    }));
    const keys = requests.keys.result as number[];
    const rows = requests.rows.result as Row[];
    if (this.#isClosed || rows.length === 0) return;
    this.document.transact(() => rows.forEach(({ update }) => applyUpdate(this.document, update)), this);
    if (requests.count.result === rows.length) this.#bytes = rows[0].update.length;
    this.#rows = requests.count.result;
    this.#readThrough = keys[keys.length - 1];
    this.#sentThrough = (requests.sentThrough.result as number | undefined) ?? 0;
    if (rows.some((row, index) => row.isUnsent && keys[index] > this.#sentThrough)) this.owner.foundUnsent();
  }

  async #write(database: IDBDatabase): Promise<void> {
    const batch = this.#unwritten.slice();
    if (batch.length === 0) return;
    const added = await transact(database, "readwrite", (updates) => this.#add(updates, batch));
    this.#unwritten.splice(0, batch.length);
    this.#rows += batch.length;
    this.#bytes ||= batch[0].length;
    if (added[0].result === this.#readThrough + 1) this.#readThrough += batch.length;
    else this.#catchUp();
    // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a channel has no target origin
    if (!this.#isClosed) this.#channel.postMessage("grown");
    // A merge that fails leaves the rows as they were, and is tried again after the next write.
    if (this.#needsMerging()) this.#enqueue((current) => this.#merge(current)).catch(() => {});
  }

  #add(updates: IDBObjectStore, batch: Uint8Array[]): IDBRequest<IDBValidKey>[] {
    const isUnsent = this.owner.hasUnsent();
    return batch.map((update) => updates.add({ update, isUnsent } satisfies Row));
  }

  #needsMerging(): boolean {
    return this.#rows > rowsBeforeMerging(this.#bytes);
  }

  async #merge(database: IDBDatabase): Promise<void> {
    await this.#read(database);
    if (this.#isClosed || !this.#needsMerging()) return;
    const whole = encodeStateAsUpdate(this.document);
    const [added] = await transact(database, "readwrite", (updates) => {
      updates.delete(IDBKeyRange.upperBound(this.#readThrough));
      return this.#add(updates, [whole]);
    });
    if (added.result === this.#readThrough + 1) this.#readThrough++;
    this.#rows = 1;
    this.#bytes = whole.length;
  }

  /** For when there is no time to wait for a turn. A row that ends up written twice does no harm. */
  #writeAtOnce(): void {
    if (!this.#database || this.#unwritten.length === 0) return;
    transact(this.#database, "readwrite", (updates) => this.#add(updates, this.#unwritten)).catch(() => {});
  }

  #catchUp(): void {
    this.read().catch((error: unknown) => this.#isClosed || this.owner.setFailure(error));
  }

  #didWrite(): void {
    clearTimeout(this.#retry);
    this.#retry = undefined;
    this.#retryDelay = FIRST_RETRY;
    this.owner.setFailure(undefined);
  }

  #didFailToWrite(error: unknown): never {
    if (!this.#isClosed) {
      clearTimeout(this.#retry);
      this.#retry = setTimeout(() => this.flush().catch(() => {}), this.#retryDelay);
      this.#retryDelay = Math.min(this.#retryDelay * 2, LONGEST_RETRY);
      this.owner.setFailure(error);
    }
    throw error;
  }
}

/** A closed connection throws `InvalidStateError`. Chromium aborts what was running, and Safari says `UnknownError`. */
function isConnectionLost(error: unknown): boolean {
  return error instanceof DOMException && ["InvalidStateError", "AbortError", "UnknownError"].includes(error.name);
}
