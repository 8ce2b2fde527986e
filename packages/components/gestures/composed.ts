import type { ExclusiveGestureValue, Gesture, SequenceGestureValue, SimultaneousGestureValue } from "martlet/core";

/** Two gestures at the same time. The same as `first.simultaneously({ with: second })`. */
export function SimultaneousGesture<A, B>(
  first: Gesture<A>,
  second: Gesture<B>,
): Gesture<SimultaneousGestureValue<A, B>> {
  return first.simultaneously({ with: second });
}

/** One gesture or, if it fails, another. The same as `first.exclusively({ before: second })`. */
export function ExclusiveGesture<A, B>(first: Gesture<A>, second: Gesture<B>): Gesture<ExclusiveGestureValue<A, B>> {
  return first.exclusively({ before: second });
}

/** One gesture and then another. The same as `first.sequenced({ before: second })`. */
export function SequenceGesture<A, B>(first: Gesture<A>, second: Gesture<B>): Gesture<SequenceGestureValue<A, B>> {
  return first.sequenced({ before: second });
}
