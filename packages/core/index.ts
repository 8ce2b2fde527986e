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
