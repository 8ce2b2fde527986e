import { ProgressView, type ProgressViewStyle } from "../controls/progress/progress-view.js";
import { Toggle, type ToggleStyle } from "../controls/toggle/toggle.js";
import type { ShapeStyle } from "../paint/style.js";

/** @deprecated Use `.progressViewStyle("circular")` and `.tint`. */
export function CircularProgressViewStyle(options?: { readonly tint: ShapeStyle }): ProgressViewStyle {
  return { makeBody: (configuration) => ProgressView(configuration).progressViewStyle("circular").tint(options?.tint) };
}

/** @deprecated Use `.progressViewStyle("linear")` and `.tint`. */
export function LinearProgressViewStyle(options?: { readonly tint: ShapeStyle }): ProgressViewStyle {
  return { makeBody: (configuration) => ProgressView(configuration).progressViewStyle("linear").tint(options?.tint) };
}

/** @deprecated Use `.toggleStyle("switch")` and `.tint`. */
export function SwitchToggleStyle(options?: { readonly tint: ShapeStyle }): ToggleStyle {
  return { makeBody: (configuration) => Toggle(configuration).toggleStyle("switch").tint(options?.tint) };
}
