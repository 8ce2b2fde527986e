import "./actions.js";
import "./modifiers.js";

export type { AccessibilityAdjustmentDirection } from "./actions.js";
export { AccessibilityNotification } from "./announcement.js";
export type { AccessibilityHeadingLevel } from "./modifiers.js";
export type { AccessibilityChildBehavior, AccessibilityTrait, AccessibilityTraits } from "./semantics.js";
