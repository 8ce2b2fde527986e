export { DEVELOPMENT } from "#development";
export { describeValue, MartletError, reportUncaught, warnOnce } from "./state/diagnostics.js";
export { Cell, isTracking, Source, untracked, Watcher, type WatcherOwner } from "./state/tracking.js";
export { ValueType } from "./state/value-type.js";
export { Angle, radiansOf, type AngleLike } from "./layout/angle.js";
