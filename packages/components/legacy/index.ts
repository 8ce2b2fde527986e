export { CircularProgressViewStyle, LinearProgressViewStyle, SwitchToggleStyle } from "./control-styles.js";
import "./paint.js";
export { NavigationView, StackNavigationViewStyle, type NavigationViewStyle } from "./navigation.js";
export { ActionSheet, Alert } from "./alerts.js";
export type { PresentationMode } from "./presentation-mode.js";
import "./safe-area.js";
export { PreviewDevice, PreviewLayout, PreviewProvider } from "./previews.js";
import "./size-category.js";
export type { ContentSizeCategory } from "./size-category.js";
