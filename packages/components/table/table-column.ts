import { ValueType, type Content } from "martlet/core";
import { finiteOr } from "../common/checked-arguments.js";
import type { TextContent } from "../text/text.js";
import type { KeyPath } from "./sorting.js";

/** How wide a column may be. Without an `ideal` it shares what the others leave. */
export interface ColumnWidth {
  readonly min: number;
  readonly ideal: number | undefined;
  readonly max: number;
}

/** Where a column's cells sit. `"numeric"` is trailing, with digits of equal width. */
export type TableColumnAlignment = "leading" | "center" | "trailing" | "numeric";

const USUAL_WIDTH: ColumnWidth = { min: 80, ideal: undefined, max: Infinity };

/** One column of a `Table`. */
export class TableColumnValue<Row> extends ValueType {
  /** @internal */
  constructor(
    readonly title: TextContent,
    readonly value: KeyPath<Row> | undefined,
    readonly content: ((row: Row) => Content) | undefined,
    readonly widths: ColumnWidth = USUAL_WIDTH,
    readonly cellAlignment: TableColumnAlignment = "leading",
  ) {
    super();
  }

  /** Fixes the column's width, or bounds it for people to resize. */
  width(
    width: number | { readonly min?: number; readonly ideal?: number; readonly max?: number },
  ): TableColumnValue<Row> {
    const given = typeof width === "number" ? { min: width, ideal: width, max: width } : width;
    const what = "A TableColumn's width";
    const ideal = finiteOr(given.ideal, undefined, what);
    const most = given.max === Infinity ? Infinity : finiteOr(given.max, Infinity, what);
    const min = Math.max(0, finiteOr(given.min, Math.min(USUAL_WIDTH.min, ideal ?? most, most), what));
    const widths = { min, ideal, max: Math.max(min, most) };
    return new TableColumnValue(this.title, this.value, this.content, widths, this.cellAlignment);
  }

  /** Sets where the column's heading and cells sit. */
  alignment(alignment: TableColumnAlignment): TableColumnValue<Row> {
    return new TableColumnValue(this.title, this.value, this.content, this.widths, alignment);
  }
}

/** One column of a `Table`. */
export type TableColumn<Row> = TableColumnValue<Row>;

/** Describes a column. With a `value` it can be sorted by, and shows that value as text unless it has content. */
export function TableColumn<Name extends string>(
  title: TextContent,
  options: { readonly value: Name },
): TableColumn<Record<Name, unknown>>;
export function TableColumn<Row>(
  title: TextContent,
  options: { readonly value: NoInfer<keyof Row & string> | ((row: Row) => unknown) },
  content?: (row: Row) => Content,
): TableColumn<Row>;
export function TableColumn<Row>(
  title: TextContent,
  options: {
    readonly value?: NoInfer<keyof Row & string> | ((row: Row) => unknown);
    readonly content: (row: Row) => Content;
  },
): TableColumn<Row>;
export function TableColumn<Row>(title: TextContent, content: (row: Row) => Content): TableColumn<Row>;
export function TableColumn<Row>(
  title: TextContent,
  second: { value?: KeyPath<Row>; content?: (row: Row) => Content } | ((row: Row) => Content),
  content?: (row: Row) => Content,
): TableColumn<Row> {
  return typeof second === "function"
    ? new TableColumnValue(title, undefined, second)
    : new TableColumnValue(title, second.value, content ?? second.content);
}
