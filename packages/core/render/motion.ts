import type { Rect } from "../layout/geometry.js";
import type { StyleChannel, Surface } from "./surface.js";

/** Numbers that change together, and can be interpolated. */
export type Vector = readonly number[];

/** What drawing asks of the animation system. Each method says whether it has taken the change over. */
export interface MotionDriver {
  /** An element's frame has changed. If taken over, the driver calls `surface.writeFrame`. */
  frameChanged(surface: Surface, from: Rect, to: Rect): boolean;
  /** An animatable style has changed. If taken over, the driver writes it. */
  styleChanged(surface: Surface, channel: StyleChannel, from: Vector, to: Vector): boolean;
  /** A value that `draw` depends on has changed. While it animates, the driver calls `box.redraw()` each frame. */
  valueChanged(surface: Surface, key: string, from: Vector, to: Vector): void;
  /** The value to show now, if it is on its way. */
  presented(surface: Surface, key: string): Vector | undefined;
}

/** Filled in by the first animation, so that an app that has none does not download them. */
export const motion: { driver: MotionDriver | undefined } = { driver: undefined };
