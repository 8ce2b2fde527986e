import {
  asColumn,
  Box,
  caseOf,
  frameOf,
  mirroredFor,
  pageOf,
  safeAreaOf,
  sameInput,
  shrink,
  splitViews,
  View,
  ZERO_INSETS,
  type AxisSet,
  type Content,
  type ContentOption,
  type EdgeInsets,
  type Placer,
  type Proposed,
  type Size,
} from "martlet/core";
import { combine } from "../layout/ignored-edges.js";
import { portAround, ScrollPort, type ScrollProps } from "./scroll-port.js";
import { scrollBarThickness } from "./scroller.js";
import { marginsOf, scrollSettingsKey, UNINHERITED, type ScrollSettings } from "./settings.js";

/** A scroll view whose clip is disabled reaches at least this far out, since a transform may move it in the window. */
const LEAST_BLEED = 48;

const sum = (a: EdgeInsets, b: EdgeInsets): EdgeInsets => combine(a, b, (one, other) => one + other);

const forContent = (outer: ScrollSettings): ScrollSettings => ({ ...outer, ...UNINHERITED });

/** The frame of a scroll view, which its port may reach beyond. */
export class ScrollBox extends Box<ScrollProps> {
  private reached = ZERO_INSETS;
  private barRoom = 0;

  override get name(): string | undefined {
    return this.props.fills ? undefined : "ScrollView";
  }

  get port(): ScrollPort {
    return this.children[0] as ScrollPort;
  }

  protected override build(): void {
    const content = asColumn(this.view.content);
    this.setChild(0, new View(ScrollPort, this.props, content.transformEnvironment(scrollSettingsKey, forContent)));
    this.rememberAnswers();
    this.host.geometryWatchers.add(this);
  }

  private get settings(): ScrollSettings {
    return this.environment.get(scrollSettingsKey);
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    const { horizontal, vertical, fills } = this.props;
    if (width !== undefined && height !== undefined && (fills || (horizontal && vertical))) return { width, height };
    const { top, leading, bottom, trailing } = marginsOf(this.settings);
    const { port } = this;
    const inner = { width: shrink(width, leading + trailing), height: shrink(height, top + bottom) };
    port.offered = inner;
    const content = port.content.sizeThatFits(
      horizontal ? undefined : inner.width,
      vertical ? undefined : inner.height,
    );
    return {
      width: (horizontal || fills ? width : undefined) ?? content.width + leading + trailing,
      height: (vertical || fills ? height : undefined) ?? content.height + top + bottom,
    };
  }

  private reach(): EdgeInsets {
    const safeArea = safeAreaOf(this);
    return this.props.vertical ? safeArea : { ...safeArea, top: 0, bottom: 0 };
  }

  /** An element that scrolls must clip, so one that should not is made to reach the window's edges. */
  private bleedBeyond(reached: EdgeInsets): EdgeInsets | undefined {
    const window = this.settings.isClipDisabled && pageOf(this)?.window.size;
    if (!window) return undefined;
    const { x, y, width, height } = frameOf(this);
    // Where another scroll view moves it, a fixed reach spares it a layout at every step.
    const [left, right] = portAround(this, "horizontal") ? [window.width, window.width] : [x, window.width - x - width];
    const [top, bottom] = portAround(this, "vertical")
      ? [window.height, window.height]
      : [y, window.height - y - height];
    const room = mirroredFor(this, { top, leading: left, bottom, trailing: right });
    const on = (side: keyof EdgeInsets): number => Math.max(LEAST_BLEED, Math.ceil(room[side] - reached[side]));
    return { top: on("top"), leading: on("leading"), bottom: on("bottom"), trailing: on("trailing") };
  }

  /** A sideways scroll view is as high as its content, so a bar that takes room goes below its frame. */
  private roomForBar(): number {
    const { props, settings, port } = this;
    const page = pageOf(this);
    const showsBar = props.showsIndicators && settings.showsIndicators.horizontal && !settings.isClipDisabled;
    return page && !props.vertical && showsBar && port.isEnabled && port.horizontal.limit > 0
      ? scrollBarThickness(page)
      : 0;
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const { port, props, settings } = this;
    const margins = marginsOf(settings);
    this.reached = this.reach();
    this.barRoom = this.roomForBar();
    port.bleed = this.bleedBeyond(this.reached);
    const outside = sum(this.reached, port.bleed ?? { ...ZERO_INSETS, bottom: this.barRoom });
    port.setInsets(sum(outside, margins), outside);
    const portSize = {
      width: size.width + outside.leading + outside.trailing,
      height: size.height + outside.top + outside.bottom,
    };
    const across = shrink(props.fills ? size.width : width, margins.leading + margins.trailing);
    const down = shrink(height, margins.top + margins.bottom);
    const [x, y] = [-outside.leading, -outside.top];
    place(port, x, y, portSize, props.horizontal ? undefined : across, props.vertical ? undefined : down);
  }

  override definesGuide(): boolean {
    return false;
  }

  override geometryChanged(): void {
    const now = this.reach();
    const reachesAsFar = sameInput(now, this.reached) && sameInput(this.bleedBeyond(now), this.port.bleed);
    if (!reachesAsFar || this.roomForBar() !== this.barRoom) this.rearrange();
  }
}

/** Labelled arguments of `ScrollView`. */
export interface ScrollViewOptions {
  /** Whether it has scroll bars. */
  readonly showsIndicators?: boolean;
}

const AXES = { horizontal: "horizontal", vertical: "vertical" };

function isAxisSet(value: unknown): value is AxisSet {
  if (typeof value === "string") return value !== "";
  return Array.isArray(value) && value.every((axis) => typeof axis === "string" && axis !== "");
}

/**
 * Lets its content be larger than it is, on the browser's own scrolling. It scrolls vertically unless given other axes.
 *
 * ```ts
 * ScrollView("horizontal", HStack(ForEach(photos, (photo) => Thumbnail({ photo }))));
 * ```
 *
 * All of its content is built. For many rows, put a `LazyVStack` in it or use a `List`.
 */
export function ScrollView(...content: Content[]): View;
export function ScrollView(options: ScrollViewOptions & ContentOption, ...content: Content[]): View;
export function ScrollView(axes: AxisSet, ...content: Content[]): View;
export function ScrollView(axes: AxisSet, options: ScrollViewOptions & ContentOption, ...content: Content[]): View;
export function ScrollView(...args: unknown[]): View {
  // An empty array alone is content with no views in it yet.
  const hasAxes = isAxisSet(args[0]) && (args[0].length > 0 || args.length > 1);
  const axes = (hasAxes ? [args[0] as AxisSet].flat() : ["vertical"]).map((axis) => caseOf(AXES, axis, "axis"));
  const [{ showsIndicators = true }, content] = splitViews<ScrollViewOptions>(hasAxes ? args.slice(1) : args);
  const props = { horizontal: axes.includes("horizontal"), vertical: axes.includes("vertical"), showsIndicators };
  return new View(ScrollBox, props, content);
}
