// Format 1 on the server: one SQLite table of Yjs updates, in a file whose user_version is the format.
import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import Database from "libsql";
import { applyUpdate, Doc, encodeStateAsUpdate } from "yjs";
import { FORMAT, rowsBeforeMerging } from "../format.js";

/** The updates of every store. Several processes on one machine may share the file. */
export class UpdateTable {
  readonly #database: Database.Database;
  readonly #insert: Database.Statement;
  /** For each loaded store, how many more rows it may have before they are merged. */
  readonly #allowances = new Map<string, number>();

  constructor(path: string) {
    if (path !== ":memory:") mkdirSync(dirname(path), { recursive: true });
    const database = (this.#database = new Database(path));
    try {
      database.exec("PRAGMA busy_timeout = 5000");
      const [[format]] = database.prepare("PRAGMA user_version").raw().all() as [[number]];
      if (format > FORMAT) {
        throw new Error(`it has format ${format}, and this server knows only ${FORMAT}. Update Martlet`);
      }
      database.exec(`
        PRAGMA journal_mode = WAL;
        PRAGMA synchronous = FULL;
        CREATE TABLE IF NOT EXISTS updates (id INTEGER PRIMARY KEY AUTOINCREMENT, store TEXT NOT NULL, data BLOB NOT NULL);
        CREATE INDEX IF NOT EXISTS updates_by_store ON updates (store, id);
        PRAGMA user_version = ${FORMAT};`);
      this.#insert = database.prepare("INSERT INTO updates (store, data) VALUES (?, ?)");
    } catch (cause) {
      database.close();
      throw new Error(`Cannot use the database ${path}: ${(cause as Error).message}.`, { cause });
    }
  }

  load(store: string, document: Doc): void {
    const rows = this.#database.prepare("SELECT data FROM updates WHERE store = ? ORDER BY id").raw().all([store]);
    const updates = (rows as [ArrayBuffer][]).map(([data]) => new Uint8Array(data));
    document.transact(() => updates.forEach((update) => applyUpdate(document, update)));
    this.#allow(store, updates[0]?.length ?? 0, updates.length);
  }

  /** Returns once the update is on disk. */
  append(store: string, update: Uint8Array): void {
    this.#insert.run([store, Buffer.from(update)]);
    this.#allowances.set(store, (this.#allowances.get(store) ?? 0) - 1);
  }

  /** Merges from the table and not from memory, as another process may have added rows. */
  mergeIfLong(store: string): void {
    if ((this.#allowances.get(store) ?? 0) >= 0) return;
    const merge = (): void => {
      const document = new Doc();
      this.load(store, document);
      const whole = encodeStateAsUpdate(document);
      this.#allow(store, whole.length, 1);
      this.#database.prepare("DELETE FROM updates WHERE store = ?").run([store]);
      this.#insert.run([store, Buffer.from(whole)]);
    };
    this.#database.transaction(merge).immediate();
  }

  forget(store: string): void {
    this.#allowances.delete(store);
  }

  close(): void {
    this.#database.close();
  }

  #allow(store: string, bytes: number, rows: number): void {
    this.#allowances.set(store, rowsBeforeMerging(bytes) - rows);
  }
}
