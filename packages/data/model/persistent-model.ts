import type { ModelContext } from "../store/context.js";
import type { Table } from "../store/table.js";
import { recordOf } from "./record.js";

/** Identifies a record within its store, on every device. */
export type PersistentIdentifier = string;

// The id is declared apart from the class, so that a model may replace it with a field of its own.
export interface PersistentModel {
  /** The same as `persistentModelID`, unless the class declares an `id` of its own. */
  readonly id: string;
}

/** The base of model classes. It adds no stored field; it gives TypeScript the members that every model has. */
export abstract class PersistentModel {
  /** What `modelContext.model({ for })` finds this model by. A unique attribute replaces it on insertion. */
  get persistentModelID(): PersistentIdentifier {
    return recordOf(this).id;
  }

  /** The context that this model is in, if any. */
  get modelContext(): ModelContext | undefined {
    const record = recordOf(this);
    return record.readPresence() ? (record.owner as Table).store.context : undefined;
  }

  /** Whether this model was in a context and has been deleted, here or on another device. */
  get isDeleted(): boolean {
    const record = recordOf(this);
    return !record.readPresence() && record.owner !== undefined;
  }
}
