import { BODY_SIZES, type DynamicTypeSize } from "martlet/core";

/** The role of a piece of text, which decides its size at each Dynamic Type size. */
export type TextStyle = keyof typeof FONT_SIZES;

// Both tables follow the typography tables of Apple's Human Interface Guidelines for iOS.
const FONT_SIZES = {
  largeTitle: [31, 32, 33, 34, 36, 38, 40, 44, 48, 52, 56, 60],
  title: [25, 26, 27, 28, 30, 32, 34, 38, 43, 48, 53, 58],
  title2: [19, 20, 21, 22, 24, 26, 28, 34, 39, 44, 50, 56],
  title3: [17, 18, 19, 20, 22, 24, 26, 31, 37, 43, 49, 55],
  headline: [14, 15, 16, 17, 19, 21, 23, 28, 33, 40, 47, 53],
  body: [14, 15, 16, 17, 19, 21, 23, 28, 33, 40, 47, 53],
  callout: [13, 14, 15, 16, 18, 20, 22, 26, 32, 38, 44, 51],
  subheadline: [12, 13, 14, 15, 17, 19, 21, 25, 30, 36, 42, 49],
  footnote: [12, 12, 12, 13, 15, 17, 19, 23, 27, 33, 38, 44],
  caption: [11, 11, 11, 12, 14, 16, 18, 22, 26, 32, 37, 43],
  caption2: [11, 11, 11, 11, 13, 15, 17, 20, 24, 29, 34, 40],
};

const LINE_HEIGHTS: Record<TextStyle, number[]> = {
  largeTitle: [38, 39, 40, 41, 43, 46, 48, 52, 57, 61, 66, 70],
  title: [31, 32, 33, 34, 37, 39, 41, 46, 51, 57, 62, 68],
  title2: [24, 25, 26, 28, 30, 32, 34, 41, 47, 52, 59, 66],
  title3: [22, 23, 24, 25, 28, 30, 32, 38, 44, 51, 58, 65],
  headline: [19, 20, 21, 22, 24, 26, 29, 34, 40, 48, 56, 62],
  body: [19, 20, 21, 22, 24, 26, 29, 34, 40, 48, 56, 62],
  callout: [18, 19, 20, 21, 23, 25, 28, 32, 39, 46, 52, 60],
  subheadline: [16, 18, 19, 20, 22, 24, 28, 31, 37, 43, 50, 58],
  footnote: [16, 16, 16, 18, 20, 22, 24, 29, 33, 40, 46, 52],
  caption: [13, 13, 13, 16, 19, 21, 23, 28, 32, 39, 44, 51],
  caption2: [13, 13, 13, 13, 18, 20, 22, 25, 30, 35, 41, 48],
};

const DEFAULT_STEP = 3;

/** A Dynamic Type size's place among the twelve, smallest first. */
export function stepOf(size: DynamicTypeSize): number {
  const index = Object.keys(BODY_SIZES).indexOf(size);
  return index < 0 ? DEFAULT_STEP : index;
}

/** Whether a value names a text style. */
export function isTextStyle(value: unknown): value is TextStyle {
  return typeof value === "string" && Object.hasOwn(FONT_SIZES, value);
}

/** A text style's font size in pixels. */
export function fontSizeOf(style: TextStyle, size: DynamicTypeSize): number {
  return FONT_SIZES[style][stepOf(size)]!;
}

/** The distance between a text style's baselines, in pixels. */
export function lineHeightOf(style: TextStyle, size: DynamicTypeSize): number {
  return LINE_HEIGHTS[style][stepOf(size)]!;
}

/** How much larger a text style is at this Dynamic Type size than at the default one. */
export function dynamicScale(style: TextStyle, size: DynamicTypeSize): number {
  return fontSizeOf(style, size) / fontSizeOf(style, "large");
}
