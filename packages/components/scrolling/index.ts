import "./modifiers.js";
import "./observers.js";
import "./refreshable.js";
import "./scroll-position.js";
import "./snapping.js";
import "./target-layout.js";

export { ScrollView, type ScrollViewOptions } from "./scroll-view.js";
export type { ScrollGeometry } from "./scroll-port.js";
export type { ScrollPhase } from "./scroller.js";
export type { ScrollTargetBehavior } from "./snapping.js";
export type {
  ContentMarginPlacement,
  ScrollBounceBehavior,
  ScrollDismissesKeyboardMode,
  ScrollIndicatorVisibility,
} from "./modifiers.js";
export { ScrollViewReader, type ScrollViewProxy } from "./scroll-view-reader.js";
export type { ScrollPhaseChangeContext } from "./observers.js";
export type { RefreshAction } from "./refreshable.js";
export { ScrollTransitionConfiguration, type ScrollTransitionPhase } from "./scroll-transition.js";
export { ScrollPosition, type ScrollDestination } from "./position-value.js";
