import type { Binding, Box, RowNode, EnvironmentKey } from "martlet/core";
import type { LazyBox, LazyProps } from "../lazy/lazy-box.js";
import type { Cell } from "../lazy/cells.js";
import type { ListLook } from "./list-style.js";
import type { RowTraits } from "./row-traits.js";

/** What a list's column of rows is told. */
export interface ListProps extends LazyProps {
  readonly look: ListLook;
  readonly isForm: boolean;
  readonly isTable: boolean;
  /** One value or none, or a Set of them. */
  readonly selection: Binding<unknown> | undefined;
}

/** A list's column, as its rows and their gestures see it. */
export interface Column extends LazyBox<ListProps> {
  /** The rows that are built, in order. */
  readonly rows: readonly Row[];
  /** The row that has the list's tab stop. */
  current: Row | undefined;
  /** The row whose swipe actions show. */
  swiped: Row | undefined;
  /** Displaces rows while one is dragged. */
  displace: ((row: Row, position: number) => number) | undefined;
  /** Responds to a click on a row that can be selected. */
  selectByClick(row: Row, event: MouseEvent): void;
}

/** A row of a list, as its gestures and the list's keys see it. */
export interface Row extends Box {
  readonly column: Column;
  readonly cell: Cell;
  readonly traits: RowTraits;
  /** The element of a `ForEach` that it shows. */
  readonly element: RowNode | undefined;
  /** What it stands for in a selection, if it can be selected. */
  readonly choice: { readonly value: unknown } | undefined;
  readonly isEditing: boolean;
  readonly canDelete: boolean;
  readonly canMove: boolean;
  /** Whether it is being dragged. */
  isLifted: boolean;
  delete(): void;
  /** Shows the buttons at one side and focuses the first, or with no side hides them. False if there are none. */
  reveal(edge: "leading" | "trailing" | undefined): boolean;
}

/** Set by a `Table`, whose rows bring their own cells. The list inside it clears it again for its content. */
export const isTableKey: EnvironmentKey<boolean> = { defaultValue: false };
