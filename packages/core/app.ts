export { MartletError } from "./index.js";
export { Angle, type AngleLike } from "./layout/angle.js";
export {
  $,
  Binding,
  Observable,
  observable,
  ObservableObject,
  ObservationIgnored,
  ObservedObject,
  Published,
  publisher,
  snapshot,
  State,
  StateObject,
} from "./index.js";
export { DragGesture, LongPressGesture, SpatialTapGesture, TapGesture } from "./index.js";
export type { DragGestureValue, Gesture, SpatialTapGestureValue } from "./index.js";
export type { ExclusiveGestureValue, SequenceGestureValue, SimultaneousGestureValue } from "./index.js";
export { AnimatablePair, Animation, Spring, UnitCurve, type AnimationLike } from "./index.js";
