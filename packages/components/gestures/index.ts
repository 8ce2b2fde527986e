import "./attach.js";
import "./hit-testing.js";
import "./hover.js";

export type { GestureMask } from "./attach.js";
export { ExclusiveGesture, SequenceGesture, SimultaneousGesture } from "./composed.js";
export { GestureState } from "./gesture-state.js";
export type { HoverEffect, HoverPhase, PointerStyle } from "./hover.js";
export { SensoryFeedback } from "./sensory-feedback.js";
export { MagnifyGesture, RotateGesture } from "./two-fingers.js";
export type { MagnifyGestureValue, RotateGestureValue } from "./two-fingers.js";
