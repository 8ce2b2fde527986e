import {
  currentTransaction,
  equalValues,
  extendView,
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
import type { ScrollPort } from "./scroll-port.js";
import { idOfTarget, mainAxis, targetsOf } from "./target-layout.js";
import { findTarget, scrollToTarget } from "./target.js";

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
    const { width = 0, height = 0 } = port.containerSize();
    const fraction = this.props.anchor?.[axis === "vertical" ? "y" : "x"] ?? 0;
    const point =
      offset + (axis === "vertical" ? port.insets.top + fraction * height : port.insets.leading + fraction * width);
    let nearest: { value: unknown } | undefined;
    let least = Infinity;
    for (const box of targetsOf(port)) {
      const distance = Math.abs(
        port.restingStart(box, axis) + fraction * box.size[axis === "vertical" ? "height" : "width"] - point,
      );
      const id = distance < least ? idOfTarget(box) : undefined;
      if (id) [nearest, least] = [id, distance];
    }
    // After a leap, a lazy container has yet to build the rows that are there.
    if (least > (axis === "vertical" ? height : width)) this.offset = NaN;
    if (!nearest || Number.isNaN(this.offset) || equalValues(nearest.value, this.agreed)) return;
    const value = (this.agreed = nearest.value);
    this.host.addEffect("change", () => this.run(() => (this.props.id.wrappedValue = value)));
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
  }
}

declare module "martlet/core" {
  interface View {
    /** Binds the id of the view at a scroll view's anchor, the top leading corner by default. Writing it scrolls there. */
    scrollPosition<T>(options: { id: Binding<T>; anchor?: UnitPoint | null }): View;
  }
}

extendView({
  scrollPosition<T>({ id, anchor }: { id: Binding<T>; anchor?: UnitPoint | null }): View {
    const props = { id: checkBinding(id, "scrollPosition's id"), anchor: anchor ? UnitPoint(anchor) : undefined };
    return new View(PositionNode, props, this);
  },
});
