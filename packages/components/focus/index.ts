import "./key-press.js";
import "./keyboard-shortcut.js";

export { AccessibilityFocusState, FocusState } from "./focus-state.js";
export { FocusedBinding, FocusedObject, FocusedValue, FocusedValueKey, type FocusedValues } from "./focused-value.js";
export { KeyboardShortcut, KeyEquivalent, type EventModifier, type EventModifiers } from "./key-equivalent.js";
export type { KeyPress, KeyPressPhase, KeyPressResult, MoveCommandDirection } from "./key-press.js";
