import "./shared/modifiers.js";
import "./shared/tag.js";

export { ButtonBorderShape, type ButtonStyleName } from "./button/built-in-styles.js";
export { Button, type ButtonOptions } from "./button/button.js";
export { ButtonStyle, PrimitiveButtonStyle } from "./button/button-style.js";
export type { ButtonRole, ButtonStyleConfiguration, PrimitiveButtonStyleConfiguration } from "./button/button-style.js";
export type { ControlSize } from "./shared/environment.js";
export { Slider, type SliderOptions } from "./slider/slider.js";
export { Toggle, ToggleStyle } from "./toggle/toggle.js";
export type { ToggleOptions, ToggleStyleConfiguration, ToggleStyleName } from "./toggle/toggle.js";
