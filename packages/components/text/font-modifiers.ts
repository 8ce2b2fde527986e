import { extendView, type View } from "martlet/core";
import { checkedCase } from "../common/checked-arguments.js";
import { FONT_WEIGHTS, type FontDesign, type FontLike, type FontWeight, type FontWidth } from "./font.js";
import * as keys from "./text-environment.js";
import type { LineStyle, TextCase } from "./text-environment.js";
import { withTextValue } from "./text.js";

declare module "martlet/core" {
  interface View {
    /** Sets the font: a text style such as `"title"`, or a `Font`. */
    font(font: FontLike | undefined | null): View;
    /** Sets the weight of the font; `undefined` leaves it to the font. */
    fontWeight(weight: FontWeight | undefined | null): View;
    /** Picks the system's serif, rounded or monospaced typeface. */
    fontDesign(design: FontDesign | undefined | null): View;
    /** Sets letters closer together or further apart. */
    fontWidth(width: FontWidth | undefined | null): View;
    /** Makes text bold. */
    bold(isActive?: boolean): View;
    /** Makes text italic. */
    italic(isActive?: boolean): View;
    /** Uses the system's fixed-width typeface. */
    monospaced(isActive?: boolean): View;
    /** Gives all digits one width, so that a changing number keeps still. */
    monospacedDigit(): View;
    /** Adds pixels after each letter. The same as `tracking`. */
    kerning(kerning: number): View;
    /** Adds pixels after each letter. */
    tracking(tracking: number): View;
    /** Raises text above its baseline, or lowers it. */
    baselineOffset(offset: number): View;
    /** Underlines text. */
    underline(isActive?: boolean, style?: LineStyle): View;
    /** Underlines text with a pattern or a colour. */
    underline(style: LineStyle): View;
    /** Strikes text through. */
    strikethrough(isActive?: boolean, style?: LineStyle): View;
    /** Strikes text through with a pattern or a colour. */
    strikethrough(style: LineStyle): View;
    /** Shows text in capitals or small letters; `undefined` shows it as written. */
    textCase(textCase: TextCase | undefined | null): View;
    /** Says which language text is in, as a BCP 47 tag, for screen readers and the choice of glyphs. */
    typesettingLanguage(language: string): View;
  }
}

declare module "./text.js" {
  interface TextView {
    /** Sets the font: a text style such as `"title"`, or a `Font`. */
    font(font: FontLike | undefined | null): Text;
    /** Sets the weight of the font; `undefined` leaves it to the font. */
    fontWeight(weight: FontWeight | undefined | null): Text;
    /** Picks the system's serif, rounded or monospaced typeface. */
    fontDesign(design: FontDesign | undefined | null): Text;
    /** Sets letters closer together or further apart. */
    fontWidth(width: FontWidth | undefined | null): Text;
    /** Makes text bold. */
    bold(isActive?: boolean): Text;
    /** Makes text italic. */
    italic(isActive?: boolean): Text;
    /** Uses the system's fixed-width typeface. */
    monospaced(isActive?: boolean): Text;
    /** Gives all digits one width, so that a changing number keeps still. */
    monospacedDigit(): Text;
    /** Adds pixels after each letter. The same as `tracking`. */
    kerning(kerning: number): Text;
    /** Adds pixels after each letter. */
    tracking(tracking: number): Text;
    /** Raises text above its baseline, or lowers it. */
    baselineOffset(offset: number): Text;
    /** Underlines text. */
    underline(isActive?: boolean, style?: LineStyle): Text;
    /** Underlines text with a pattern or a colour. */
    underline(style: LineStyle): Text;
    /** Strikes text through. */
    strikethrough(isActive?: boolean, style?: LineStyle): Text;
    /** Strikes text through with a pattern or a colour. */
    strikethrough(style: LineStyle): Text;
    /** Shows text in capitals or small letters; `undefined` shows it as written. */
    textCase(textCase: TextCase | undefined | null): Text;
    /** Says which language text is in, as a BCP 47 tag, for screen readers and the choice of glyphs. */
    typesettingLanguage(language: string): Text;
  }
}

function lineStyle(first: boolean | LineStyle = true, second?: LineStyle): LineStyle | undefined {
  const style = typeof first === "object" ? first : second;
  return first ? new keys.Line(style?.pattern, style?.color ?? undefined) : undefined;
}

extendView({
  font(font): View {
    return withTextValue(this, keys.fontKey, font ?? undefined);
  },
  fontWeight(weight): View {
    return withTextValue(this, keys.weightKey, checkedCase(weight, Object.keys(FONT_WEIGHTS), "fontWeight"));
  },
  fontDesign(design): View {
    return withTextValue(
      this,
      keys.designKey,
      checkedCase(design, ["default", "serif", "rounded", "monospaced"], "fontDesign"),
    );
  },
  fontWidth(width): View {
    return withTextValue(
      this,
      keys.widthKey,
      checkedCase(width, ["compressed", "condensed", "standard", "expanded"], "fontWidth"),
    );
  },
  bold(isActive = true): View {
    return withTextValue(this, keys.weightKey, Boolean(isActive));
  },
  italic(isActive = true): View {
    return withTextValue(this, keys.italicKey, isActive);
  },
  monospaced(isActive = true): View {
    return withTextValue(this, keys.monospacedKey, isActive);
  },
  monospacedDigit(): View {
    return withTextValue(this, keys.monospacedDigitKey, true);
  },
  kerning(kerning): View {
    return withTextValue(this, keys.trackingKey, kerning);
  },
  tracking(tracking): View {
    return withTextValue(this, keys.trackingKey, tracking);
  },
  baselineOffset(offset): View {
    return withTextValue(this, keys.baselineOffsetKey, offset);
  },
  underline(first?: boolean | LineStyle, second?: LineStyle): View {
    return withTextValue(this, keys.underlineKey, lineStyle(first, second));
  },
  strikethrough(first?: boolean | LineStyle, second?: LineStyle): View {
    return withTextValue(this, keys.strikethroughKey, lineStyle(first, second));
  },
  textCase(textCase): View {
    return withTextValue(this, keys.textCaseKey, checkedCase(textCase, ["uppercase", "lowercase"], "textCase"));
  },
  typesettingLanguage(language): View {
    return withTextValue(this, keys.languageKey, language);
  },
});
