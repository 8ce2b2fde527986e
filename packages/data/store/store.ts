import { Cell, describeValue, MartletError } from "martlet/core";
import { Subject } from "rxjs";
import { Doc } from "yjs";
import { stampVersions } from "../format.js";
import { entityOf, type Entity, type Field } from "../model/entity.js";
import { bindRecord, ModelRecord, recordsIn } from "../model/record.js";
import { isList, type Held } from "../model/values.js";
import type { ModelContext } from "./context.js";
import { entitiesOf, type MigrationStage, type Schema } from "./schema.js";
import { Table } from "./table.js";

/** Where a container is in its life. Only an `"open"` one can be read. */
export type ModelContainerState = "opening" | "open" | "failed" | "closed" | "evicted";

/** The records of a container, and the changes to them that its document does not have yet. */
export class Store {
  readonly document = new Doc();
  readonly tables = new Map<string, Table>();
  /** The fields to write for each record. `"whole"` stands for its insertion or deletion. */
  readonly changes = new Map<ModelRecord, Set<Field> | "whole">();
  readonly state = new Cell<ModelContainerState>("ModelContainer.state", "opening");
  readonly stateChanges = new Subject<void>();
  readonly failure = new Cell<MartletError | undefined>("ModelContainer.error", undefined);
  readonly hasChanges = new Cell("ModelContext.hasChanges", false);
  context!: ModelContext;
  isAutosaveEnabled = true;
  /** Why nothing may be changed now, if that is so. */
  readOnlyReason: () => string | undefined = () => undefined;
  /** Told what each commit is about to write. */
  willCommit: ((changes: Store["changes"]) => void) | undefined;
  /** How many transactions are running. Nothing is written until the outermost ends. */
  depth = 0;
  #isScheduled = false;

  constructor(
    readonly name: string,
    readonly schema: Schema,
    stages: readonly MigrationStage[],
    readonly report: (error: MartletError) => void,
  ) {
    for (const entity of entitiesOf(schema)) this.tables.set(entity.name, new Table(this, entity, stages));
  }

  readonly resolve = (model: string, id: string): ModelRecord | undefined => this.tables.get(model)?.record(id);

  setState(state: ModelContainerState): void {
    this.state.set(state);
    this.stateChanges.next();
  }

  tableFor(type: unknown): Table {
    return this.#table(entityOf(type));
  }

  checkOpen(action: string): void {
    const state = this.state.peek();
    if (state === "open") return;
    const remedy =
      state === "opening" ? "is still opening. Await container.ready first" : `is ${state}. Make a new container`;
    throw new MartletError("store-not-open", `Cannot ${action}: the store "${this.name}" ${remedy}.`);
  }

  checkWritable(action: string): void {
    if (this.state.peek() !== "opening") this.checkOpen(action);
    const reason = this.readOnlyReason();
    if (reason) throw new MartletError("read-only", `Cannot ${action}: the store "${this.name}" ${reason}.`);
  }

  noteChange(record: ModelRecord, field?: Field): void {
    const change = this.changes.get(record);
    if (!field) this.changes.set(record, "whole");
    else if (change !== "whole") this.changes.set(record, (change ?? new Set<Field>()).add(field));
    this.hasChanges.set(true);
    this.scheduleCommit();
  }

