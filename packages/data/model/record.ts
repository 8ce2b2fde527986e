import { isTracking, MartletError, Source, warnOnce, Watcher } from "martlet/core";
import { findEntity, type Entity, type Field } from "./entity.js";
import { copyOut, hold, isList, isSame, Reference, type Held } from "./values.js";
import { workingCopy } from "./working-copy.js";

/** The part of a store that keeps the records of one model class. */
export interface RecordOwner {
  /** Gives a stored record its model and values. */
  load(record: ModelRecord): void;
  /** Throws if the change is not allowed. Otherwise inserts the models that `value` brings with it. */
  willSet(record: ModelRecord, field: Field, value: Held): Held;
  didSet(record: ModelRecord, field: Field): void;
}

/** What a field that holds an object hands out, until the field changes. */
interface Shown {
  value: unknown;
  /** Notices when a model in the list is deleted, restored or moved elsewhere. */
  watcher?: Watcher;
}

const RECORD = /* @__PURE__ */ Symbol("record");

let device = "";
let lastTime = 0;
let sequence = 0;

/** Identifiers sort by the time they were made, which gives unsorted queries the same order on every device. */
function newIdentifier(): string {
  device ||= crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
  const now = Date.now();
  if (now > lastTime) [lastTime, sequence] = [now, 0];
  return lastTime.toString(36).padStart(9, "0") + (sequence++).toString(36).padStart(4, "0") + device;
}

/** The state behind one model. It outlives deletion, so that undo brings back the same instance. */
export class ModelRecord extends Reference {
  owner: RecordOwner | undefined;
  /** Whether it is in its owner's store now. */
  isPresent = false;
  /** Undefined until a stored record is first used, and while a new model's constructor runs. */
  instance: object | undefined;
  values: Held[] = [];
  /** What the class gives the fields that the store lacks. */
  defaults: Held[] | undefined;
  /** The record with the same unique value that this one was merged into. */
  successor: ModelRecord | undefined;

  #presence: Source | undefined;
  #sources: (Source | undefined)[] | undefined;
  #shown: (Shown | undefined)[] | undefined;
  #editing: Shown | undefined;

  constructor(
    readonly entity: Entity,
    public id: string = newIdentifier(),
  ) {
    super();
  }

  get model(): object {
    if (!this.instance) this.owner?.load(this);
    return this.instance as object;
  }

  /** Whether it is in a store, as an observable read. */
  readPresence(): boolean {
    if (isTracking()) (this.#presence ??= new Source(this.entity.name)).track();
    return this.isPresent;
  }

  setPresence(isPresent: boolean): void {
    this.isPresent = isPresent;
    this.#presence?.changed();
  }

  peek(field: Field): Held {
    if (!this.instance) this.owner?.load(this);
    return this.values[field.index];
  }

  get(field: Field): unknown {
    this.#track(field);
    const value = this.values[field.index];
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Date) return new Date(value);
    if (value instanceof ModelRecord) return this.#shows(field, value) ? value.model : undefined;
    return ((this.#shown ??= this.entity.slots())[field.index] ??= this.#show(field, value)).value;
  }

  set(field: Field, value: unknown): void {
    this.store(field, holdValue(value, field));
  }

  /** Changes a field, and the other side of its relationship to match. */
  store(field: Field, value: Held): void {
    const old = this.peek(field);
    if (isSame(old, value)) return;
    if (this.owner && this.isPresent) value = this.owner.willSet(this, field, value);
    this.replace(field, value);
    if (this.isPresent) this.owner?.didSet(this, field);
    this.relink(field, old);
  }

  /** Changes a field alone, and tells its readers. */
  replace(field: Field, value: Held): void {
    this.values[field.index] = value;
    const shown = this.#shown?.[field.index];
    if (shown && shown !== this.#editing) this.#discard(field, shown);
    this.#sources?.[field.index]?.changed();
  }

  /** Makes the inverses of a field agree with it, given what it held before. */
  relink(field: Field, old: Held): void {
    const before = recordsIn(old);
    const after = recordsIn(this.values[field.index]);
    if (before.length === 0 && after.length === 0) return;
    // Most changes are at the end of a list, so the unchanged start is skipped.
    let start = 0;
    while (start < before.length && before[start] === after[start]) start++;
    for (const other of before.slice(start)) if (!after.includes(other)) other.#unlink(this, field);
    for (const other of after.slice(start)) other.#link(this, field);
  }

  /** The field of `other` that mirrors a field of this record. */
  inverseOn(other: ModelRecord, field: Field): Field | undefined {
    if (field.inverse) return other.entity.find(field.inverse);
    return other.entity.fields.find(
      ({ inverse, related }) => inverse === field.name && (!related || related() === this.entity.type),
    );
  }

  #link(from: ModelRecord, field: Field): void {
    const inverse = from.inverseOn(this, field);
    if (!inverse || !(this.instance || this.isPresent)) return;
    const value = this.peek(inverse);
    const linked = from.successor ?? from;
    if (!isList(value)) this.store(inverse, linked);
    else if (!value.includes(linked)) this.store(inverse, [...value, linked]);
  }

  #unlink(from: ModelRecord, field: Field): void {
    const inverse = from.inverseOn(this, field);
    if (!inverse || !(this.instance || this.isPresent)) return;
    const value = this.peek(inverse);
    if (value === from) this.store(inverse, undefined);
    else if (isList(value))
      this.store(
        inverse,
        value.filter((element) => element !== from),
      );
  }

  /** Deleted models are hidden. So is one that two devices moved to different lists, from the list that lost. */
  #shows(field: Field, other: ModelRecord): boolean {
    if (!other.readPresence()) return !other.owner && other.instance !== undefined;
    const inverse = field.inverse ? other.entity.find(field.inverse) : undefined;
    if (!inverse) return true;
    const value = other.peek(inverse);
    other.#track(inverse);
    return isList(value) || value === this;
  }

