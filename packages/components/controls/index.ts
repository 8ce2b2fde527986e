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
export type { SubmitLabel, TextInputAutocapitalization } from "./fields/input-traits.js";
export type { UIKeyboardType, UITextContentType } from "./fields/input-traits.js";
export type { SubmitTriggers } from "./fields/submit.js";
export { SecureField, TextEditor, TextField } from "./fields/text-field.js";
export type { FieldOptions, TextFieldOptions, TextFieldStyle, ValueFieldOptions } from "./fields/text-field.js";
export { Picker, type PickerOptions, type PickerStyle } from "./picker/picker.js";
