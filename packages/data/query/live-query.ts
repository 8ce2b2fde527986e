import { MartletError, untracked, Watcher, type WatcherOwner } from "martlet/core";
import type { ModelRecord } from "../model/record.js";
import type { Table, TableListener } from "../store/table.js";
import type { Plan, SortValue } from "./descriptor.js";

interface Match {
  readonly record: ModelRecord;
  /** What it is sorted by. Undefined while the record does not match. */
  keys: readonly SortValue[] | undefined;
}

const NO_KEYS: readonly SortValue[] = [];
/** With more changed rows than this, sorting afresh is cheaper than moving each. */
const MOST_MOVES = 64;

function evaluate({ filter, keysOf }: Plan, record: ModelRecord): Match["keys"] {
  if (filter && !filter(record.model)) return undefined;
  return keysOf ? keysOf(record.model) : NO_KEYS;
}

function comparing(plan: Plan): (a: Match, b: Match) => number {
  return (a, b) => plan.compare(a.keys ?? NO_KEYS, b.keys ?? NO_KEYS) || (a.record.id < b.record.id ? -1 : 1);
}

/** The records that a plan selects now. */
export function fetchRecords(table: Table, plan: Plan): ModelRecord[] {
  const matches: Match[] = [];
  untracked(() => {
    for (const record of table.records.values()) {
      const keys = record.isPresent ? evaluate(plan, record) : undefined;
      if (keys) matches.push({ record, keys });
    }
  });
  return matches
    .sort(comparing(plan))
    .slice(plan.start, plan.end)
    .map(({ record }) => record);
}

/** One record in a live query. It watches what the filter and the sort keys read of it. */
class Row implements Match, WatcherOwner {
  keys: Match["keys"];
  watcher: Watcher | undefined;

  constructor(
    readonly record: ModelRecord,
    private readonly query: LiveQuery,
  ) {}

  sourceChanged(): void {
    this.query.markStale(this);
  }
}

/** Whoever shows a {@link LiveQuery}. */
export interface LiveQueryOwner {
  /** Called during a write that may have changed the results, so it should only take note. */
  resultsMayChange(): void;
  /** Called when a field of a matching model changes, whether or not the query reads that field. */
  matchEdited?(): void;
  report(error: MartletError): void;
}

/** The results of a query, kept current at a cost that follows the number of changed records. */
export class LiveQuery {
  readonly #rows = new Map<ModelRecord, Row>();
  readonly #stale = new Set<Row>();
  readonly #compare: (a: Match, b: Match) => number;
  #sorted: Row[] = [];
  /** The models of `#sorted`. Copying this is far cheaper than visiting every row. */
  #models: object[] = [];
  #results: object[] = [];
  #hasReported = false;

  constructor(
    private readonly table: Table,
    private readonly plan: Plan,
    private readonly owner: LiveQueryOwner,
  ) {
    this.#compare = comparing(plan);
    for (const record of table.records.values()) if (record.isPresent) this.#stale.add(this.#row(record));
    table.listeners.add(this.#listener);
  }

  /** The models. It is the same array for as long as it has the same members in the same order. */
  results(): object[] {
    if (this.#stale.size === 0) return this.#results;
    const rows = [...this.#stale];
    this.#stale.clear();
    const hasMoved = untracked(() => (rows.length > MOST_MOVES ? this.#resort(rows) : this.#move(rows)));
    if (!hasMoved) return this.#results;
    const results = this.#models.slice(this.plan.start, this.plan.end);
    const old = this.#results;
    if (results.length !== old.length || results.some((model, index) => model !== old[index])) this.#results = results;
    return this.#results;
  }

  markStale(row: Row): void {
    this.#stale.add(row);
    this.owner.resultsMayChange();
  }

  dispose(): void {
    this.table.listeners.delete(this.#listener);
    for (const row of this.#rows.values()) row.watcher?.stop();
    this.#rows.clear();
    this.#stale.clear();
  }

  readonly #listener: TableListener = (record, isEdit) => {
    if (!isEdit) this.markStale(this.#row(record));
    else if (this.#rows.get(record)?.keys) this.owner.matchEdited?.();
  };

  #row(record: ModelRecord): Row {
    let row = this.#rows.get(record);
    if (!row) this.#rows.set(record, (row = new Row(record, this)));
    return row;
  }

  #evaluate(row: Row): Match["keys"] {
    if (!row.record.isPresent) {
      row.watcher?.stop();
      this.#rows.delete(row.record);
      return undefined;
    }
    if (!this.plan.filter && !this.plan.keysOf) return NO_KEYS;
    try {
      return (row.watcher ??= new Watcher(row)).run(() => evaluate(this.plan, row.record));
    } catch (cause) {
      const message = `A query's filter or sort threw ${String(cause)}, so a ${this.table.entity.name} is left out.`;
      if (!this.#hasReported) this.owner.report(new MartletError("query-threw", message, { cause }));
      this.#hasReported = true;
      return undefined;
    }
  }

  #resort(rows: Row[]): boolean {
    const changed = new Set(rows);
    const kept = this.#sorted.filter((row) => !changed.has(row));
    for (const row of rows) row.keys = this.#evaluate(row);
    this.#sorted = kept.concat(rows.filter((row) => row.keys)).sort(this.#compare);
    this.#models = this.#sorted.map((row) => row.record.model);
    return true;
  }

  #move(rows: Row[]): boolean {
    let hasMoved = false;
    for (const row of rows) {
      const keys = this.#evaluate(row);
      const old = row.keys;
      if (keys && old ? this.plan.compare(keys, old) === 0 : keys === old) continue;
      hasMoved = true;
      if (old) {
        const index = this.#placeOf(row);
        this.#sorted.splice(index, 1);
        this.#models.splice(index, 1);
      }
      row.keys = keys;
      if (keys) {
        const index = this.#placeOf(row);
        this.#sorted.splice(index, 0, row);
        this.#models.splice(index, 0, row.record.model);
      }
    }
    return hasMoved;
  }

  /** Where a row is, or belongs. */
  #placeOf(row: Row): number {
    let low = 0;
    let high = this.#sorted.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#sorted[middle] === row) return middle;
      if (this.#compare(this.#sorted[middle], row) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
