import "./font-modifiers.js";
import "./joined-text.js";
import "./paragraph-modifiers.js";
import "./redaction.js";

export type { TextStyle } from "./dynamic-type.js";
export { Font, type FontDesign, type FontLike, type FontWeight, type FontWidth } from "./font.js";
export type { TextDateStyle } from "./formatted-text.js";
export type { LineStyle, RedactionReason, TextAlignment, TextCase, TruncationMode } from "./text-environment.js";
export { Text, type TextContent } from "./text.js";
export { localized, LocalizedStringKey } from "./localized.js";
export { ScaledMetric } from "./scaling.js";
export type { PluralForms, StringCatalog } from "./string-catalog.js";
export type { LabelStyleConfiguration, LabelStyleName } from "./label-layout.js";
export { Label, LabelStyle } from "./label.js";
