import { AnimatedNumber, type Animation, type Axis } from "martlet/core";
import { clamp } from "../common/numbers.js";
import type { ScrollErrand, ScrollPort } from "./scroll-port.js";

/** How far to scroll along each axis that is to move. `Infinity` is the end, wherever that turns out to be. */
export type ScrollOffsets = { readonly [Along in Axis]?: number };

/** Brings a scroll view to an offset. */
export class OffsetErrand implements ScrollErrand {
  private readonly progress: AnimatedNumber;
  private readonly plans = new Map<Axis, { goal: number; start: number }>();

  constructor(
    private readonly port: ScrollPort,
    offsets: ScrollOffsets,
    animation: Animation | undefined,
  ) {
    this.progress = new AnimatedNumber(animation ? 0 : 1, () => port.host.requestLayout());
    for (const axis of ["horizontal", "vertical"] as const) {
      const goal = offsets[axis];
      if (goal !== undefined && port.props[axis]) this.plans.set(axis, { goal, start: port.along(axis).offset });
    }
    if (animation) this.progress.animateTo(1, animation, { precision: 1e-4 });
  }

  get isAnimating(): boolean {
    return this.progress.isAnimating;
  }

  laidOut(): void {
    const { port } = this;
    for (const [axis, { goal, start }] of this.plans) {
      const along = port.along(axis);
      const offset = clamp(start + (clamp(goal, 0, along.limit) - start) * this.progress.value, 0, along.limit);
      if (Math.abs(offset - along.offset) >= 0.01) port.jumpTo(axis, offset);
      if (this.isAnimating || goal !== Infinity) continue;
      // From here on, layout itself keeps it at the end while rows are measured.
      along.heldAt = 1;
      this.plans.delete(axis);
    }
  }

  committed(): void {
    if (!this.isAnimating) this.port.errand = undefined;
  }

  cancel(): void {
    this.progress.stop();
  }
}
