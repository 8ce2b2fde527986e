import { MartletError } from "martlet/core";
import { Array as SharedArray, Map as SharedMap, type YEvent, type YMapEvent } from "yjs";
import type { Entity, Field } from "../model/entity.js";
import { instantiate } from "../model/model.js";
import { holdValue, ModelRecord, type RecordOwner } from "../model/record.js";
import { copyOut, decode, encode, isSame, type Held } from "../model/values.js";
import { patchList } from "./list-patch.js";
import type { MigrationStage, RecordMigration } from "./schema.js";
import type { Store } from "./store.js";

/** Told of each record that comes, goes or is edited. */
export type TableListener = (record: ModelRecord, isEdit: boolean) => void;

/** The records of one model class, and their place in the store's document. */
export class Table implements RecordOwner {
  readonly shared: SharedMap<unknown>;
  readonly records = new Map<string, ModelRecord>();
  readonly listeners = new Set<TableListener>();
  /**
   * Migrating never writes: two devices that migrate apart would overwrite each other's later edits. Instead, a field
   * written after a migration has that version in its key, and is laid over the migrated older fields.
   */
  readonly #generations: { suffix: string; migrate?: RecordMigration }[] = [{ suffix: "" }];

  constructor(
    readonly store: Store,
    readonly entity: Entity,
    stages: readonly MigrationStage[],
  ) {
    this.shared = store.document.getMap(`model:${entity.name}`);
    for (const { toVersion, migrate = {} } of stages) {
      if (!Object.hasOwn(migrate, entity.name)) continue;
      this.#generations.push({ suffix: `@${toVersion}`, migrate: migrate[entity.name] });
    }
  }

  /** Takes in what the document holds now, and follows it from here on. */
  start(): void {
    for (const id of this.shared.keys()) this.refresh(this.record(id));
    this.shared.observeDeep((events, { origin }) => {
      if (origin === this.store || this.store.state.peek() !== "open") return;
      for (const event of events) for (const id of this.#changedBy(event)) this.refresh(this.record(id));
    });
  }

  /** The record with an id. One that the store lacks is made absent, since another device may yet send it. */
  record(id: string): ModelRecord {
    let record = this.records.get(id);
    if (!record) {
      record = new ModelRecord(this.entity, id);
      record.owner = this;
      this.records.set(id, record);
    }
    return record;
  }

  setPresence(record: ModelRecord, isPresent: boolean): void {
    if (record.isPresent === isPresent) return;
    record.setPresence(isPresent);
    for (const listener of this.listeners) listener(record, false);
  }

  load(record: ModelRecord): void {
    instantiate(record);
    const stored = this.#read(record);
    for (const { name, index } of this.entity.fields) {
      if (stored?.has(name)) record.values[index] = stored.get(name);
      else (record.defaults ??= [])[index] = record.values[index];
    }
  }

  /** Brings a record into line with the document, except for changes that are still to be written there. */
  refresh(record: ModelRecord): void {
    const change = this.store.changes.get(record);
    if (change === "whole") return;
    const isPresent = this.shared.get(record.id) instanceof SharedMap;
    const stored = isPresent && record.instance ? this.#read(record) : undefined;
    let isEdited = isPresent && !stored;
    for (const field of stored ? this.entity.fields : []) {
      const value = stored?.has(field.name) ? stored.get(field.name) : record.defaults?.[field.index];
      if (change?.has(field) || isSame(value, record.values[field.index])) continue;
      record.replace(field, value);
      isEdited = true;
    }
    if (record.isPresent !== isPresent) this.setPresence(record, isPresent);
    else if (isEdited) for (const listener of this.listeners) listener(record, true);
  }

  willSet(record: ModelRecord, field: Field, value: Held): Held {
    this.store.checkWritable(`change ${field.label}`);
    if (field.isUnique) {
      throw new MartletError(
        "unique-attribute",
        `${field.label} is unique, so it identifies the record and cannot change. Insert a new ${record.entity.name} and delete this one.`,
      );
    }
    return this.store.adopt(value);
  }

  didSet(record: ModelRecord, field: Field): void {
    this.store.noteChange(record, field);
    for (const listener of this.listeners) listener(record, true);
  }

  /** Writes some of a record's fields, or else its insertion or deletion, to the document. */
  write(record: ModelRecord, change: Set<Field> | "whole"): void {
    const stored = this.shared.get(record.id);
    if (!record.isPresent) {
      if (change === "whole") this.shared.delete(record.id);
      return;
    }
    const target = stored instanceof SharedMap ? (stored as SharedMap<unknown>) : new SharedMap<unknown>();
    if (target !== stored) this.shared.set(record.id, target);
    const { suffix } = this.#generations[this.#generations.length - 1];
    for (const field of change === "whole" ? this.entity.fields : change) {
      const key = field.name + suffix;
      const value = encode(record.values[field.index]);
      const old = target.get(key);
      if (!Array.isArray(value)) target.set(key, value);
      else if (old instanceof SharedArray) patchList(old as SharedArray<unknown>, value);
      else target.set(key, SharedArray.from(value));
    }
  }

  #changedBy(event: YEvent<SharedMap<unknown>>): Iterable<string> {
    if (event.target !== this.shared) return [String(event.path[0])];
    return (event as YMapEvent<unknown>).keysChanged as Set<string>;
  }

  #read(record: ModelRecord): Map<string, Held> | undefined {
    const stored = this.shared.get(record.id);
    if (!(stored instanceof SharedMap)) return undefined;
    let fields = new Map<string, Held>();
    for (const { suffix, migrate } of this.#generations) {
      if (migrate && fields.size > 0) fields = this.#migrate(fields, migrate);
      (stored as SharedMap<unknown>).forEach((value, key) => {
        if (suffix ? !key.endsWith(suffix) : key.includes("@")) return;
        const plain: unknown = value instanceof SharedArray ? value.toArray() : value;
        fields.set(key.slice(0, key.length - suffix.length), decode(plain, this.store.resolve));
      });
      // Within each generation, so that a later migration finds the field under its present name.
      for (const { name, originalName } of this.entity.fields) {
        if (originalName && !fields.has(name) && fields.has(originalName)) fields.set(name, fields.get(originalName));
      }
    }
    return fields;
  }

  #migrate(fields: Map<string, Held>, migrate: RecordMigration): Map<string, Held> {
    try {
      const copy = copyOut(Object.fromEntries(fields), (reference) => reference) as Record<string, unknown>;
      migrate(copy);
      const held = (name: string): Held =>
        holdValue(copy[name], { name, index: 0, label: `${this.entity.name}.${name}` });
      return new Map(Object.keys(copy).map((name) => [name, held(name)]));
    } catch (cause) {
      const message = `The migration of a ${this.entity.name} threw ${String(cause)}. The stored record is unchanged.`;
      this.store.report(new MartletError("migration-failed", message, { cause }));
      return fields;
    }
  }
}
