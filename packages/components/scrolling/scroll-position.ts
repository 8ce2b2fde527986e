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

class PositionNode extends FollowerNode<{ id: Binding<unknown>; anchor: Point | undefined }> {
  private readonly watcher = new Watcher(this);
  /** The id that the binding and the scroll view last agreed on. */
  private agreed: unknown = undefined;
  private animation: Animation | undefined = undefined;
  private isSeeking = false;
  private offset = 0;

  override sourceChanged(source: Source): void {
    // Only at the write itself is its transaction known.
    this.animation = currentTransaction()?.animation;
    super.sourceChanged(source);
  }

  override update(): void {
    super.update();
    const id = this.watcher.run(() => snapshot(this.props.id.wrappedValue ?? undefined));
    const { animation } = this;
    this.animation = undefined;
    if (equalValues(id, this.agreed)) return;
    this.agreed = id;
    this.isSeeking = id !== undefined;
    this.host.addEffect("appear", () => {
      const target = id === undefined || this.isDisposed ? undefined : findTarget(this, id);
      if (target) this.run(scrollToTarget, target, this.props.anchor ?? { x: 0, y: 0 }, animation);
      this.isSeeking = false;
    });
  }

  protected override follow(port: ScrollPort): void {
    const axis = mainAxis(port);
    const { offset } = port.along(axis);
    if (offset === this.offset) return;
    this.offset = offset;
    if (this.isSeeking || port.errand) return;
    const nearest = idAtAnchor(port, this.props.anchor);
    if (nearest === "unbuilt") this.offset = NaN;
    if (typeof nearest !== "object" || equalValues(nearest.value, this.agreed)) return;
    const value = (this.agreed = nearest.value);
    this.host.addEffect("change", () => this.run(() => (this.props.id.wrappedValue = value)));
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
  }
}

class PositionValueNode extends FollowerNode<{ position: Binding<ScrollPosition>; anchor: Point | undefined }> {
  private readonly watcher = new Watcher(this);
  private request: ScrollRequest | undefined = undefined;
  private animation: Animation | undefined = undefined;
  private isSeeking = false;
  private offset = 0;

  private get state(): PositionState {
    return this.props.position.wrappedValue as PositionState;
  }

  override sourceChanged(source: Source): void {
    this.animation = currentTransaction()?.animation;
    super.sourceChanged(source);
  }

  override update(): void {
    super.update();
    const request = this.watcher.run(() => this.state.request());
    const { animation } = this;
    this.animation = undefined;
    if (request === this.request) return;
    this.request = request;
    if (!request) return;
    this.isSeeking = true;
    this.host.addEffect("appear", () => {
      if (!this.isDisposed) this.run(() => this.seek(request, animation));
      this.isSeeking = false;
    });
  }

  private seek({ id, anchor, offsets }: ScrollRequest, animation: Animation | undefined): void {
    const { port } = this;
    if (offsets && port) return startErrand(port, animation, (motion) => new OffsetErrand(port, offsets, motion));
    const target = id === undefined ? undefined : findTarget(this, id);
    if (target) scrollToTarget(target, anchor ?? this.props.anchor, animation);
  }

  protected override follow(port: ScrollPort): void {
    const offset = port.horizontal.offset + port.vertical.offset;
    if (offset === this.offset) return;
    this.offset = offset;
    if (this.isSeeking || port.errand || port.phase === "idle") return;
    const nearest = idAtAnchor(port, this.props.anchor, this.state.reports);
    if (nearest === "unbuilt") this.offset = NaN;
    const { request } = this;
    const write = (): void => {
      const { state } = this;
      if (state.request() !== request) return;
      const viewID = typeof nearest === "object" ? nearest.value : state.viewID;
      Object.assign(state, { ...NOWHERE, viewID, isPositionedByUser: true });
    };
    this.host.addEffect("change", () => this.run(write));
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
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
