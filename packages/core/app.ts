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
export { AnyView, App, Component, EmptyView, ForEach, Group, mount, range, view } from "./index.js";
export { Environment, EnvironmentKey, EnvironmentObject, modifier, PreferenceKey } from "./index.js";
export { Alignment, EdgeInsets, HorizontalAlignment, UnitPoint, VerticalAlignment } from "./index.js";
export type { IdPath, MountedView, MountOptions, Scene, ViewModifier } from "./index.js";
export type { AlignmentID, ViewDimensions, Visibility } from "./index.js";
export type { Axis, AxisSet, Edge, EdgeSet, HorizontalEdge, VerticalEdge } from "./index.js";
export type { Point, Rect, Size } from "./index.js";
// Modules that add to `View` and `EnvironmentValues` merge with them only through `export *`.
export * from "./view/view.js";
export * from "./view/environment-values.js";
export { AnyTransition, Transaction, withAnimation, withTransaction } from "./index.js";
export type { Animatable, AnimationCompletionCriteria, Transition, TransitionLike, TransitionPhase } from "./index.js";
export type { ObservableObjectPublisher } from "./index.js";
export { Namespace } from "./index.js";
