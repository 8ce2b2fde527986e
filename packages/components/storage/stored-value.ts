import {
  Cell,
  describeValue,
  equalValues,
  MartletError,
  observe,
  reportUncaught,
  snapshot,
  untracked,
  warnOnce,
  Watcher,
} from "martlet/core";
import type { StorageArea } from "./storage-area.js";
import { decode, encode } from "./stored-format.js";

const inUse = /* @__PURE__ */ new Map<string, StoredValue[]>();

/**
 * The live value of a key. Fields with equal defaults share one, so they see each other's deep changes at once.
 * Fields with different defaults each judge the stored text for themselves, as other tabs do.
 */
export class StoredValue {
  private readonly cell: Cell<unknown>;
  /** Reads the whole value, to hear of deep changes. */
  private readonly watcher = new Watcher(this);
  /** The stored text that the value stands for. */
  private text: string | null | undefined = undefined;
  private users = 0;
  private isReleased = false;
  private isSavePending = false;
  private isUnstorable = false;

  private constructor(
    private readonly area: StorageArea,
    private readonly key: string,
    private readonly defaultValue: unknown,
  ) {
    this.cell = new Cell<unknown>(key, undefined);
    this.reload();
    area.listen(key, this);
  }

  /** The value of `key`, which stays in step with storage until each caller has called `release`. */
  static retain(area: StorageArea, key: string, defaultValue: unknown): StoredValue {
    const id = `${area.name}:${key}`;
    const values = inUse.get(id) ?? [];
    let value = values.find((other) => equalValues(other.defaultValue, defaultValue));
    if (!value) inUse.set(id, [...values, (value = new StoredValue(area, key, snapshot(defaultValue)))]);
    value.users++;
    return value;
  }

  release(): void {
    if (--this.users > 0) return;
    if (this.isSavePending) this.save();
    this.isReleased = true;
    this.watcher.stop();
    this.area.stopListening(this.key, this);
    const id = `${this.area.name}:${this.key}`;
    const others = inUse.get(id)!.filter((other) => other !== this);
    if (others.length > 0) inUse.set(id, others);
    else inUse.delete(id);
  }

  get(): unknown {
    return this.cell.get();
  }

  set(value: unknown): void {
    this.cell.set(observe(value === undefined ? snapshot(this.defaultValue) : value));
    untracked(() => {
      if (value !== undefined) return this.save();
      this.isSavePending = false;
      this.watch();
      this.area.write(this.key, (this.text = null));
    });
  }

  /** Deep changes come in runs, such as a loop of pushes, so they are saved together. */
  sourceChanged(): void {
    if (this.isSavePending) return;
    this.isSavePending = true;
    queueMicrotask(() => {
      if (this.isSavePending) this.save();
    });
  }

  reload(): void {
    const text = this.area.read(this.key);
    if (text === this.text) return;
    this.text = text;
    this.isSavePending = false;
    this.cell.set(observe(this.valueIn(text)));
    this.watch();
  }

  private valueIn(text: string | null): unknown {
    try {
      if (text !== null) return decode(text, this.defaultValue);
    } catch (error) {
      warnOnce(
        "stored-value-unreadable",
        `"${this.key}" in ${this.area.name} holds ${describeValue(text)}, which cannot be used: ` +
          `${(error as Error).message}. The default applies, and the stored text stays until a value is set.`,
      );
    }
    return snapshot(this.defaultValue);
  }

  /** Depends on every part of the value, and returns a plain copy of it. */
  private watch(): unknown {
    // An action may set a field after its view has gone. That is saved, but leaves nothing watching.
    return this.isReleased ? snapshot(this.cell.peek()) : this.watcher.run(snapshot, this.cell.peek());
  }

  private save(): void {
    this.isSavePending = false;
    try {
      this.text = encode(this.watch(), this.defaultValue);
    } catch (cause) {
      const message =
        `"${this.key}" was not saved to ${this.area.name}: ${(cause as Error).message}. ` +
        `Store only JSON values and Dates. The value is kept in memory.`;
      if (!this.isUnstorable) reportUncaught(new MartletError("value-not-storable", message, { cause }));
      this.isUnstorable = true;
      return;
    }
    this.isUnstorable = false;
    this.area.write(this.key, this.text);
  }
}
