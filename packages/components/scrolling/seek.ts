import {
  AnimatedNumber,
  Box,
  membersOf,
  pendingLoads,
  type Animation,
  type Axis,
  type ForEachNode,
  type Point,
} from "martlet/core";
import { clamp } from "../common/numbers.js";
import type { LazyBox } from "../lazy/lazy-box.js";
import { portAround, ScrollPort, type ScrollErrand } from "./scroll-port.js";
import { isLazy, type ScrollTarget } from "./target.js";

/** Where a target starts along an axis while nothing is scrolled, and its length. Far rows are built only if `isExact`. */
function spanOf(
  { node, row }: ScrollTarget,
  port: ScrollPort,
  axis: Axis,
  isExact: boolean,
): [number, number] | undefined {
  const side = axis === "vertical" ? "height" : "width";
  const container = node.closest(Box);
  let lazy: LazyBox | undefined;
  for (let outer = node.parent; outer && outer !== port; outer = outer.parent) if (isLazy(outer)) lazy ??= outer;
  const index = lazy?.isPlaced ? lazy.indexOf(node, row) : -1;
  if (lazy?.axis === axis && index >= 0) {
    const known = lazy.strip.lineOf(index);
    if (!known || container === lazy) {
      const line = isExact ? lazy.reveal(index) : known;
      const start = port.restingStart(lazy, axis) + (line?.position ?? lazy.strip.positionOf(index));
      return [start, line?.extent ?? lazy.strip.estimate(1)];
    }
  }
  const members = membersOf(row === undefined ? node : (node as ForEachNode).builtRowAt(row));
  const placed = members.filter((member) => member.isPlaced);
  if (placed.length === 0) return undefined;
  const start = Math.min(...placed.map((box) => port.restingStart(box, axis)));
  return [start, Math.max(...placed.map((box) => port.restingStart(box, axis) + box.size[side])) - start];
}

const AXES = ["horizontal", "vertical"] as const;

/** Brings a target to an anchor, and holds it there while the rows around it are measured. */
class Seek implements ScrollErrand {
  private readonly progress: AnimatedNumber;
  private readonly plans = new Map<Axis, { fraction: number; distance: number }>();
  private readonly asked = new Map<Axis, number>();

  constructor(
    private readonly port: ScrollPort,
    private readonly target: ScrollTarget,
    anchor: Point | undefined,
    animation: Animation | undefined,
  ) {
    this.progress = new AnimatedNumber(animation ? 0 : 1, () => port.host.requestLayout());
    for (const axis of AXES) {
      const { offset } = port.along(axis);
      const at = (fraction: number): number => this.offsetAt(axis, fraction, false) ?? offset;
      if (!port.props[axis]) continue;
      // With no anchor, the least movement that shows all of it.
      const least = at(0) < offset - 0.5 || at(1) > at(0) ? 0 : at(1) > offset + 0.5 ? 1 : undefined;
      const fraction = anchor ? anchor[axis === "vertical" ? "y" : "x"] : least;
      if (fraction !== undefined)
        this.plans.set(axis, { fraction, distance: this.inRange(axis, at(fraction)) - offset });
    }
    if (animation) this.progress.animateTo(1, animation, { precision: 1e-4 });
  }

  get isAnimating(): boolean {
    return this.progress.isAnimating;
  }

  private inRange(axis: Axis, offset: number): number {
    return clamp(offset, 0, this.port.along(axis).limit);
  }

  private offsetAt(axis: Axis, fraction: number, isExact: boolean): number | undefined {
    const { port } = this;
    const span = spanOf(this.target, port, axis, isExact);
    if (!span) return undefined;
    const { top, leading, bottom, trailing } = port.insets;
    const [before, room] =
      axis === "vertical" ? [top - port.retracted, port.size.height - bottom] : [leading, port.size.width - trailing];
    return span[0] - before + fraction * (span[1] - (room - before));
  }

  laidOut(): void {
    const { port, isAnimating } = this;
    if (this.target.node.isDisposed) return port.setErrand(undefined);
    for (const [axis, { fraction, distance }] of this.plans) {
      const goal = this.offsetAt(axis, fraction, !isAnimating);
      if (goal === undefined) continue;
      const offset = isAnimating ? this.inRange(axis, goal) - (1 - this.progress.value) * distance : goal;
      const now = port.along(axis).offset;
      // An offset that layout has already turned down as out of range is not asked for again.
      const isSettled = offset === this.asked.get(axis) && Math.abs(this.inRange(axis, offset) - now) < 0.01;
      if (isSettled || Math.abs(offset - now) < 0.01) continue;
      this.asked.set(axis, offset);
      port.jumpTo(axis, offset);
    }
  }

  committed(): void {
    if (!this.isAnimating) this.port.errand = undefined;
  }

  cancel(): void {
    this.progress.stop();
  }
}

/** Scrolls the nearest scroll view around a target. Call it after layout. */
export function scrollToTarget(
  target: ScrollTarget,
  anchor: Point | undefined,
  animation: Animation | undefined,
): void {
  const container = target.node.closest(Box);
  const port = container instanceof ScrollPort ? container : container && portAround(container);
  if (port) startErrand(port, animation, (motion) => new Seek(port, target, anchor, motion));
}

/** Starts a movement. A jump is made again if a font arrives and moves its goal before anything else has scrolled. */
export function startErrand(
  port: ScrollPort,
  animation: Animation | undefined,
  make: (animation: Animation | undefined) => ScrollErrand,
): void {
  if (!port.isPlaced) return;
  port.setErrand(make(port.scroller ? animation : undefined));
  port.errand?.laidOut();
  if (animation) return;
  const { moves } = port;
  const again = (): void => {
    if (port.moves !== moves || !port.isActive || port.isDisposed || port.scroller?.hasUnreportedScroll) return;
    startErrand(port, undefined, make);
  };
  // After this frame, whose drawing is what asks for fonts.
  queueMicrotask(() => {
    const loads = pendingLoads();
    if (loads.length > 0) void Promise.all(loads).then(again);
  });
}
