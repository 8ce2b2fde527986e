import {
  ContainerBox,
  guidesOf,
  horizontalGuide,
  LayeredArrangement,
  LinearArrangement,
  splitViews,
  verticalGuide,
  View,
  type Alignment,
  type Content,
  type ContentOption,
  type HorizontalAlignment,
  type VerticalAlignment,
} from "martlet/core";
import { finiteOr } from "../common/checked-arguments.js";

/** Labelled arguments of a row or a column. */
export interface StackOptions<Align> {
  /** The guide on which the children line up across the stack. By default, their centres. */
  readonly alignment?: Align;
  /** The gap between every two neighbours. If it is left out, each pair decides its own. */
  readonly spacing?: number | null;
}

/** Labelled arguments of `ZStack`. */
export interface ZStackOptions {
  /** The guides on which the children line up. By default, their centres. */
  readonly alignment?: Alignment;
}

// Rows of a list usually ask for the same, and can then share one object.
let lastRow: LinearArrangement | undefined;
let lastColumn: LinearArrangement | undefined;

/** The arrangement of an `HStack`. */
export function rowArrangement({ alignment, spacing }: StackOptions<VerticalAlignment>): LinearArrangement {
  const guide = verticalGuide(alignment);
  const gap = finiteOr(spacing, undefined, "HStack's spacing");
  return lastRow?.guide === guide && lastRow.gap === gap
    ? lastRow
    : (lastRow = new LinearArrangement(true, guide, gap));
}

/** The arrangement of a `VStack`. */
export function columnArrangement({ alignment, spacing }: StackOptions<HorizontalAlignment>): LinearArrangement {
  const guide = horizontalGuide(alignment);
  const gap = finiteOr(spacing, undefined, "VStack's spacing");
  if (lastColumn?.guide !== guide || lastColumn.gap !== gap) lastColumn = new LinearArrangement(false, guide, gap);
  return lastColumn;
}

/** Views in a row. The least flexible are offered their share of the width first. */
export function HStack(options: StackOptions<VerticalAlignment> & ContentOption, ...content: Content[]): View;
export function HStack(...content: Content[]): View;
export function HStack(...args: unknown[]): View {
  const [options, content] = splitViews<StackOptions<VerticalAlignment>>(args);
  return new View(ContainerBox, rowArrangement(options), content);
}

/** Views in a column. For more than a few hundred rows, a `LazyVStack` or a `List` builds only those in sight. */
export function VStack(options: StackOptions<HorizontalAlignment> & ContentOption, ...content: Content[]): View;
export function VStack(...content: Content[]): View;
export function VStack(...args: unknown[]): View {
  const [options, content] = splitViews<StackOptions<HorizontalAlignment>>(args);
  return new View(ContainerBox, columnArrangement(options), content);
}

/** Views on top of each other, the first at the back. To size one by another, use `background` or `overlay`. */
export function ZStack(options: ZStackOptions & ContentOption, ...content: Content[]): View;
export function ZStack(...content: Content[]): View;
export function ZStack(...args: unknown[]): View {
  const [options, content] = splitViews<ZStackOptions>(args);
  return new View(ContainerBox, new LayeredArrangement(guidesOf(options.alignment)), content);
}
