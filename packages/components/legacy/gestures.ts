import type { Angle, AngleLike, Gesture } from "martlet/core";
import { MagnifyGesture, RotateGesture } from "../gestures/two-fingers.js";

/** @deprecated Use {@link MagnifyGesture}. */
export function MagnificationGesture(options?: { minimumScaleDelta?: number }): Gesture<number> {
  return MagnifyGesture(options).map((value) => value.magnification);
}

/** @deprecated Use {@link RotateGesture}. */
export function RotationGesture(options?: { minimumAngleDelta?: AngleLike }): Gesture<Angle> {
  return RotateGesture(options).map((value) => value.rotation);
}
