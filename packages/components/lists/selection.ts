import { equalValues, keyOf, type Binding } from "martlet/core";
import { tagOf, tagTrait } from "../controls/shared/tag.js";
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
  /** The item that a range is extended from. */
  private anchor: number | undefined;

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
    if (!(old instanceof Set)) {
      if (!isChosen(old, choice.value)) this.write(choice.value);
    } else if (mode === "extend" && this.anchor !== undefined) {
      this.selectRange(Math.min(this.anchor, cell.index), Math.max(this.anchor, cell.index) + 1);
    } else {
      const values = new Set<unknown>(mode === "toggle" ? old : []);
      if (!values.delete(choice.value)) values.add(choice.value);
      this.anchor = cell.index;
      this.write(values);
    }
  }

  selectRange(start: number, end: number): void {
    const { column } = this;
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

  private write(value: unknown): void {
    this.column.run(() => void ((this.binding as Binding<unknown>).wrappedValue = value));
  }
}