  /** Everything that one event changes becomes one update and one step of undo. */
  scheduleCommit(): void {
    if (this.#isScheduled || !this.isAutosaveEnabled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      if (this.isAutosaveEnabled) this.commit();
    });
  }

  commit(): void {
    if (this.changes.size === 0 || this.depth > 0 || this.state.peek() !== "open") return;
    const changes = new Map(this.changes);
    this.changes.clear();
    this.willCommit?.(changes);
    this.document.transact(() => {
      stampVersions(this.document, this.schema.version);
      for (const [record, change] of changes) (record.owner as Table).write(record, change);
    }, this);
    this.hasChanges.set(false);
  }

  rollback(): void {
    const records = [...this.changes.keys()];
    this.changes.clear();
    for (const record of records) (record.owner as Table).refresh(record);
    this.hasChanges.set(false);
  }

  /** Inserts the new models that a field's value refers to. */
  adopt(value: Held): Held {
    const strangers = recordsIn(value).filter((record) => (record.owner as Table | undefined)?.store !== this);
    if (strangers.length === 0) return value;
    this.insert(strangers);
    return withSuccessors(value);
  }

  /** Inserts records with the new ones they refer to: all of them, or none if one is at fault. */
  insert(roots: readonly ModelRecord[]): void {
    const identifiers = new Map<ModelRecord, string>();
    const visit = (record: ModelRecord): void => {
      if (identifiers.has(record)) return;
      const table = this.#table(record.entity);
      if (record.owner && record.owner !== table) {
        throw new MartletError(
          "other-context",
          `This ${record.entity.name} belongs to another container. Insert a copy of it.`,
        );
      }
      if (!record.isPresent) identifiers.set(record, identifierFor(record));
    };
    for (const root of roots) visit(root.successor ?? root);
    for (const record of identifiers.keys()) {
      for (const value of record.values) {
        for (const other of recordsIn(withSuccessors(value))) {
          // A deleted model is not brought back by being referred to.
          if ((other.owner as Table | undefined)?.store !== this) visit(other);
        }
      }
    }

    const returning = new Set<ModelRecord>();
    for (const [record, id] of identifiers) {
      const table = this.#table(record.entity);
      const existing = table.records.get(id);
      if (existing) returning.add(existing);
      if (existing && existing !== record) record.successor = existing;
      else table.records.set(id, Object.assign(record, { id, owner: table }));
    }
    for (const record of identifiers.keys()) this.#place(record);
    for (const record of returning) for (const field of record.entity.fields) record.relink(field, undefined);
  }

  #place(source: ModelRecord): void {
    const record = source.successor ?? source;
    const table = record.owner as Table;
    if (record !== source && source.instance) {
      bindRecord(source.instance, record);
      if (!record.instance || !record.isPresent) record.instance = source.instance;
    }
    for (const field of record.entity.fields) {
      const value = withSuccessors(source.values[field.index]);
      if (value === record.values[field.index]) continue;
      record.replace(field, value);
      table.didSet(record, field);
    }
    this.noteChange(record);
    table.setPresence(record, true);
  }

  /** Deletes records by their delete rules: all of them, or none if a rule denies it. */
  delete(roots: readonly ModelRecord[]): void {
    const doomed = new Set(roots.filter((record) => record.isPresent));
    const related = (record: ModelRecord, rule: string): [Field, ModelRecord][] =>
      record.entity.fields
        .filter((field) => field.deleteRule === rule)
        .flatMap((field) => record.related(field).map((other): [Field, ModelRecord] => [field, other]));
    for (const record of doomed) for (const [, other] of related(record, "cascade")) doomed.add(other);
    for (const record of doomed) {
      const [field] = related(record, "deny").find(([, other]) => !doomed.has(other)) ?? [];
      if (!field) continue;
      throw new MartletError(
        "delete-denied",
        `Cannot delete a ${record.entity.name}: ${field.label} has the rule "deny" and is not empty. Empty it first.`,
      );
    }
    this.#dropFromLists(doomed);
    for (const record of doomed) {
      this.noteChange(record);
      (record.owner as Table).setPresence(record, false);
    }
  }

  /** Deleted records are hidden wherever they are referred to. This only keeps inverse lists from filling with them. */
  #dropFromLists(doomed: Set<ModelRecord>): void {
    const lists = new Map<ModelRecord, Set<Field>>();
    for (const record of doomed) {
      for (const field of record.entity.fields) {
        for (const other of recordsIn(record.peek(field))) {
          const inverse = other.isPresent && !doomed.has(other) ? record.inverseOn(other, field) : undefined;
          if (inverse) lists.set(other, (lists.get(other) ?? new Set<Field>()).add(inverse));
        }
      }
    }
    for (const [record, fields] of lists) {
      for (const field of fields) {
        const list = record.peek(field);
        if (!isList(list)) continue;
        record.replace(
          field,
          list.filter((element) => !doomed.has(element as ModelRecord)),
        );
        record.owner?.didSet(record, field);
      }
    }
  }

  #table(entity: Entity): Table {
    const table = this.tables.get(entity.name);
    if (table?.entity === entity) return table;
    throw new MartletError(
      "unknown-model",
      `The store "${this.name}" has no model ${entity.name}. Add the class to the container's \`for\`.`,
    );
  }
}

function identifierFor(record: ModelRecord): string {
  const field = record.entity.fields.find(({ isUnique }) => isUnique);
  if (!field) return record.id;
  const value = record.values[field.index];
  if (typeof value === "string" || typeof value === "number") return `${record.entity.name}=${value}`;
  throw new MartletError(
    "unique-attribute",
    `${field.label} is unique, so it must be a string or a number, not ${describeValue(value)}.`,
  );
}

function withSuccessors(value: Held): Held {
  if (value instanceof ModelRecord) return value.successor ?? value;
  return isList(value) && recordsIn(value).some((record) => record.successor) ? value.map(withSuccessors) : value;
}
