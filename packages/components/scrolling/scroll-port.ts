import {
  Box,
  isRightToLeft,
  LayerBox,
  mirroredFor,
  NO_SAFE_AREA,
  pageOf,
  sameInput,
  shrink,
  transactionFor,
  ZERO_INSETS,
  ZERO_SIZE,
  type Axis,
  type EdgeInsets,
  type Page,
  type Placer,
  type Point,
  type Proposed,
  type ProposedViewSize,
  type Rect,
  type SafeRegion,
  type Size,
  type Surface,
  type ViewNode,
} from "martlet/core";
import { paintBackground } from "../paint/draw.js";
import { resolvePaint, type ShapeStyle } from "../paint/style.js";
import { ScrollAxis } from "./scroll-axis.js";
import { Scroller, type ScrollPhase } from "./scroller.js";
import { isScrollEnabledKey, scrollSettingsKey, type ScrollSettings } from "./settings.js";

/** What kind of scroll view it is. */
export interface ScrollProps {
  readonly horizontal: boolean;
  readonly vertical: boolean;
  readonly showsIndicators: boolean;
  /** Whether it takes all the room that it is offered, whatever its content, as a list does. */
  readonly fills?: boolean;
  /** What lies behind the content, unless `scrollContentBackground` hides it. */
  readonly background?: ShapeStyle;
}

/** Where a scroll view stands. At rest under a bar, `contentOffset.y` is minus the top inset. */
export interface ScrollGeometry {
  readonly contentOffset: Point;
  readonly contentSize: Size;
  readonly contentInsets: EdgeInsets;
  /** The scroll view's size, less the insets. */
  readonly containerSize: Size;
  /** The part of the content that shows, under bars too. */
  readonly visibleRect: Rect;
  /** The same as `visibleRect`. */
  readonly bounds: Rect;
}

/** A node that follows the outermost scroll views inside it, as a navigation bar does. */
export interface ScrollFollower {
  /** Called after every layout pass and scroll, before drawing. Compare with what was seen last, and do little. */
  followScroll(port: ScrollPort): void;
}

/** Something that takes part in a scroll view's frames, such as a `scrollTo` on its way. */
export interface ScrollErrand {
  /** Called after each layout pass. */
  laidOut(): void;
  /** Called once the frame is drawn. */
  committed?(): void;
  /** Called when the user scrolls, another errand takes over, or the scroll view goes. */
  cancel?(): void;
  readonly isAnimating?: boolean;
}

/** The part of a scroll view that scrolls. It reaches under bars, and insets its content by as much. */
export class ScrollPort extends Box<ScrollProps> {
  readonly horizontal: ScrollAxis = new ScrollAxis();
  readonly vertical: ScrollAxis = new ScrollAxis();
  /** The room around the content: the unsafe area, and the content margins. */
  insets: EdgeInsets = ZERO_INSETS;
  /** The part of the insets that bars cover. Pinned views stop there. */
  covered: EdgeInsets = ZERO_INSETS;
  /** How much of the top bar has been scrolled away, as a large title is. The bar writes it. */
  retracted = 0;
  /** How far the content is held down, as it is to refresh. */
  pulled = 0;
  /** How far it reaches outside the scroll view's frame so as not to clip. */
  bleed: EdgeInsets | undefined = undefined;
  /** What its scroll view was last offered, less the margins. It stands in for the size until there is one. */
  offered: ProposedViewSize = ZERO_SIZE;
  scroller: Scroller | undefined = undefined;
  /** The movement that is under way. */
  errand: ScrollErrand | undefined = undefined;
  /** Counts the errands and the scrolls by the user, so that a late step can tell that it has been overtaken. */
  moves = 0;
  /** Run at each `draw`, for features that add to the element. */
  readonly decorators: Set<() => void> = new Set();
  private followers: ScrollFollower[] | undefined = undefined;
  /** Where the content's leading top corner is when it is not scrolled. */
  private rest: Point = { x: 0, y: 0 };
  private isArranged = false;
  private placedShift = { x: 0, y: 0 };

