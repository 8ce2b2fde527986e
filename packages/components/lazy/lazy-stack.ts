import {
  caseOf,
  defaultGuideValue,
  gapBetween,
  horizontalGuide,
  splitViews,
  verticalGuide,
  View,
  type Box,
  type Content,
  type ContentOption,
  type Guide,
  type HorizontalAlignment,
  type Proposed,
  type VerticalAlignment,
} from "martlet/core";
import { finiteOr } from "../common/checked-arguments.js";
import { LazyBox, type LazyProps, type LinePlacer } from "./lazy-box.js";
import type { Line } from "./strip.js";

/** The parts of sections that stay in view while their section does. */
export type PinnedScrollableViews =
  "sectionHeaders" | "sectionFooters" | readonly ("sectionHeaders" | "sectionFooters")[];

/** Labelled arguments of `LazyVStack` and `LazyHStack`. */
export interface LazyStackOptions<Alignment> {
  readonly alignment?: Alignment;
  /** The gap between views. By default each pair of neighbours decides. */
  readonly spacing?: number | null;
  readonly pinnedViews?: PinnedScrollableViews;
}

/** What the lazy stacks and grids share. */
export interface LazyStackProps extends LazyProps {
  readonly name: string;
  readonly guide: Guide;
  readonly spacing: number | undefined;
}

/** The props that these options stand for. */
export function lazyProps(name: string, guide: Guide, options: LazyStackOptions<unknown>): LazyStackProps {
  const parts = { sectionHeaders: "header", sectionFooters: "footer" };
  const pinned = [options.pinnedViews ?? []].flat().map((part) => caseOf(parts, part, "pinned view"));
  const given = options.spacing ?? undefined;
  return {
    name,
    guide,
    spacing: given === undefined ? undefined : finiteOr(given, 8, `${name}'s spacing`),
    isVertical: guide.axis === "horizontal",
    pinsHeaders: pinned.includes("header"),
    pinsFooters: pinned.includes("footer"),
  };
}

/** A lazy container whose lines are one item each. */
export class LazyStackBox<Props extends LazyStackProps = LazyStackProps> extends LazyBox<Props> {
  override get name(): string {
    return this.props.name;
  }

  override accepts(next: View): boolean {
    return (next.props as Props).name === this.props.name;
  }

  /** What each view is offered across the axis. */
  protected get offer(): Proposed {
    return this.breadth;
  }

  private gap(before: Box | undefined, after: Box | undefined): number {
    return before && after ? (this.props.spacing ?? gapBetween(before.spacing(), after.spacing(), this.axis)) : 0;
  }

  override gapBetween(before: Line | undefined, after: Line | undefined): number {
    return this.gap(before?.cells[0].boxes.at(-1), after?.cells[0].boxes[0]);
  }

  override extentOf({ cells: [{ boxes }] }: Line): number {
    let extent = 0;
    for (let at = 0; at < boxes.length; at++) {
      extent += this.along(this.ask(boxes[at], this.offer)) + (at > 0 ? this.gap(boxes[at - 1], boxes[at]) : 0);
    }
    return extent;
  }

  protected override placeLine({ cells: [cell] }: Line, put: LinePlacer): void {
    const { guide, isVertical } = this.props;
    const { offer } = this;
    const { boxes } = cell;
    const line = defaultGuideValue(guide, this.size);
    for (let at = 0, along = 0; at < boxes.length; at++) {
      const box = boxes[at];
      const size = this.ask(box, offer);
      const own = isVertical
        ? box.guideValue(guide, size, offer, undefined)
        : box.guideValue(guide, size, undefined, offer);
      put(box, cell, along, line - own, size, offer);
      along += this.along(size) + this.gap(box, boxes[at + 1]);
    }
  }
}

/**
 * A column that builds its rows only when they are about to be seen. Put it in a `ScrollView`.
 *
 * ```ts
 * ScrollView(LazyVStack(ForEach(range(0, 10_000), (n) => Text(`Row ${n}`))));
 * ```
 *
 * It takes all the width that it is offered. The browser's Find sees only the rows that are built.
 */
export function LazyVStack(options: LazyStackOptions<HorizontalAlignment> & ContentOption, ...content: Content[]): View;
export function LazyVStack(...content: Content[]): View;
export function LazyVStack(...args: unknown[]): View {
  const [options, content] = splitViews<LazyStackOptions<HorizontalAlignment>>(args);
  return new View(LazyStackBox, lazyProps("LazyVStack", horizontalGuide(options.alignment), options), content);
}

/** A row that builds its views only when they are about to be seen. Put it in a horizontal `ScrollView`. */
export function LazyHStack(options: LazyStackOptions<VerticalAlignment> & ContentOption, ...content: Content[]): View;
export function LazyHStack(...content: Content[]): View;
export function LazyHStack(...args: unknown[]): View {
  const [options, content] = splitViews<LazyStackOptions<VerticalAlignment>>(args);
  return new View(LazyStackBox, lazyProps("LazyHStack", verticalGuide(options.alignment), options), content);
}
