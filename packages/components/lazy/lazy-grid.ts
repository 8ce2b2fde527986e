import {
  DEFAULT_GAP,
  defaultGuideValue,
  describeValue,
  guidesOf,
  horizontalGuide,
  MartletError,
  splitViews,
  verticalGuide,
  View,
  type Axis,
  type Content,
  type ContentOption,
  type Guide,
  type HorizontalAlignment,
  type Proposed,
  type Size,
  type VerticalAlignment,
} from "martlet/core";
import { GridItem, lengthOf, tracksFor, type Track } from "./grid-item.js";
import type { LinePlacer } from "./lazy-box.js";
import { lazyProps, LazyStackBox, type LazyStackOptions, type LazyStackProps } from "./lazy-stack.js";
import type { Line } from "./strip.js";

interface GridProps extends LazyStackProps {
  readonly items: readonly GridItem[];
}

class LazyGridBox extends LazyStackBox<GridProps> {
  private tracks: Track[] = [];
  /** The last breadth that came from the cells, for want of a proposal. */
  private idealBreadth = NaN;

  override get allowsGroups(): boolean {
    return false;
  }

  override get perLine(): number {
    return Math.max(1, this.tracks.length);
  }

  override childAxis(): Axis | undefined {
    return undefined;
  }

  private tracksAt(room: Proposed): Track[] {
    const { items } = this.props;
    if (room !== undefined && room !== Infinity) return tracksFor(items, room, []);
    const ideals = this.firstBoxes(items.length).map((box) => this.across(box.sizeThatFits(undefined, undefined)));
    return tracksFor(items, undefined, ideals);
  }

  protected override breadthFor(proposed: Proposed): number {
    const breadth = Math.max(proposed ?? 0, lengthOf(this.tracksAt(proposed)));
    this.idealBreadth = proposed === undefined ? breadth : NaN;
    return breadth;
  }

  protected override placedBreadth(_size: Size, proposed: Proposed): number {
    return this.breadthFor(proposed);
  }

  /** Tracks are found again from the breadth that was reported, so those that overflowed can grow once more. */
  protected override prepare(breadth: number): void {
    this.tracks = this.tracksAt(breadth === this.idealBreadth ? undefined : breadth);
  }

  override gapBetween(before: Line | undefined, after: Line | undefined): number {
    return before && after ? (this.props.spacing ?? DEFAULT_GAP) : 0;
  }

  private trackOf({ index, block }: Line["cells"][number]): Track {
    return this.tracks[(index - block.start) % this.tracks.length];
  }

  override extentOf(line: Line): number {
    if (line.cells[0].block.role !== "row") return super.extentOf(line);
    let extent = 0;
    for (const cell of line.cells)
      extent = Math.max(extent, this.along(this.ask(cell.boxes[0], this.trackOf(cell).length)));
    return extent;
  }

  protected override placeLine(line: Line, put: LinePlacer): void {
    if (line.cells[0].block.role !== "row") return super.placeLine(line, put);
    const { guide, isVertical } = this.props;
    const sized = (breadth: number): Size =>
      isVertical ? { width: breadth, height: line.extent } : { width: line.extent, height: breadth };
    const origin = defaultGuideValue(guide, this.size) - defaultGuideValue(guide, sized(lengthOf(this.tracks)));
    const center = guidesOf(undefined);
    for (const cell of line.cells) {
      const [box] = cell.boxes;
      const { start, length, alignment } = this.trackOf(cell);
      const slot = sized(length);
      const size = box.sizeThatFits(slot.width, slot.height);
      const inSlot = (each: Guide): number =>
        defaultGuideValue(each, slot) - box.guideValue(each, size, slot.width, slot.height);
      const along = inSlot((alignment ?? center)[this.axis]);
      const across = inSlot(alignment?.[guide.axis] ?? guide);
      put(box, cell, along, origin + start + across, size, length, line.extent);
    }
  }
}

function grid(
  name: string,
  guide: Guide,
  items: readonly GridItem[],
  options: LazyStackOptions<unknown>,
  content: Content[],
): View {
  if (!Array.isArray(items)) {
    const remedy = "Pass an array such as [GridItem.adaptive({ minimum: 80 })].";
    throw new MartletError("invalid-grid-items", `${name} was given ${describeValue(items)} as its items. ${remedy}`);
  }
  const props = { ...lazyProps(name, guide, options), items: items.length > 0 ? [...items] : [GridItem()] };
  return new View(LazyGridBox, props, splitViews([options, ...content])[1]);
}

/**
 * Fills columns row by row, and builds the rows only when they are about to be seen. Put it in a `ScrollView`.
 *
 * ```ts
 * LazyVGrid({ columns: [GridItem.adaptive({ minimum: 80 })] }, ForEach(photos, (photo) => Thumbnail({ photo })));
 * ```
 */
export function LazyVGrid(
  options: LazyStackOptions<HorizontalAlignment> & { readonly columns: readonly GridItem[] } & ContentOption,
  ...content: Content[]
): View {
  return grid("LazyVGrid", horizontalGuide(options.alignment), options.columns, options, content);
}

/** Fills rows column by column, and builds the columns only when they are about to be seen. */
export function LazyHGrid(
  options: LazyStackOptions<VerticalAlignment> & { readonly rows: readonly GridItem[] } & ContentOption,
  ...content: Content[]
): View {
  return grid("LazyHGrid", verticalGuide(options.alignment), options.rows, options, content);
}