  /** The records that a field shows now. */
  related(field: Field): ModelRecord[] {
    return recordsIn(this.peek(field)).filter((other) => this.#shows(field, other));
  }

  #track(field: Field): void {
    if (isTracking()) ((this.#sources ??= this.entity.slots())[field.index] ??= new Source(field.label)).track();
  }

  #show(field: Field, value: Held): Shown {
    const shown: Shown = { value: undefined };
    const copy = copyOut(this.#visible(field, value, shown), (reference) => (reference as ModelRecord).model) as object;
    const didRead = (): void => this.#track(field);
    const didChange = (): void => this.#storeCopy(field, shown, copy);
    shown.value = copy instanceof Uint8Array ? copy : workingCopy(copy, { didRead, didChange });
    return shown;
  }

  #visible(field: Field, value: Held, shown: Shown): Held {
    if (!isList(value) || !value.some((element) => element instanceof ModelRecord)) return value;
    shown.watcher ??= new Watcher({
      sourceChanged: () => {
        if (shown !== this.#editing) this.replace(field, this.values[field.index]);
      },
    });
    // Two devices that move the same model each add it, so a merged list can hold it twice.
    const isVisible = (element: Held): boolean => element instanceof ModelRecord && this.#shows(field, element);
    return shown.watcher.run(() => [...new Set(value)].filter(isVisible));
  }

  #storeCopy(field: Field, shown: Shown, copy: object): void {
    if (this.#shown?.[field.index] !== shown) {
      warnOnce(
        "stale-value",
        `${field.label} has changed since it was read, so a change to the old value is not stored. Read the field again.`,
      );
      return;
    }
    this.#editing = shown;
    try {
      this.set(field, copy);
      this.#visible(field, this.values[field.index], shown);
    } catch (error) {
      this.#discard(field, shown);
      throw error;
    } finally {
      this.#editing = undefined;
    }
  }

  #discard(field: Field, shown: Shown): void {
    shown.watcher?.stop();
    if (this.#shown) this.#shown[field.index] = undefined;
  }
}

const NONE: readonly ModelRecord[] = [];

export function recordsIn(value: Held): readonly ModelRecord[] {
  if (value instanceof ModelRecord) return [value];
  return isList(value) ? value.filter((element) => element instanceof ModelRecord) : NONE;
}

export function holdValue(value: unknown, field: Field): Held {
  return hold(value, field.label, findRecord);
}

export function bindRecord(model: object, record: ModelRecord): void {
  Object.defineProperty(model, RECORD, { value: record, writable: true });
}

/** A model's record. It is made on demand, as a constructor may hand out `this` before it has finished. */
function findRecord(model: object): ModelRecord | undefined {
  const record = (model as { [RECORD]?: ModelRecord })[RECORD];
  if (record) return record;
  const entity = findEntity(model.constructor);
  if (!entity) return undefined;
  const made = new ModelRecord(entity);
  bindRecord(model, made);
  return made;
}

export function recordOf(model: object): ModelRecord {
  const isObject = typeof model === "object" && model !== null;
  const record = isObject ? findRecord(model) : undefined;
  if (record) return record;
  const what = isObject ? `An instance of ${model.constructor?.name ?? "Object"}` : `A value of type ${typeof model}`;
  throw new MartletError(
    "not-a-model",
    `${what} is not a model. Make it with new, from a class marked @Model("Name").`,
  );
}
