import { languageTag } from "../format/locale.js";

/** A property's name, or a function that reads a value from a row. */
export type KeyPath<Row> = (keyof Row & string) | ((row: Row) => unknown);

/** Ascending or descending. */
export type SortOrder = "forward" | "reverse";

/** Orders rows by one of their values. It is plain data, so it can be kept in state. */
export interface KeyPathComparator<Row> {
  readonly keyPath: KeyPath<Row>;
  readonly order: SortOrder;
}

/** Makes a comparator, for a table's `sortOrder` and for `sortedUsing`. */
export function KeyPathComparator<Row>(
  keyPath: KeyPath<Row>,
  options?: { readonly order?: SortOrder },
): KeyPathComparator<Row> {
  return { keyPath, order: options?.order ?? "forward" };
}

/** The value that a key path names in a row. */
export function valueAt<Row>(row: Row, keyPath: KeyPath<Row>): unknown {
  return typeof keyPath === "function" ? keyPath(row) : row[keyPath];
}

const isMissing = (value: unknown): boolean => value == null || Number.isNaN(value);

/**
 * Swift's `sorted(using:)`: a sorted copy, in which each comparator breaks the ties of the one before. Text is ordered
 * as people expect ("file 2" before "File 10"), and missing values come first.
 */
export function sortedUsing<Row>(
  rows: Iterable<Row>,
  comparators: readonly KeyPathComparator<Row>[],
  options?: { readonly locale?: string },
): Row[] {
  const collator = new Intl.Collator(options?.locale && languageTag(options.locale), { numeric: true });
  const compare = (a: unknown, b: unknown): number => {
    if (isMissing(a) || isMissing(b)) return Number(isMissing(b)) - Number(isMissing(a));
    if (typeof a === "string" && typeof b === "string") return collator.compare(a, b);
    return (a as number) < (b as number) ? -1 : Number((a as number) > (b as number));
  };
  // Each value is read once, as reading observed rows costs more than comparing them.
  const keyPaths = comparators.map(({ keyPath }) => keyPath);
  const signs = comparators.map(({ order }) => (order === "reverse" ? -1 : 1));
  const keyed = Array.from(rows, (row) => ({ row, keys: keyPaths.map((keyPath) => valueAt(row, keyPath)) }));
  keyed.sort((a, b) => {
    let order = 0;
    for (let at = 0; order === 0 && at < signs.length; at++) order = signs[at] * compare(a.keys[at], b.keys[at]);
    return order;
  });
  return keyed.map(({ row }) => row);
}
