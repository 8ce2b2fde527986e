import {
  ContainerBox,
  describeValue,
  extendView,
  guidesOf,
  horizontalGuide,
  splitViews,
  UnitPoint,
  verticalGuide,
  View,
  warnOnce,
  wrap,
  WrapperBox,
  type Alignment,
  type Axis,
  type AxisSet,
  type Content,
  type ContentOption,
  type HorizontalAlignment,
  type TraitKey,
  type VerticalAlignment,
} from "martlet/core";
import { finiteOr } from "../common/checked-arguments.js";
import { layoutOfArrangement, type LayoutView } from "../layout/custom-layout.js";
import { ANCHOR, COLUMN_GUIDE, GridRowNode, SPAN, UNSIZED } from "./cells.js";
import { GridArrangement } from "./grid-arrangement.js";

/** Labelled arguments of `Grid`. */
export interface GridOptions {
  /** Where a cell sits in its slot, unless its row, its column or the cell says otherwise. */
  readonly alignment?: Alignment;
  /** The gap between columns. */
  readonly horizontalSpacing?: number | null;
  /** The gap between rows. */
  readonly verticalSpacing?: number | null;
}

function arrangementFor({ alignment, horizontalSpacing, verticalSpacing }: GridOptions): GridArrangement {
  return new GridArrangement(
    guidesOf(alignment),
    finiteOr(horizontalSpacing, undefined, "Grid's horizontalSpacing"),
    finiteOr(verticalSpacing, undefined, "Grid's verticalSpacing"),
  );
}

/**
 * Views in rows and columns, each as large as its largest cell. A view outside a `GridRow` spans all the columns.
 * Every cell is built at once: for long data, use `LazyVGrid`.
 */
export function Grid(options: GridOptions & ContentOption, ...content: Content[]): View;
export function Grid(...content: Content[]): View;
export function Grid(...args: unknown[]): View {
  const [options, content] = splitViews<GridOptions>(args);
  return new View(ContainerBox, arrangementFor(options), content);
}

/** The layout of a `Grid`, for `AnyLayout`. */
export function GridLayout(options: GridOptions = {}): LayoutView {
  return layoutOfArrangement(arrangementFor(options));
}

/** A row of a `Grid`, with a cell for each view. Anywhere else it is a `Group`. */
export function GridRow(
  options: { readonly alignment?: VerticalAlignment } & ContentOption,
  ...content: Content[]
): View;
export function GridRow(...content: Content[]): View;
export function GridRow(...args: unknown[]): View {
  const [{ alignment }, content] = splitViews<{ alignment: VerticalAlignment }>(args);
  return new View(GridRowNode, alignment ? verticalGuide(alignment) : undefined, content);
}

/** Sets a cell's trait. Unlike other traits, one that is set twice is merged: `merge` gets the inner value first. */
class CellTraitBox extends WrapperBox<{
  key: TraitKey<unknown>;
  value: unknown;
  merge(inner: never, own: never): unknown;
}> {
  protected override propsChanged(): void {
    this.invalidateTraits();
  }

  override trait<T>(key: TraitKey<T>): T {
    const inner = super.trait(key);
    return key === this.props.key ? (this.props.merge(inner as never, this.props.value as never) as T) : inner;
  }
}

const innerWins = (inner: unknown, own: unknown): unknown => inner ?? own;
const unite = (inner: Axis[], own: Axis[]): Axis[] => [...inner, ...own];
const addSpans = (inner: number, own: number): number => (inner > 1 && own > 1 ? inner + own : Math.max(inner, own));

/** Far more than fit on any screen; a track is kept for each. */
const MOST_COLUMNS = 10_000;

declare module "martlet/core" {
  interface View {
    /** Makes a cell span several columns. */
    gridCellColumns(count: number): View;
    /** Puts this point of a cell on the same point of its slot, whatever the grid's alignment. */
    gridCellAnchor(anchor: UnitPoint): View;
    /** Sets the alignment of the whole column that this cell is in. */
    gridColumnAlignment(alignment: HorizontalAlignment): View;
    /** Keeps a flexible cell, such as a divider, from making the grid larger along these axes. */
    gridCellUnsizedAxes(axes: AxisSet): View;
  }
}

extendView({
  gridCellColumns(count: number): View {
    const isValid = Number.isInteger(count) && count >= 1 && count <= MOST_COLUMNS;
    if (!isValid) {
      const remedy = `Pass a whole number from 1 to ${MOST_COLUMNS}.`;
      warnOnce("invalid-span", `gridCellColumns is ${describeValue(count)}, and was ignored. ${remedy}`);
    }
    return wrap(this, CellTraitBox, { key: SPAN, value: isValid ? count : 1, merge: addSpans });
  },
  gridCellAnchor(anchor: UnitPoint): View {
    return wrap(this, CellTraitBox, { key: ANCHOR, value: UnitPoint(anchor), merge: innerWins });
  },
  gridColumnAlignment(alignment: HorizontalAlignment): View {
    return wrap(this, CellTraitBox, { key: COLUMN_GUIDE, value: horizontalGuide(alignment), merge: innerWins });
  },
  gridCellUnsizedAxes(axes: AxisSet): View {
    return wrap(this, CellTraitBox, { key: UNSIZED, value: [axes].flat(), merge: unite });
  },
});