  get content(): Box {
    return this.children[0];
  }

  get settings(): ScrollSettings {
    return this.environment.get(scrollSettingsKey);
  }

  get isEnabled(): boolean {
    return this.environment.get(isScrollEnabledKey);
  }

  get phase(): ScrollPhase {
    return this.errand?.isAnimating ? "animating" : (this.scroller?.phase ?? "idle");
  }

  /** How far it is scrolled down from rest. Negative while it is pulled past the top. */
  get scrolledDown(): number {
    return this.vertical.offset + this.vertical.overscroll;
  }

  get geometry(): ScrollGeometry {
    const { horizontal, insets, size } = this;
    const x = horizontal.offset + horizontal.overscroll - insets.leading;
    const contentOffset = { x, y: this.scrolledDown - insets.top };
    const bounds = { ...contentOffset, ...size };
    const containerSize = this.containerSize() as Size;
    const contentSize = this.content.size;
    return { contentOffset, contentSize, contentInsets: insets, containerSize, bounds, visibleRect: bounds };
  }

  /** A row that is scrolled out of a lazy container is kept if this is true of anything in it. */
  override holdsState(): boolean {
    return this.horizontal.offset + this.vertical.offset > 0;
  }

  along(axis: Axis): ScrollAxis {
    return axis === "vertical" ? this.vertical : this.horizontal;
  }

  /** Whether its content can be pulled past an end. */
  bounces(axis: Axis): boolean {
    return this.settings.bounces[axis] || this.along(axis).limit > 0;
  }

  /** Where a box starts, from the port's own leading or top edge, when nothing is scrolled. */
  restingStart(box: Box, axis: Axis): number {
    const isVertical = axis === "vertical";
    let start = 0;
    for (let inner = box; inner !== this.content && inner.layoutParent; inner = inner.layoutParent) {
      const offset = inner.layoutParent.childOffset?.();
      start += isVertical ? inner.y + (offset?.y ?? 0) : inner.x + (offset?.x ?? 0);
    }
    if (isVertical) return start + this.rest.y;
    return this.rest.x + (isRightToLeft(this.environment) ? this.content.size.width - start - box.size.width : start);
  }

  /** Where a box lies along an axis now, and the stretch of the port, `from` and `to`, that no bar covers. */
  sightOf(box: Box, axis: Axis): { start: number; length: number; from: number; to: number } {
    const { top, leading, bottom, trailing } = this.covered;
    const start = this.restingStart(box, axis) - this.along(axis).offset;
    return axis === "vertical"
      ? { start, length: box.size.height, from: top - this.retracted, to: this.size.height - bottom }
      : { start, length: box.size.width, from: leading, to: this.size.width - trailing };
  }

  /** Moves the offset by as much as the content before what shows has grown, so that nothing appears to move. */
  correct(axis: Axis, by: number): void {
    const along = this.along(axis);
    along.correct(by);
    // So near the start, the next step could run out of room before the shift is taken up.
    const isNearStart = along.native < this.size.height + this.size.width;
    // Under an animation the rows glide by as much, and only a shift that glides with them keeps them still.
    if (isNearStart && this.scroller?.acceptsWrites && !transactionFor(this)?.animation) along.isJumping = true;
    this.rearrange();
  }

  /** Scrolls at once. 0 is the position of rest. */
  jumpTo(axis: Axis, offset: number): void {
    this.along(axis).jumpTo(offset);
    this.rearrange();
  }

  /** Scrolls to the start, at 0, or to the end, at 1, however long the content turns out to be. */
  scrollToFraction(axis: ScrollAxis, fraction: number): void {
    this.setErrand(undefined);
    axis.heldAt = fraction;
    axis.isJumping = true;
    this.rearrange();
  }

  /** Ends a jump at the end that it has reached. Following the rows that a last row loads would load them for ever. */
  letGoOfEnd(axis: Axis): void {
    if (this.settings.anchor?.[axis === "vertical" ? "y" : "x"] !== 1) this.along(axis).heldAt = undefined;
  }

