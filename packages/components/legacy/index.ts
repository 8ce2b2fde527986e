export { CircularProgressViewStyle, LinearProgressViewStyle, SwitchToggleStyle } from "./control-styles.js";
import "./paint.js";
