export type { DateFormatStyle, DateStyle, TimeStyle } from "./date-format-style.js";
export { FormatStyle } from "./format-style.js";
export type { DateFormatLike, NumberFormatLike, ParseableFormatStyle } from "./format-value.js";
export { Precision, type NumberFormatStyle } from "./number-format-style.js";
export { Locale } from "./locale.js";
