import { Angle, checkAmount, PinchGesture, radiansOf, type AngleLike, type Gesture, type Point } from "martlet/core";

interface TwoFingerValue {
  readonly time: Date;
  /** The point between the fingers at the start, in the view's coordinates. */
  readonly startLocation: Point;
  /** The same point as fractions of the view's size, for `scaleEffect`'s or `rotationEffect`'s anchor. */
  readonly startAnchor: Point;
}

/** The state of a {@link MagnifyGesture}. */
export interface MagnifyGestureValue extends TwoFingerValue {
  /** 1 at the start. */
  readonly magnification: number;
  /** Its change in a second. */
  readonly velocity: number;
}

/** The state of a {@link RotateGesture}. */
export interface RotateGestureValue extends TwoFingerValue {
  /** Clockwise from the start. */
  readonly rotation: Angle;
  /** Its change in a second. */
  readonly velocity: Angle;
}

/** Recognizes a pinch on a screen or a trackpad, and Ctrl with the wheel. */
export function MagnifyGesture(options: { minimumScaleDelta?: number } = {}): Gesture<MagnifyGestureValue> {
  const threshold = checkAmount("MagnifyGesture's minimumScaleDelta", options.minimumScaleDelta ?? 0.01);
  return PinchGesture({ measure: "scale", threshold }).map(({ amount, ...rest }) => ({
    ...rest,
    magnification: amount,
  }));
}

/** Recognizes two fingers that turn, on a screen or, in Safari, a trackpad. */
export function RotateGesture(options: { minimumAngleDelta?: AngleLike } = {}): Gesture<RotateGestureValue> {
  const threshold = Math.abs(radiansOf(options.minimumAngleDelta ?? { degrees: 1 }));
  return PinchGesture({ measure: "radians", threshold }).map(({ amount, velocity, ...rest }) => ({
    ...rest,
    rotation: Angle.radians(amount),
    velocity: Angle.radians(velocity),
  }));
}

/** Swift's nested types. */
export declare namespace MagnifyGesture {
  type Value = MagnifyGestureValue;
}

/** Swift's nested types. */
export declare namespace RotateGesture {
  type Value = RotateGestureValue;
}
