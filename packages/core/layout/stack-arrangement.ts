import { defaultGuideValue, type Guide, type Guides } from "./alignment.js";
import type { Box, Placer } from "./box.js";
import { Arrangement, type Parent } from "./container.js";
import { sharedSize, ZERO_SIZE, type Axis, type Proposed, type Size } from "./geometry.js";
import { Extent, Shares } from "./shares.js";
import { gapBetween, unitedSpacing, type Spacing } from "./spacing.js";

/** A row or a column. */
export class LinearArrangement extends Arrangement {
  constructor(
    private readonly isRow: boolean,
    readonly guide: Guide,
    readonly gap: number | undefined,
  ) {
    super();
  }

  override get name(): string {
    return this.isRow ? "HStack" : "VStack";
  }

  override get axis(): Axis {
    return this.isRow ? "horizontal" : "vertical";
  }

  override priority({ children }: Parent): number {
    return children.length === 1 ? children[0].priority() : 0;
  }

  override measure(container: Parent, width: Proposed, height: Proposed): Size {
    const { children } = container;
    if (children.length === 0) return ZERO_SIZE;
    const { isRow } = this;
    const gaps = this.totalGap(children);
    const cross = isRow ? height : width;
    const shares = this.share(children, isRow ? width : height, cross, gaps);
    let length = gaps;
    const { extent } = shares;
    extent.reset();
    for (let index = 0; index < children.length; index++) {
      const size = shares.sizes[index];
      length += isRow ? size.width : size.height;
      extent.add(isRow ? size.height : size.width, this.guideOf(children[index], size, shares.offers[index], cross));
    }
    length = Math.max(0, length);
    const breadth = extent.length;
    shares.giveBack();
    return isRow ? sharedSize(length, breadth) : sharedSize(breadth, length);
  }

  override arrange(container: Parent, size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const { children } = container;
    const { isRow } = this;
    // With no proposal across it, a stack offers its own size: this is what gives columns equal heights.
    const cross = isRow ? (height ?? size.height) : (width ?? size.width);
    const shares = this.share(children, isRow ? width : height, cross, this.totalGap(children));
    const { offers, sizes, guides } = shares;
    let line = -Infinity;
    for (let index = 0; index < children.length; index++) {
      guides[index] = this.guideOf(children[index], sizes[index], offers[index], cross);
      line = Math.max(line, guides[index]);
    }
    let along = 0;
    for (let index = 0; index < children.length; index++) {
      const answer = sizes[index];
      if (index > 0) along += this.gapBefore(children, index);
      if (isRow) place(children[index], along, line - guides[index], answer, offers[index], cross);
      else place(children[index], line - guides[index], along, answer, cross, offers[index]);
      along += isRow ? answer.width : answer.height;
    }
    shares.giveBack();
  }

  private gapBefore(children: readonly Box[], index: number): number {
    return this.gap ?? gapBetween(children[index - 1].spacing(), children[index].spacing(), this.axis);
  }

  private totalGap(children: readonly Box[]): number {
    if (this.gap !== undefined) return this.gap * Math.max(0, children.length - 1);
    let total = 0;
    for (let index = 1; index < children.length; index++) total += this.gapBefore(children, index);
    return total;
  }

  private guideOf(child: Box, size: Size, main: Proposed, cross: Proposed): number {
    return this.isRow
      ? child.guideValue(this.guide, size, main, cross)
      : child.guideValue(this.guide, size, cross, main);
  }

  private ask(child: Box, main: Proposed, cross: Proposed): Size {
    return this.isRow ? child.sizeThatFits(main, cross) : child.sizeThatFits(cross, main);
  }

  private lengthOf(size: Size): number {
    return this.isRow ? size.width : size.height;
  }

  /** Offers each child its share of the room. The caller gives the result back. */
  private share(children: readonly Box[], main: Proposed, cross: Proposed, gaps: number): Shares {
    const count = children.length;
    const shares = Shares.borrow(count);
    const isDivided = count > 1 && main !== undefined && main !== Infinity;
    for (let index = 0; index < count; index++) {
      shares.offers[index] = main;
      shares.sizes[index] = isDivided ? ZERO_SIZE : this.ask(children[index], main, cross);
    }
    if (isDivided) this.divide(children, main - gaps, cross, shares);
    return shares;
  }