  setErrand(errand: ScrollErrand | undefined): void {
    this.moves++;
    const old = this.errand;
    this.errand = errand;
    old?.cancel?.();
    this.rearrange();
  }

  stopAnimating(): void {
    if (this.errand?.isAnimating) this.setErrand(undefined);
  }

  /** @internal The user has scrolled. */
  scrolled(): void {
    this.moves++;
    const { horizontal: x, vertical: y, placedShift } = this;
    const isShifted = x.shift !== placedShift.x || y.shift !== placedShift.y;
    if (isShifted || x.isJumping || y.isJumping || (x.heldAt ?? y.heldAt) !== undefined) this.rearrange();
    else this.host.requestLayout();
  }

  /** @internal Scrolling has ended, so the element can be moved to where the offset says. */
  alignScrollBars(): void {
    for (const axis of [this.horizontal, this.vertical]) {
      if (!axis.isAdrift) continue;
      axis.isJumping = true;
      this.rearrange();
    }
  }

  /** @internal */
  committed(): void {
    for (const axis of [this.horizontal, this.vertical]) {
      axis.heldAt = undefined;
      axis.isJumping = false;
    }
    this.errand?.committed?.();
    this.scroller?.updateTabStop();
  }

  protected override build(): void {
    super.build();
    this.host.geometryWatchers.add(this);
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    return { width: width ?? 0, height: height ?? 0 };
  }

  /** Takes the room that its scroll view leaves around the content. */
  setInsets(insets: EdgeInsets, covered: EdgeInsets): void {
    if (sameInput(insets, this.insets) && sameInput(covered, this.covered)) return;
    this.insets = insets;
    this.covered = covered;
    this.rearrange();
  }

