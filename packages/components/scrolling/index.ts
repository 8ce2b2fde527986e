import "./modifiers.js";

export { ScrollView, type ScrollViewOptions } from "./scroll-view.js";
export type { ScrollGeometry } from "./scroll-port.js";
export type { ScrollPhase } from "./scroller.js";
export type { ScrollTargetBehavior } from "./settings.js";
export type {
  ContentMarginPlacement,
  ScrollBounceBehavior,
  ScrollDismissesKeyboardMode,
  ScrollIndicatorVisibility,
} from "./modifiers.js";
export { ScrollViewReader, type ScrollViewProxy } from "./scroll-view-reader.js";
