import { describeValue, MartletError } from "martlet/core";
import type { Entity, ModelType } from "../model/entity.js";

/** The direction of a sort. */
export type SortOrder = "forward" | "reverse";

/** A value that can be sorted by. A missing one comes first. */
export type Sortable = string | number | boolean | Date | undefined | null;

/** The name of a property that can be sorted by, or a function that computes such a value. */
export type SortKey<T> =
  { [Key in keyof T & string]-?: T[Key] extends Sortable ? Key : never }[keyof T & string] | ((model: T) => Sortable);

/** A key and a direction. `Key` is a property's name, or a function of the model. */
export interface SortDescriptor<Key> {
  readonly key: Key;
  readonly order: SortOrder;
}

/** Pairs a sort key with a direction: `SortDescriptor("due", { order: "reverse" })`. */
export function SortDescriptor<const Name extends string>(
  key: Name,
  options?: { order?: SortOrder },
): SortDescriptor<Name>;
export function SortDescriptor<T>(
  key: (model: T) => Sortable,
  options?: { order?: SortOrder },
): SortDescriptor<(model: T) => Sortable>;
export function SortDescriptor(
  key: unknown,
  { order = "forward" }: { order?: SortOrder } = {},
): SortDescriptor<unknown> {
  return { key, order };
}

/** One or more keys to sort by. Later ones decide between models that the earlier ones find equal. */
export type Sorting<T> = SortKey<T> | SortDescriptor<SortKey<T>> | readonly (SortKey<T> | SortDescriptor<SortKey<T>>)[];

/** Which models to take, and in what order. The labels of SwiftData's `@Query` and `FetchDescriptor` both work. */
export interface FetchOptions<T> {
  /** Keeps the models for which it is true. A live query runs it again when anything that it read changes. */
  filter?: (model: T) => boolean;
  /** The same as `filter`. */
  predicate?: (model: T) => boolean;
  /** Without it, models come in the order in which they were made. Text sorts as a person would sort it. */
  sort?: Sorting<T>;
  /** The same as `sort`. */
  sortBy?: Sorting<T>;
  /** The direction of each key that has none of its own. */
  order?: SortOrder;
  /** The most models to return. */
  fetchLimit?: number;
  /** How many matching models to skip. */
  fetchOffset?: number;
}

/** A model class, with which of its models to take. */
export interface FetchDescriptor<T extends object> extends FetchOptions<T> {
  readonly for: ModelType<T>;
}

/** Describes a fetch: `FetchDescriptor(Trip, { predicate: (trip) => trip.isBooked, sortBy: ["start"] })`. */
export function FetchDescriptor<T extends object>(
  type: ModelType<T>,
  options?: FetchOptions<NoInfer<T>>,
): FetchDescriptor<T> {
  return { ...options, for: type };
}

export function descriptorFrom<T extends object>(
  what: ModelType<T> | FetchDescriptor<T>,
  options?: FetchOptions<T>,
): FetchDescriptor<T> {
  return typeof what === "function" ? FetchDescriptor(what, options) : what;
}

export type SortValue = string | number | undefined;

/** A descriptor, checked and ready to run. */
export interface Plan {
  filter: ((model: object) => boolean) | undefined;
  /** Undefined if there is nothing to sort by. */
  keysOf: ((model: object) => SortValue[]) | undefined;
  compare(this: void, a: readonly SortValue[], b: readonly SortValue[]): number;
  start: number;
  end: number;
}

let collator: Intl.Collator | undefined;

export function planFor<T extends object>(descriptor: FetchDescriptor<T>, entity: Entity): Plan {
  const refuse = (label: string, value: unknown, remedy: string): never => {
    throw new MartletError(
      "invalid-query",
      `A query for ${entity.name} has the ${label} ${describeValue(value)}. ${remedy}`,
    );
  };
  const { fetchLimit = Infinity, fetchOffset = 0, order: defaultOrder = "forward" } = descriptor;
  for (const [label, count] of Object.entries({ fetchLimit, fetchOffset })) {
    if (!(count >= 0) || Math.floor(count) !== count) refuse(label, count, "Use a whole number from 0 up.");
  }
  const filter = descriptor.filter ?? descriptor.predicate;
  if (filter !== undefined && typeof filter !== "function") refuse("filter", filter, "Use a function of the model.");

  const sorting = [descriptor.sort ?? descriptor.sortBy ?? []].flat().map((item: unknown) => {
    const { key, order } =
      typeof item === "object" ? (item as SortDescriptor<unknown>) : { key: item, order: defaultOrder };
    if (order !== "forward" && order !== "reverse") refuse("order", order, 'Use "forward" or "reverse".');
    const sign = order === "reverse" ? -1 : 1;
    if (typeof key === "function") return { sign, read: key as (model: object) => unknown };
    const name = String(key);
    if (!entity.find(name) && !entity.isTransient(name) && !(name in (entity.type.prototype as object))) {
      refuse("sort key", key, `Its fields are ${entity.fields.map((field) => field.name).join(", ")}.`);
    }
    return { sign, read: (model: object): unknown => Reflect.get(model, name) };
  });

  return {
    filter: filter as Plan["filter"],
    keysOf: sorting.length > 0 ? (model) => sorting.map(({ read }) => sortValue(read(model))) : undefined,
    compare(a, b) {
      for (let index = 0; index < sorting.length; index++) {
        const order = compareValues(a[index], b[index]);
        if (order !== 0) return order * sorting[index].sign;
      }
      return 0;
    },
    start: fetchOffset,
    end: fetchOffset + fetchLimit,
  };
}

function sortValue(value: unknown): SortValue {
  if (typeof value === "string") return value;
  const number = value === null ? NaN : Number(value);
  return Number.isNaN(number) ? undefined : number;
}

/** A total order, even where an older version left another type in a field: missing, then numbers, then text. */
function compareValues(a: SortValue, b: SortValue): number {
  if (a === b) return 0;
  if (a === undefined || b === undefined) return a === undefined ? -1 : 1;
  if (typeof a === "number") return typeof b === "number" && a > b ? 1 : -1;
  return typeof b === "number" ? 1 : (collator ??= new Intl.Collator(undefined, { numeric: true })).compare(a, b);
}