  /** `width` and `height` are what the content is offered. */
  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const { leading, bottom, trailing } = this.insets;
    const top = this.insets.top + this.pulled;
    const { horizontal, vertical } = this.props;
    const { anchor } = this.settings;
    const answer = this.content.sizeThatFits(width, height);
    const spareX = size.width - leading - trailing - answer.width || 0;
    const spareY = size.height - top - bottom - answer.height || 0;
    const restAt = (spare: number, scrolls: boolean, fraction: number | undefined): number =>
      Number.isFinite(spare) ? Math.max(0, spare) * (fraction ?? (!scrolls || (horizontal && vertical) ? 0.5 : 0)) : 0;
    this.rest = { x: leading + restAt(spareX, horizontal, anchor?.x), y: top + restAt(spareY, vertical, anchor?.y) };
    if (horizontal) this.layOutAxis(this.horizontal, -spareX, anchor?.x);
    if (vertical) this.layOutAxis(this.vertical, -spareY, anchor?.y);
    this.isArranged = true;
    const shift = (this.placedShift = { x: this.horizontal.shift, y: this.vertical.shift });
    this.redraw();
    place(this.content, this.rest.x - shift.x, this.rest.y - shift.y, answer, width, height);
  }

  private layOutAxis(axis: ScrollAxis, overflow: number, anchor: number | undefined): void {
    const limit = Math.max(0, Math.min(overflow, Number.MAX_SAFE_INTEGER));
    if (!this.isArranged) {
      axis.heldAt = anchor || undefined;
      axis.isJumping = true;
    } else if (anchor === 1 && axis.isAtEnd && limit !== axis.limit && !this.errand) {
      axis.heldAt ??= 1;
    }
    axis.layOut(limit);
  }

  override definesGuide(): boolean {
    return false;
  }

  override childOffset(): Point {
    const { horizontal: x, vertical: y, placedShift } = this;
    const along = x.offset + x.overscroll - placedShift.x;
    return { x: isRightToLeft(this.environment) ? along : -along, y: placedShift.y - y.offset - y.overscroll };
  }

  override containerSize(): ProposedViewSize {
    if (!this.isPlaced) return this.offered;
    const { top, leading, bottom, trailing } = this.insets;
    return { width: shrink(this.size.width, leading + trailing), height: shrink(this.size.height, top + bottom) };
  }

  override safeRegion(): SafeRegion {
    return NO_SAFE_AREA;
  }

  override geometryChanged(): void {
    this.errand?.laidOut();
    this.followers ??= followersOf(this);
    for (const follower of this.followers) follower.followScroll(this);
  }

  protected override activeChanged(): void {
    if (!this.isActive) return;
    this.scroller?.restore();
    this.host.requestLayout();
  }

  override createElement(page: Page): HTMLElement {
    return (this.scroller = new Scroller(this, page)).element;
  }

  override draw(surface: Surface): void {
    const { scroller, settings, props, bleed, environment } = this;
    if (!scroller) return;
    surface.content = scroller.origin;
    const axis = props.vertical ? "vertical" : "horizontal";
    const overflow = (scrolls: boolean): string => (scrolls && this.isEnabled ? "auto" : "hidden");
    // "none" also keeps the scrolling from passing outwards, which is only right where nothing else could scroll.
    const overscroll = (along: Axis): string =>
      this.bounces(along) || portAround(this, along) || !pageOf(this)?.fillsViewport ? "auto" : "none";
    surface.setStyle("overflow", `${overflow(props.horizontal)} ${overflow(props.vertical)}`);
    const behavior = `${overscroll("horizontal")} ${overscroll("vertical")}`;
    surface.setStyle("overscroll-behavior", behavior === "auto auto" ? undefined : behavior);
    const showsBar = props.showsIndicators && settings.showsIndicators[axis] && !bleed;
    surface.setStyle("scrollbar-width", showsBar ? undefined : "none");
    surface.setStyle("direction", isRightToLeft(environment) ? "rtl" : "ltr");
    const { top, leading, bottom, trailing } = mirroredFor(this, this.insets);
    // Keeps what the browser scrolls to, such as a focused field, from under the bars.
    surface.setStyle("scroll-padding", `${top}px ${trailing}px ${bottom}px ${leading}px`);
    this.drawBleed(surface);
    if (props.background) {
      paintBackground(surface, resolvePaint(settings.hidesBackground ? "clear" : props.background, environment));
    }
    const length = (own: number, { nativeLimit }: ScrollAxis): string => (nativeLimit ? `${own + nativeLimit}px` : "");
    scroller.sizer.style.width = length(surface.width, this.horizontal);
    scroller.sizer.style.height = length(surface.height, this.vertical);
    scroller.origin.style.width = `${surface.width}px`;
    for (const decorate of this.decorators) decorate();
    if (pageOf(this)) scroller.writeLater();
  }

  /** Says which part of the element is the scroll view's frame. Only that part takes the pointer. */
  private drawBleed(surface: Surface): void {
    const out = this.bleed && mirroredFor(this, this.bleed);
    surface.setAttribute("data-bleeds", out !== undefined);
    surface.setStyle("--ml-bleed", out && `${out.top}px ${out.trailing}px ${out.bottom}px ${out.leading}px`);
    surface.setStyle("--ml-frame-width", out && `${surface.width - out.leading - out.trailing}px`);
    surface.setStyle("--ml-frame-height", out && `${surface.height - out.top - out.bottom}px`);
  }

  override dispose(): void {
    super.dispose();
    this.errand?.cancel?.();
    this.scroller?.dispose();
  }
}

function followersOf(port: ScrollPort): ScrollFollower[] {
  const followers: ScrollFollower[] = [];
  for (let node = port.parent; node && !(node instanceof ScrollPort); node = node.parent) {
    if ("followScroll" in node) followers.push(node as ViewNode & ScrollFollower);
    if (node instanceof LayerBox) break;
  }
  return followers;
}

/** The nearest scroll view around a box; with an axis, the nearest that scrolls along it. */
export function portAround(box: Box, axis?: Axis): ScrollPort | undefined {
  for (let outer = box.layoutParent; outer; outer = outer.layoutParent) {
    if (outer instanceof ScrollPort && (!axis || outer.props[axis])) return outer;
  }
  return undefined;
}
