export { DEVELOPMENT } from "#development";
export { describeValue, MartletError, reportUncaught, warnOnce } from "./state/diagnostics.js";
export { Cell, isTracking, Source, untracked, Watcher, type WatcherOwner } from "./state/tracking.js";
export { ValueType } from "./state/value-type.js";
export { Angle, radiansOf, type AngleLike } from "./layout/angle.js";
export {
  $,
  Binding,
  type BindingFactory,
  type BindingPaths,
  elementBinding,
  interceptWrites,
  isBinding,
} from "./state/binding.js";
export { requireAccessor } from "./state/decorators.js";
export { equalValues, sameInput } from "./state/equality.js";
export { disposeState, ObservedObject, onDispose, State, StateObject, stateOf } from "./state/fields.js";
export { Observable, observable, ObservableObject, ObservationIgnored, Published } from "./state/observable.js";
export { isObserved, observe, rawOf, readElements } from "./state/observe.js";
export { publisher } from "./state/publisher.js";
export { snapshot } from "./state/snapshot.js";
export { attachGesture, cancelGestures, type GestureAttachment } from "./gesture/arbiter.js";
export type { ExclusiveGestureValue, SequenceGestureValue, SimultaneousGestureValue } from "./gesture/composition.js";
export type { GestureOwner } from "./gesture/contest.js";
export { CONTROL_SELECTOR, isInnermostControl } from "./gesture/controls.js";
export { DragGesture, type DragGestureValue, type DragOptions, type DragStart } from "./gesture/drag.js";
export { localConverter, type Converter } from "./gesture/geometry.js";
export { checkAmount, checkGesture, Gesture, GestureNeeds } from "./gesture/gesture.js";
export { isComposing, isTextEntry } from "./gesture/keys.js";
export { LongPressGesture, type LongPressOptions } from "./gesture/long-press.js";
export { PinchGesture, type PinchValue } from "./gesture/pinch.js";
export type { GesturePriority, GestureSpace } from "./gesture/recognizer.js";
export { SharedListeners } from "./gesture/shared-listeners.js";
export { SpatialTapGesture, TapGesture, type SpatialTapGestureValue } from "./gesture/tap.js";
export { AnimatedNumber, type AnimateOptions } from "./animation/animated-number.js";
export {
  Animation,
  isAnimation,
  resolveAnimation,
  type AnimationLike,
  type AnimationName,
} from "./animation/animation.js";
export { checkedPositive, checkedSeconds } from "./animation/checks.js";
export { atClockTime, clockDate, clockTime, onEveryFrame, type FrameCallback } from "./animation/clock.js";
export { resolveSpring, Spring, type SpringName, type SpringOptions } from "./animation/spring.js";
export { resolveCurve, UnitCurve, type UnitCurveName } from "./animation/unit-curve.js";
export { AnimatablePair, numbersOf, withNumbers } from "./animation/vector.js";