  private divide(children: readonly Box[], room: number, cross: Proposed, shares: Shares): void {
    const { offers, sizes, claims } = shares;
    const count = children.length;
    for (let index = 0; index < count; index++) shares.claim(index, children[index].priority());
    shares.sortClaims();
    // Only what decides something is asked: the least of those that room is held back for, and the flexibility of
    // those that share a priority.
    for (let at = 0; at < count; at++) {
      const claim = claims[at];
      const isShared =
        (at > 0 && claims[at - 1].priority === claim.priority) ||
        (at + 1 < count && claims[at + 1].priority === claim.priority);
      if (isShared || at > 0) claim.least = this.lengthOf(this.ask(children[claim.index], 0, cross));
      if (isShared) claim.range = this.lengthOf(this.ask(children[claim.index], Infinity, cross)) - claim.least || 0;
    }
    shares.sortClaims();
    for (let start = 0, end = 0; start < count; start = end) {
      while (end < count && claims[end].priority === claims[start].priority) end++;
      let heldBack = 0;
      for (let lower = end; lower < count; lower++) heldBack += claims[lower].least;
      for (let at = start; at < end; at++) {
        const { index } = claims[at];
        offers[index] = Math.max(0, (room - heldBack) / (end - at));
        sizes[index] = this.ask(children[index], offers[index], cross);
        room -= this.lengthOf(sizes[index]);
      }
    }
  }
}

/** Children on top of each other. Those of the highest priority give it its size. */
export class LayeredArrangement extends Arrangement {
  constructor(private readonly guides: Guides) {
    super();
  }

  override get name(): string {
    return "ZStack";
  }

  override priority({ children }: Parent): number {
    return children.length === 1 ? children[0].priority() : 0;
  }

  override spacing({ children }: Parent): Spacing {
    return unitedSpacing(foremost(children));
  }

  override measure({ children }: Parent, width: Proposed, height: Proposed): Size {
    if (children.length === 0) return ZERO_SIZE;
    const across = new Extent();
    const down = new Extent();
    for (const child of foremost(children)) {
      const size = child.sizeThatFits(width, height);
      across.add(size.width, child.guideValue(this.guides.horizontal, size, width, height));
      down.add(size.height, child.guideValue(this.guides.vertical, size, width, height));
    }
    return sharedSize(across.length, down.length);
  }

  override arrange({ children }: Parent, { width, height }: Size, _w: Proposed, _h: Proposed, place: Placer): void {
    const top = topPriority(children);
    let lineX = -Infinity;
    let lineY = -Infinity;
    const answers: { size: Size; x: number; y: number }[] = [];
    for (const child of children) {
      const size = child.sizeThatFits(width, height);
      const x = child.guideValue(this.guides.horizontal, size, width, height);
      const y = child.guideValue(this.guides.vertical, size, width, height);
      answers.push({ size, x, y });
      if (child.priority() !== top) continue;
      lineX = Math.max(lineX, x);
      lineY = Math.max(lineY, y);
    }
    for (let index = 0; index < children.length; index++) {
      const { size, x, y } = answers[index];
      place(children[index], lineX - x, lineY - y, size, width, height);
    }
  }
}

function topPriority(children: readonly Box[]): number {
  return children.reduce((top, child) => Math.max(top, child.priority()), -Infinity);
}

function foremost(children: readonly Box[]): readonly Box[] {
  const top = topPriority(children);
  return children.filter((child) => child.priority() === top);
}

/** Offers a child a size, and places it so that its guides meet those of a frame of `size`. */
export function placeAligned(
  child: Box,
  size: Size,
  guides: Guides,
  width: Proposed,
  height: Proposed,
  place: Placer,
): void {
  const answer = child.sizeThatFits(width, height);
  const x = defaultGuideValue(guides.horizontal, size) - child.guideValue(guides.horizontal, answer, width, height);
  const y = defaultGuideValue(guides.vertical, size) - child.guideValue(guides.vertical, answer, width, height);
  place(child, x, y, answer, width, height);
}
