import { equalValues, keyOf, type Binding } from "martlet/core";
import { tagOf, tagTrait } from "../controls/shared/tag.js";
import { buildRows } from "../lazy/folds.js";
import type { ScrollTarget } from "../scrolling/target.js";
import type { Column, Row } from "./list-parts.js";
import { rowTraitsKey } from "./row-traits.js";

/** Whether a selection, which is one value or a Set, holds this one. */
export function isChosen(selection: unknown, value: unknown): boolean {
  if (selection instanceof Set) return selection.has(value);
  return (
    selection !== undefined &&
    selection !== null &&
    (keyOf(selection) === keyOf(value) || equalValues(selection, value))
  );
}

/** A run of rows up to this long is built to ask each for its value. Beyond it, untagged rows stand for their ids. */
const MOST_BUILT = 500;

/** Writes a list's selection as clicks and keys ask. */
export class Selector {
  /** The item that a range is extended from. It is no index, since those change as sections are built. */
  private anchor: ScrollTarget | undefined;

  constructor(private readonly column: Column) {}

  private get binding(): Binding<unknown> | undefined {
    return this.column.props.selection;
  }

  get allowsMany(): boolean {
    return this.binding?.wrappedValue instanceof Set;
  }

  select(row: Row, mode: "only" | "toggle" | "extend"): void {
    const { binding } = this;
    const { choice, cell } = row;
    if (!binding || !choice) return;
    const old = binding.wrappedValue;
    const from = mode === "extend" && this.anchor ? this.column.indexOf(this.anchor.node, this.anchor.row) : -1;
    if (!(old instanceof Set)) {
      if (!isChosen(old, choice.value)) this.write(choice.value);
    } else if (from >= 0) {
      this.selectRange(Math.min(from, cell.index), Math.max(from, cell.index) + 1);
    } else {
      const values = new Set<unknown>(mode === "toggle" ? old : []);
      if (!values.delete(choice.value)) values.add(choice.value);
      this.anchor = this.column.cells.items.targetAt(cell.index);
      this.write(values);
    }
  }

  selectRange(start: number, guessedEnd: number): void {
    const { column } = this;
    const end = this.unfoldRange(start, guessedEnd);
    const { cells } = column;
    const usesTags = column.rows.some((row) => row.children[0].trait(tagTrait) || row.traits.isSelectionDisabled);
    const values = new Set<unknown>();
    for (let index = start; index < Math.min(end, cells.items.count); index++) {
      const span = cells.items.spanAt(index);
      if (span.block.role !== "row") continue;
      if (span.rows && !usesTags && end - start > MOST_BUILT) {
        values.add(span.rows.data.idAt(index - span.start));
        continue;
      }
      for (const member of column.cellAt(index).members) {
        const choice = member.trait(rowTraitsKey).isSelectionDisabled ? undefined : tagOf(member, column);
        if (choice) values.add(choice.value);
      }
    }
    // The rows that were built only to be asked are given back.
    column.rearrange();
    this.write(values);
  }

  /** Builds the sections and groups of rows among a range of items, and returns where the range then ends. */
  private unfoldRange(start: number, end: number): number {
    const { column } = this;
    const { count, spans } = column.cells.items;
    const inRange = spans.filter((span) => span.start >= start && span.start < end);
    const folds = inRange.flatMap((span) => span.fold ?? []);
    const groups = inRange.filter(({ rows }) => rows && column.cells.lookInto(rows));
    if (folds.length + groups.length === 0) return end;
    column.unfold(() => folds.forEach((fold) => buildRows(fold.rows, fold.first, fold.end)));
    return this.unfoldRange(start, end + column.cells.items.count - count);
  }

  private write(value: unknown): void {
    this.column.run(() => void ((this.binding as Binding<unknown>).wrappedValue = value));
  }
}
