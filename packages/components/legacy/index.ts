export { CircularProgressViewStyle, LinearProgressViewStyle, SwitchToggleStyle } from "./control-styles.js";
import "./paint.js";
export { NavigationView, StackNavigationViewStyle, type NavigationViewStyle } from "./navigation.js";
