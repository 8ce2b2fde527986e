// Format 1 of a store, which is one Yjs document:
//   the map "model:<name>"  from a record's id to a map of its fields; a list is a Y.Array
//   the map "formats"       whose keys are the formats that have written to the store
//   the map "schemas"       whose keys are the app's schema versions that have written to it
// Versions are keys, not values, so that a merge can only raise them.
import type { Doc } from "yjs";

export const FORMAT = 1;

/** How new a store's data is, or the newest that an app understands. */
export interface Versions {
  format: number;
  schema: number;
}

/** Both are 0 for a store that nothing has written to. */
export function versionsOf(document: Doc): Versions {
  const highest = (name: string): number =>
    Math.max(0, ...Array.from(document.getMap(name).keys(), Number).filter(Number.isFinite));
  return { format: highest("formats"), schema: highest("schemas") };
}

export function stampVersions(document: Doc, schema: number): void {
  for (const [name, version] of [
    ["formats", FORMAT],
    ["schemas", schema],
  ] as const) {
    const versions = document.getMap(name);
    if (!versions.has(String(version))) versions.set(String(version), true);
  }
}

/** Calls `changed` before the document announces the update that changed a version. */
export function observeVersions(document: Doc, changed: () => void): void {
  for (const name of ["formats", "schemas"]) document.getMap(name).observe(changed);
}

export function isNewer(stored: Versions, known: Versions): boolean {
  return stored.format > known.format || stored.schema > known.schema;
}

/** How many rows a log of updates may have before they are merged. One more for each kilobyte spreads the cost evenly. */
export function rowsBeforeMerging(bytes: number): number {
  return 500 + bytes / 1000;
}
