// Format 1 on the device: the IndexedDB database "martlet-data:<store>", whose version is the format.
//   "updates"  Yjs updates as rows, under rising keys
//   "meta"     "epoch", which tells this database from a later one of the same name,
//              and "sentThrough", the key up to which a sync server has every row
import { FORMAT } from "../format.js";

export interface Row {
  update: Uint8Array;
  /** Whether it held edits that no server had when it was written. */
  isUnsent: boolean;
}

export function databaseName(store: string): string {
  return `martlet-data:${store}`;
}

export function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.addEventListener("success", () => resolve(request.result));
    request.addEventListener("error", () => reject(request.error));
  });
}

export function openDatabase(store: string): Promise<IDBDatabase> {
  const request = indexedDB.open(databaseName(store), FORMAT);
  request.addEventListener("upgradeneeded", () => {
    request.result.createObjectStore("updates", { autoIncrement: true });
    request.result.createObjectStore("meta").put(crypto.getRandomValues(new Uint32Array(4)).join("-"), "epoch");
  });
  return resultOf(request);
}

export async function deleteDatabase(store: string): Promise<void> {
  await resultOf(indexedDB.deleteDatabase(databaseName(store)));
}

/** Runs `work` in a transaction. The promise resolves with what it returns once that has reached the disk. */
export function transact<T>(
  database: IDBDatabase,
  mode: IDBTransactionMode,
  work: (updates: IDBObjectStore, meta: IDBObjectStore) => T,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(["updates", "meta"], mode, { durability: "strict" });
    transaction.addEventListener("abort", () => reject(transaction.error ?? new DOMException("Aborted", "AbortError")));
    try {
      const result = work(transaction.objectStore("updates"), transaction.objectStore("meta"));
      transaction.addEventListener("complete", () => resolve(result));
      // Without this, a page that is being left can end before the browser commits by itself. Never for a read:
      // Chromium then completes the transaction before a large value has arrived.
      if (mode === "readwrite") transaction.commit();
    } catch (error) {
      reject(error);
      transaction.abort();
    }
  });
}
