import { describeValue, ValueType, warnOnce } from "martlet/core";
import { isTextStyle, type TextStyle } from "./dynamic-type.js";

/** The CSS weight of each named weight. */
export const FONT_WEIGHTS = {
  ultraLight: 100,
  thin: 200,
  light: 300,
  regular: 400,
  medium: 500,
  semibold: 600,
  bold: 700,
  heavy: 800,
  black: 900,
};

/** The thickness of a font's strokes. */
export type FontWeight = keyof typeof FONT_WEIGHTS;
/** Which of the system's typefaces to use. */
export type FontDesign = "default" | "serif" | "rounded" | "monospaced";
/** How wide a font sets its letters. */
export type FontWidth = "compressed" | "condensed" | "standard" | "expanded";
/** A font, or the name of a text style. */
export type FontLike = Font | TextStyle;

/** What a font was asked to be. The environment fills in the rest. */
export interface FontTraits {
  /** With a `size`, the style that it scales along with. */
  readonly style?: TextStyle;
  readonly size?: number;
  readonly family?: string;
  readonly weight?: FontWeight;
  readonly design?: FontDesign;
  readonly width?: FontWidth;
  readonly leading?: "standard" | "tight" | "loose";
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly smallCaps?: boolean;
  readonly monospacedDigit?: boolean;
}

type SystemOptions = { weight?: FontWeight; design?: FontDesign };

/** Browsers draw nothing larger. */
const LARGEST_SIZE = 10_000;

/**
 * A description of a font, which the environment's Dynamic Type size turns into a real one.
 *
 * ```ts
 * Text("Total").font(Font.title.weight("semibold").monospacedDigit());
 * ```
 */
export class Font extends ValueType {
  /** 34 px at the default Dynamic Type size. */
  static get largeTitle(): Font {
    return toFont("largeTitle");
  }
  /** 28 px at the default Dynamic Type size. */
  static get title(): Font {
    return toFont("title");
  }
  /** 22 px at the default Dynamic Type size. */
  static get title2(): Font {
    return toFont("title2");
  }
  /** 20 px at the default Dynamic Type size. */
  static get title3(): Font {
    return toFont("title3");
  }
  /** 17 px and semibold at the default Dynamic Type size. */
  static get headline(): Font {
    return toFont("headline");
  }
  /** 17 px at the default Dynamic Type size. Text has this font until it is given another. */
  static get body(): Font {
    return toFont("body");
  }
  /** 16 px at the default Dynamic Type size. */
  static get callout(): Font {
    return toFont("callout");
  }
  /** 15 px at the default Dynamic Type size. */
  static get subheadline(): Font {
    return toFont("subheadline");
  }
  /** 13 px at the default Dynamic Type size. */
  static get footnote(): Font {
    return toFont("footnote");
  }
  /** 12 px at the default Dynamic Type size. */
  static get caption(): Font {
    return toFont("caption");
  }
  /** 11 px at the default Dynamic Type size. */
  static get caption2(): Font {
    return toFont("caption2");
  }

  /** The system font at a fixed size, which Dynamic Type leaves alone. */
  static system(options: SystemOptions & { size: number }): Font;
  /** The system font in a text style. */
  static system(style: TextStyle, options?: SystemOptions): Font;
  static system(first: TextStyle | (SystemOptions & { size: number }), options?: SystemOptions): Font {
    if (typeof first === "string") return toFont(first).with({ weight: options?.weight, design: options?.design });
    return new Font({ size: checkedSize(first.size), weight: first.weight, design: first.design });
  }

  /**
   * A font family that the page has loaded or the system has installed. A `size` grows with Dynamic Type as the
   * `relativeTo` style does (by default the body); a `fixedSize` does not.
   */
  static custom(name: string, options: { size: number; relativeTo?: TextStyle } | { fixedSize: number }): Font {
    if ("fixedSize" in options) return new Font({ family: name, size: checkedSize(options.fixedSize) });
    const { style } = toFont(options.relativeTo ?? "body").traits;
    return new Font({ family: name, size: checkedSize(options.size), style });
  }

  /** Use the static members to make one. */
  constructor(readonly traits: FontTraits) {
    super();
  }

  /** This font in another weight. */
  weight(weight: FontWeight): Font {
    return this.with({ weight, bold: undefined });
  }

  /** This font, bold. */
  bold(isActive = true): Font {
    return this.with({ bold: isActive });
  }

  /** This font, italic. */
  italic(isActive = true): Font {
    return this.with({ italic: isActive });
  }

  /** This font, narrower or wider. */
  width(width: FontWidth): Font {
    return this.with({ width });
  }

  /** This font with its lines 2 px closer together or further apart. */
  leading(leading: "standard" | "tight" | "loose"): Font {
    return this.with({ leading });
  }

  /** The system's fixed-width font at this font's size. */
  monospaced(isActive = true): Font {
    return this.with({ design: isActive ? "monospaced" : undefined });
  }

  /** This font with digits of equal width, so that a changing number keeps still. */
  monospacedDigit(): Font {
    return this.with({ monospacedDigit: true });
  }

  /** This font with small capitals for its lowercase letters. */
  smallCaps(isActive = true): Font {
    return this.with({ smallCaps: isActive });
  }

  private with(traits: FontTraits): Font {
    return new Font({ ...this.traits, ...traits });
  }
}

const styleFonts: Partial<Record<TextStyle, Font>> = {};

/** The font that an argument stands for. Anything else gets a warning and the body font. */
export function toFont(font: FontLike): Font {
  if (font instanceof Font) return font;
  if (isTextStyle(font)) return (styleFonts[font] ??= new Font({ style: font }));
  warnOnce("bad-font", `${describeValue(font)} is not a font. Pass a text style such as "title", or a Font.`);
  return toFont("body");
}

function checkedSize(size: number): number {
  if (size >= 0 && size <= LARGEST_SIZE) return Number(size);
  warnOnce("bad-font", `A Font was given the size ${describeValue(size)}. Pass a number from 0 to ${LARGEST_SIZE}.`);
  return size > LARGEST_SIZE ? LARGEST_SIZE : 17;
}

type StyleName = TextStyle;

/** Swift's nested types. */
export declare namespace Font {
  type Weight = FontWeight;
  type Design = FontDesign;
  type Width = FontWidth;
  type TextStyle = StyleName;
}
