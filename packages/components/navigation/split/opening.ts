import { equalValues } from "martlet/core";
import type { Entry } from "../stack/entry.js";

/** What opened a column: a selection in the column before it, a link there, or both. It is a step in the history. */
export interface Opening {
  readonly selection: unknown;
  readonly entry: Entry | undefined;
}

/** The same opening if nothing differs, since the history tells steps apart by identity. */
export function openingOf(known: Opening | undefined, selection: unknown, entry: Entry | undefined): Opening {
  return known && known.entry === entry && equalValues(known.selection, selection) ? known : { selection, entry };
}
