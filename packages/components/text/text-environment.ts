import { EnvironmentKey, ValueType, type Environment } from "martlet/core";
import type { ShapeStyle } from "../paint/style.js";
import type { FontDesign, FontLike, FontWeight, FontWidth } from "./font.js";
import type { ResolvedFont } from "./typeface.js";

/** How the lines of a Text line up with each other. */
export type TextAlignment = "leading" | "center" | "trailing";
/** Which part of a Text gives way to the ellipsis. */
export type TruncationMode = "head" | "middle" | "tail";
/** The case that a Text is shown in. */
export type TextCase = "uppercase" | "lowercase";
/** Why content is hidden. */
export type RedactionReason = "placeholder" | "privacy";
/** The dashes of an underline or a strikethrough. */
export type LinePattern = "solid" | "dot" | "dash";

/** An underline or a strikethrough. Without a colour, it has the text's. */
export interface LineStyle {
  readonly pattern?: LinePattern;
  readonly color?: ShapeStyle | null;
}

/** A line style as a value, so that texts with equal ones share an environment. */
export class Line extends ValueType implements LineStyle {
  constructor(
    readonly pattern?: LinePattern,
    readonly color?: ShapeStyle,
  ) {
    super();
  }
}

/** Chooses what gives way to the ellipsis where that is not the end, which CSS does by itself. */
export interface Elision {
  readonly mode: TruncationMode;
  /** The start and end of the characters to leave out, so that the rest fits into these lines. */
  range(text: string, font: ResolvedFont, width: number, lines: number): [start: number, end: number];
}

declare module "martlet/core" {
  interface EnvironmentValues {
    /** What `.font` set; `undefined` means the body font. */
    font: FontLike | undefined;
    /** The most lines that a Text may have. */
    lineLimit: number | undefined;
    /** Extra space between a Text's lines. */
    lineSpacing: number;
    /** How far a Text may shrink before it is truncated. */
    minimumScaleFactor: number;
    /** How the lines of a Text line up. */
    multilineTextAlignment: TextAlignment;
    /** The case that text is shown in. */
    textCase: TextCase | undefined;
    /** Why content is hidden here; empty if it is not. */
    redactionReasons: readonly RedactionReason[];
  }
}

// Named keys register themselves, so that `@Environment("font")` finds them.
export const fontKey = EnvironmentKey<FontLike | undefined>({ name: "font", defaultValue: undefined });
export const lineLimitKey = EnvironmentKey<number | undefined>({ name: "lineLimit", defaultValue: undefined });
export const lineSpacingKey = EnvironmentKey({ name: "lineSpacing", defaultValue: 0 });
export const minimumScaleKey = EnvironmentKey({ name: "minimumScaleFactor", defaultValue: 1 });
export const alignmentKey = EnvironmentKey<TextAlignment>({ name: "multilineTextAlignment", defaultValue: "leading" });
export const textCaseKey = EnvironmentKey<TextCase | undefined>({ name: "textCase", defaultValue: undefined });
export const redactionKey = EnvironmentKey<readonly RedactionReason[]>({ name: "redactionReasons", defaultValue: [] });

type Optional<T> = EnvironmentKey<T | undefined>;

/** A weight, or whether the text is bold. They share a key so that the innermost of them wins. */
export const weightKey: Optional<FontWeight | boolean> = { defaultValue: undefined };
export const designKey: Optional<FontDesign> = { defaultValue: undefined };
export const widthKey: Optional<FontWidth> = { defaultValue: undefined };
export const italicKey: Optional<boolean> = { defaultValue: undefined };
export const monospacedKey: Optional<boolean> = { defaultValue: undefined };
export const monospacedDigitKey: Optional<boolean> = { defaultValue: undefined };
export const trackingKey: EnvironmentKey<number> = { defaultValue: 0 };
export const baselineOffsetKey: EnvironmentKey<number> = { defaultValue: 0 };
export const underlineKey: Optional<LineStyle> = { defaultValue: undefined };
export const strikethroughKey: Optional<LineStyle> = { defaultValue: undefined };
/** The lines that a Text makes room for, however short it is. */
export const reservedLinesKey: EnvironmentKey<number> = { defaultValue: 1 };
export const tighteningKey: EnvironmentKey<boolean> = { defaultValue: false };
export const selectionKey: Optional<"enabled" | "disabled"> = { defaultValue: undefined };
export const elisionKey: Optional<Elision> = { defaultValue: undefined };
export const languageKey: Optional<string> = { defaultValue: undefined };
export const privacySensitiveKey: EnvironmentKey<boolean> = { defaultValue: false };

/** Whether content here should be drawn as a grey placeholder. */
export function isRedacted(environment: Environment): boolean {
  const reasons = environment.get(redactionKey);
  return reasons.includes("placeholder") || (reasons.includes("privacy") && environment.get(privacySensitiveKey));
}
