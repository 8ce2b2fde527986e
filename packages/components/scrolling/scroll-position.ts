import {
  currentTransaction,
  equalValues,
  extendView,
  isBinding,
  snapshot,
  UnitPoint,
  View,
  Watcher,
  type Animation,
  type Binding,
  type Point,
  type Source,
} from "martlet/core";
import { checkBinding } from "../controls/shared/control.js";
import { FollowerNode } from "./observers.js";
import { OffsetErrand } from "./offset-errand.js";
import { NOWHERE, type PositionState, type ScrollPosition, type ScrollRequest } from "./position-value.js";
import type { ScrollPort } from "./scroll-port.js";
import { scrollToTarget, startErrand } from "./seek.js";
import { idOfTarget, mainAxis, targetsOf } from "./target-layout.js";
import { findTarget } from "./target.js";

/** The id of the view that is nearest to an anchor of the scroll view. */
function idAtAnchor(
  port: ScrollPort,
  anchor: Point | undefined,
  counts: (id: unknown) => boolean = () => true,
): { value: unknown } | "unbuilt" | undefined {
  const axis = mainAxis(port);
  const { offset } = port.along(axis);
  const { width = 0, height = 0 } = port.containerSize();
  const fraction = anchor?.[axis === "vertical" ? "y" : "x"] ?? 0;
  const point =
    offset + (axis === "vertical" ? port.insets.top + fraction * height : port.insets.leading + fraction * width);
  let nearest: { value: unknown } | undefined;
  let least = Infinity;
  for (const box of targetsOf(port)) {
    const distance = Math.abs(
      port.restingStart(box, axis) + fraction * box.size[axis === "vertical" ? "height" : "width"] - point,
    );
    const id = distance < least ? idOfTarget(box) : undefined;
    if (id && counts(id.value)) [nearest, least] = [id, distance];
  }
  // After a leap, a lazy container has yet to build the rows that are there.
  return least > (axis === "vertical" ? height : width) ? "unbuilt" : nearest;
}

/** Scrolls to each new goal that a binding holds, with the animation of the write. */
abstract class SeekingNode<Props, Goal> extends FollowerNode<Props & { anchor: Point | undefined }> {
  private readonly watcher = new Watcher(this);
  private animation: Animation | undefined = undefined;
  private isSeeking = false;
  private offset = 0;
  /** What the binding and the scroll view last agreed on. */
  protected goal: Goal | undefined = undefined;

  protected abstract readGoal(): Goal | undefined;
  protected abstract isAgreed(goal: Goal | undefined): boolean;
  protected abstract seek(goal: Goal, animation: Animation | undefined): void;

  override sourceChanged(source: Source): void {
    // Only at the write itself is its transaction known.
    this.animation = currentTransaction()?.animation;
    super.sourceChanged(source);
  }

  override update(): void {
    super.update();
    const goal = this.watcher.run(() => this.readGoal());
    const { animation } = this;
    this.animation = undefined;
    if (this.isAgreed(goal)) return;
    this.goal = goal;
    if (goal === undefined) return;
    this.isSeeking = true;
    this.host.addEffect("appear", () => {
      if (!this.isDisposed) this.run(() => this.seek(goal, animation));
      this.isSeeking = false;
    });
  }

  /** Notes the scroll view's offset. True if it is new, and nothing is taking the scroll view to a goal. */
  protected hasStrayed(port: ScrollPort, offset: number): boolean {
    if (offset === this.offset) return false;
    this.offset = offset;
    return !this.isSeeking && !port.errand;
  }

  /** The id at the anchor. Where the rows are yet to be built, the same offset counts as new once more. */
  protected nearest(port: ScrollPort, counts?: (id: unknown) => boolean): { value: unknown } | undefined {
    const nearest = idAtAnchor(port, this.props.anchor, counts);
    if (nearest !== "unbuilt") return nearest;
    this.offset = NaN;
    return undefined;
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
  }
}

class PositionNode extends SeekingNode<{ id: Binding<unknown> }, unknown> {
  protected override readGoal(): unknown {
    return snapshot(this.props.id.wrappedValue ?? undefined);
  }

  protected override isAgreed(id: unknown): boolean {
    return equalValues(id, this.goal);
  }

  protected override seek(id: unknown, animation: Animation | undefined): void {
    const target = findTarget(this, id);
    if (target) scrollToTarget(target, this.props.anchor ?? { x: 0, y: 0 }, animation);
  }

  protected override follow(port: ScrollPort): void {
    const nearest = this.hasStrayed(port, port.along(mainAxis(port)).offset) && this.nearest(port);
    if (!nearest || this.isAgreed(nearest.value)) return;
    const value = (this.goal = nearest.value);
    this.host.addEffect("change", () => this.run(() => (this.props.id.wrappedValue = value)));
  }
}

class PositionValueNode extends SeekingNode<{ position: Binding<ScrollPosition> }, ScrollRequest> {
  private get state(): PositionState {
    return this.props.position.wrappedValue as PositionState;
  }

  protected override readGoal(): ScrollRequest | undefined {
    return this.state.request();
  }

  protected override isAgreed(request: ScrollRequest | undefined): boolean {
    return request === this.goal;
  }

  protected override seek({ id, anchor, offsets }: ScrollRequest, animation: Animation | undefined): void {
    const { port } = this;
    if (offsets && port) return startErrand(port, animation, (motion) => new OffsetErrand(port, offsets, motion));
    const target = id === undefined ? undefined : findTarget(this, id);
    if (target) scrollToTarget(target, anchor ?? this.props.anchor, animation);
  }

  protected override follow(port: ScrollPort): void {
    if (!this.hasStrayed(port, port.horizontal.offset + port.vertical.offset) || port.phase === "idle") return;
    const nearest = this.nearest(port, this.state.reports);
    const { goal } = this;
    const write = (): void => {
      const { state } = this;
      if (state.request() !== goal) return;
      Object.assign(state, { ...NOWHERE, viewID: nearest ? nearest.value : state.viewID, isPositionedByUser: true });
    };
    this.host.addEffect("change", () => this.run(write));
  }
}

declare module "martlet/core" {
  interface View {
    /** Binds a `ScrollPosition`, which scrolls to views, edges and offsets, and reports the view at the anchor. */
    scrollPosition(position: Binding<ScrollPosition>, options?: { anchor?: UnitPoint | null }): View;
    /** Binds the id of the view at a scroll view's anchor, the top leading corner by default. Writing it scrolls there. */
    scrollPosition<T>(options: { id: Binding<T>; anchor?: UnitPoint | null }): View;
  }
}

type Anchored = { anchor?: UnitPoint | null };

extendView({
  scrollPosition(first: Binding<ScrollPosition> | (Anchored & { id: unknown }), options?: Anchored): View {
    const isPosition = isBinding(first);
    const given = (isPosition ? options : (first as Anchored))?.anchor;
    const anchor = given ? UnitPoint(given) : undefined;
    if (isPosition) return new View(PositionValueNode, { position: first, anchor }, this);
    const id = checkBinding((first as { id: Binding<unknown> }).id, "scrollPosition's id");
    return new View(PositionNode, { id, anchor }, this);
  },
});
