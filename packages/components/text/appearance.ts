import { BODY_SIZES, isRightToLeft, systemKeys, type Environment, type Spacing } from "martlet/core";
import { checkedNumber } from "../common/checked-arguments.js";
import { cssColor, type RGBA } from "../paint/rgba.js";
import { resolveColor } from "../paint/style.js";
import { fontGeneration } from "./font-loading.js";
import { resolvedFont, type ResolvedFont } from "./resolved-font.js";
import * as keys from "./text-environment.js";
import { isAccessibilitySize } from "./type-limit.js";
import { languageTag } from "../format/locale.js";

/** CSS properties by name. */
export type Declarations = Record<string, string>;

/**
 * All that the environment says about how a Text is set, but for its foreground style. Equal ones are the same
 * object, so a Text holds one reference, and one comparison tells it whether it has anything to do.
 */
export interface TextAppearance {
  readonly font: ResolvedFont;
  readonly minLines: number;
  readonly maxLines: number;
  readonly lineSpacing: number;
  readonly baselineOffset: number;
  readonly minimumScale: number;
  /** How far it may shrink to keep a word in one piece. */
  readonly minimumWordScale: number;
  /** The most pixels that may be taken from after each letter. */
  readonly maxTightening: number;
  readonly displayScale: number;
  readonly textCase: keys.TextCase | undefined;
  readonly language: string | undefined;
  readonly elision: keys.Elision | undefined;
  readonly isRedacted: boolean;
  /** Where its lines lie: 0 at the left, 1 at the right. */
  readonly alignment: number;
  /** The colour of text that has no foreground style. */
  readonly color: RGBA;
  readonly decoration: string;
  readonly selection: "enabled" | "disabled" | undefined;
  readonly spacing: Spacing;
}

/** Bounds the memory of an app that draws a new size in every frame. */
const REMEMBERED_APPEARANCES = 500;
const appearances = new Map<string, TextAppearance>();
const BLACK: RGBA = [0, 0, 0, 1];
const WHITE: RGBA = [255, 255, 255, 1];

function resolve(environment: Environment): TextAppearance {
  const font = resolvedFont(environment);
  const limit = environment.get(keys.lineLimitKey) ?? Infinity;
  const maxLines = Math.floor(checkedNumber(limit, "lineLimit", 1, Infinity, Infinity));
  const reserved = Math.floor(checkedNumber(environment.get(keys.reservedLinesKey), "lineLimit", 0, 1e4, 1));
  const alignment = environment.get(keys.alignmentKey);
  const isAtRight = (alignment === "trailing") !== isRightToLeft(environment);
  const traits = {
    minLines: Math.min(maxLines, reserved),
    maxLines,
    lineSpacing: checkedNumber(environment.get(keys.lineSpacingKey), "lineSpacing", 0, 1e4, 0),
    baselineOffset: checkedNumber(environment.get(keys.baselineOffsetKey), "baselineOffset", -1e4, 1e4, 0),
    minimumScale: checkedNumber(environment.get(keys.minimumScaleKey), "minimumScaleFactor", 0, 1, 1) || 0.01,
    minimumWordScale: isAccessibilitySize(environment.get(systemKeys.dynamicTypeSize))
      ? Math.min(1, BODY_SIZES.xxxLarge / font.size)
      : 1,
    maxTightening: environment.get(keys.tighteningKey) ? font.size * 0.05 : 0,
    displayScale: environment.get(systemKeys.displayScale),
    textCase: environment.get(keys.textCaseKey),
    language: environment.get(keys.languageKey),
    elision: environment.get(keys.elisionKey),
    isRedacted: keys.isRedacted(environment),
    alignment: alignment === "center" ? 0.5 : Number(isAtRight),
    color: environment.get(systemKeys.colorScheme) === "dark" ? WHITE : BLACK,
    decoration: decorationIn(environment),
    selection: environment.get(keys.selectionKey),
  };
  const key = `${fontGeneration} ${font.key} ${JSON.stringify(Object.values(traits))}`;
  let appearance = appearances.get(key);
  if (!appearance) {
    if (appearances.size >= REMEMBERED_APPEARANCES) appearances.clear();
    appearances.set(key, (appearance = { font, spacing: spacingAround(font.size), ...traits }));
  }
  return appearance;
}

/** How text is set in an environment. */
export function textAppearance(environment: Environment): TextAppearance {
  return environment.derive(resolve);
}

function decorationIn(environment: Environment): string {
  const underline = environment.get(keys.underlineKey);
  const strikethrough = environment.get(keys.strikethroughKey);
  if (!underline && !strikethrough) return "";
  const { pattern, color } = (strikethrough ?? underline)!;
  const style = pattern === "dot" ? "dotted" : pattern === "dash" ? "dashed" : "solid";
  const parts = [underline && "underline", strikethrough && "line-through", style];
  return [...parts, color && cssColor(resolveColor(color, environment))].filter(Boolean).join(" ");
}

/** Font sizes, with the gaps that SwiftUI was recorded to leave above and below text of that size. */
const GAPS = [
  [0, 0, 0],
  [13, 4.742, 8.151],
  [17, 6.586, 11.043],
  [28, 9.906, 17.248],
  [34, 12.172, 21.087],
];

function spacingAround(size: number): Spacing {
  const upper = GAPS.findIndex(([recorded], index) => index > 0 && (recorded >= size || index === GAPS.length - 1));
  const [from, to] = [GAPS[upper - 1], GAPS[upper]];
  const gap = (side: number): number => from[side] + ((to[side] - from[side]) * (size - from[0])) / (to[0] - from[0]);
  return {
    top: { textToText: 0, aboveText: gap(1) },
    leading: {},
    bottom: { textToText: 0, belowText: gap(2) },
    trailing: {},
  };
}

/** The CSS that sets a stretch of text as it was measured. */
export function runDeclarations({ font, lineSpacing, decoration }: TextAppearance): Declarations {
  return {
    font: font.css,
    "font-variant-numeric": font.monospacedDigit ? "tabular-nums" : "normal",
    "line-height": `${font.lineHeight + lineSpacing}px`,
    "letter-spacing": font.letterSpacing ? `${font.letterSpacing}px` : "normal",
    "text-decoration": decoration || "none",
  };
}

/** The text in the case that it is shown in, with one kind of line ending. */
export function displayedText(text: string, { textCase }: TextAppearance, environment: Environment): string {
  // Browsers do not break at a lone carriage return, though the line breaker does.
  if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
  if (!textCase) return text;
  const locale = languageTag(environment.get(systemKeys.locale));
  return textCase === "uppercase" ? text.toLocaleUpperCase(locale) : text.toLocaleLowerCase(locale);
}
