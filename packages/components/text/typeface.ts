import { MartletError, type DynamicTypeSize } from "martlet/core";
import { declareFamily, ROUNDED_FAMILY, SYSTEM_FAMILY, TABULAR_FAMILY } from "./bundled-fonts.js";
import { dynamicScale, fontSizeOf, lineHeightOf } from "./dynamic-type.js";
import { fontGeneration } from "./font-loading.js";
import { FONT_WEIGHTS, type FontTraits } from "./font.js";
import { isGecko } from "./gecko.js";

// Named families come first: a canvas and the page can resolve a generic one differently.
const SANS = '"Helvetica Neue", Arial, sans-serif';
const SERIF = '"New York", Charter, Georgia, "Noto Serif", serif';
const MONOSPACED = '"SF Mono", Menlo, Consolas, "Liberation Mono", monospace';

/** Each width as CSS names it, and as letter spacing in ems, which stands in for it in the system's fonts. */
const WIDTHS = {
  compressed: ["extra-condensed", -0.07],
  condensed: ["condensed", -0.04],
  standard: ["", 0],
  expanded: ["expanded", 0.08],
} as const;

/** Whatever Inter shapes by more than its neighbour: arrows, "3x4", dashes, and all but ASCII and U+00C0 to U+00FF. */
const NEEDS_SHAPING = /[^ -)+-;?A-[\]-~À-ÿ]|\d ?x|--/;

let context: OffscreenCanvasRenderingContext2D | undefined;
let contextFont = "";

/** A font with every choice made, and its measurements. Equal ones are shared, so that they share their caches. */
export class ResolvedFont {
  #generation = -1;
  #ascent = 0;
  #descent = 0;
  #capHeight = 0;
  /** By character, how far each next character advances the pen, kerning included. Row 0 starts a line. */
  #advances: (Float32Array | undefined)[] = [];

  constructor(
    /** The same for equal fonts. */
    readonly key: string,
    /** The `font` shorthand, for CSS and for a canvas. */
    readonly css: string,
    /** In pixels. */
    readonly size: number,
    /** From 100 to 900. */
    readonly weight: number,
    /** Pixels added after each letter. */
    readonly letterSpacing: number,
    /** Whether the family is Inter, one of the system's others, or the app's own. */
    readonly origin: "inter" | "system" | "custom",
    /** Whether digits should all have one width. */
    readonly monospacedDigit: boolean,
    /** The line height, where it does not come from the font file. */
    private readonly fixedLineHeight: number | undefined,
    private readonly extraLeading: number,
  ) {}

  /** The distance between baselines. */
  get lineHeight(): number {
    if (this.fixedLineHeight !== undefined) return Math.max(0, this.fixedLineHeight + this.extraLeading);
    this.#refresh();
    return Math.max(0, this.#ascent + this.#descent + this.extraLeading);
  }

  /** The distance from a line's top to its baseline, as CSS places it. */
  get baseline(): number {
    this.#refresh();
    const above = (this.lineHeight - this.#ascent - this.#descent) / 2;
    // Firefox keeps the fraction, and paints at the nearest device pixel.
    return (isGecko() ? Math.round(above * devicePixelRatio) / devicePixelRatio : Math.floor(above)) + this.#ascent;
  }

  /** The height of a capital letter. */
  get capHeight(): number {
    this.#refresh();
    return this.#capHeight;
  }

  /** The width of a string set on one line. */
  width(text: string): number {
    const width = this.quickWidth(text);
    return width >= 0 ? width : this.#measure(this.measurable(text)).width + this.letterSpacing * text.length;
  }

  /** What to hand a canvas for this text. It cannot ask another font for equal digits, so zeros stand in for them. */
  measurable(text: string): string {
    return this.monospacedDigit && this.origin !== "inter" ? text.replace(/\d/g, "0") : text;
  }

  /**
   * The width of a plain string in Inter, summed from a table of letter pairs, or -1 for any other string or font.
   * Asking the canvas about a new string costs about a hundred times as much.
   */
  quickWidth(text: string): number {
    return this.isQuick(text) ? this.quickWidthOf(text, 0, text.length) : -1;
  }

  /** Whether a string, and any part of it, can be measured from the table. */
  isQuick(text: string): boolean {
    return this.origin === "inter" && !NEEDS_SHAPING.test(text);
  }

  /** The width of part of a string that {@link isQuick}. */
  quickWidthOf(text: string, start: number, end: number): number {
    this.#refresh();
    const advances = this.#advances;
    let width = this.letterSpacing * (end - start);
    for (let index = start, previous = 0; index < end; index++) {
      const code = text.charCodeAt(index);
      width += advances[previous]?.[code] || this.#advance(previous, code);
      previous = code;
    }
    return Math.max(0, width);
  }

  #advance(previous: number, code: number): number {
    const row = (this.#advances[previous] ??= new Float32Array(256));
    return (row[code] ||= previous
      ? this.#measure(String.fromCharCode(previous, code)).width - this.#advance(0, previous)
      : this.#measure(String.fromCharCode(code)).width);
  }

  #refresh(): void {
    if (this.#generation === fontGeneration) return;
    contextFont = "";
    const metrics = this.#measure("H");
    this.#generation = fontGeneration;
    this.#advances = [];
    this.#ascent = Math.round(metrics.fontBoundingBoxAscent);
    this.#descent = Math.round(metrics.fontBoundingBoxDescent);
    this.#capHeight = metrics.actualBoundingBoxAscent;
  }

  #measure(text: string): TextMetrics {
    context ??= createContext();
    if (contextFont !== this.css) context.font = contextFont = this.css;
    return context.measureText(text);
  }
}

function createContext(): OffscreenCanvasRenderingContext2D {
  if (typeof OffscreenCanvas === "undefined")
    throw new MartletError("no-canvas", "Text is measured with the browser's fonts. Lay out this view in a browser.");
  const created = new OffscreenCanvas(1, 1).getContext("2d")!;
  // Without this, Chromium's canvas leaves out the kerning beside spaces that the page applies.
  created.fontKerning = "normal";
  return created;
}

/** Bounds the memory of an app that draws a new size in every frame. */
const REMEMBERED_FONTS = 500;
const fonts = new Map<string, ResolvedFont>();

/** Makes every choice that a font's traits leave open. */
export function resolveTraits(traits: FontTraits, typeSize: DynamicTypeSize, tracking: number): ResolvedFont {
  const { style, family, design, monospacedDigit = false } = traits;
  let size = traits.size ?? fontSizeOf(style ?? "body", typeSize);
  if (traits.size !== undefined && style && typeSize !== "large")
    size = Math.round(size * dynamicScale(style, typeSize));
  const isStyle = traits.size === undefined;
  const lineHeight = family ? undefined : isStyle ? lineHeightOf(style ?? "body", typeSize) : Math.round(size * 1.2);
  const leading = traits.leading === "tight" ? -2 : traits.leading === "loose" ? 2 : 0;

  let weight = Number(FONT_WEIGHTS[traits.weight!]) || (isStyle && style === "headline" ? 600 : 400);
  // Bold is semibold in the smaller text styles, as on iOS.
  if (traits.bold) weight = Math.max(weight, isStyle && fontSizeOf(style ?? "body", "large") < 22 ? 600 : 700);

  const inter = monospacedDigit ? TABULAR_FAMILY : SYSTEM_FAMILY;
  const own = design === "serif" ? SERIF : design === "monospaced" ? MONOSPACED : "";
  const first = family ? cssFamily(family) : own || (design === "rounded" ? `"${ROUNDED_FAMILY}"` : "");
  const families = own && !family ? own : `${first && `${first}, `}"${inter}", ${SANS}`;
  const [stretch, widthSpacing] = WIDTHS[traits.width!] ?? WIDTHS.standard;
  const letterSpacing = tracking + (family ? 0 : widthSpacing * size);
  const css = [traits.italic && "italic", traits.smallCaps && "small-caps", weight, family && stretch, `${size}px`]
    .filter(Boolean)
    .concat(families)
    .join(" ");

  const key = `${css}/${lineHeight}/${leading}/${letterSpacing}/${monospacedDigit}`;
  let font = fonts.get(key);
  if (!font) {
    if (typeof document !== "undefined") {
      declareFamily(inter);
      if (design === "rounded") declareFamily(ROUNDED_FAMILY);
    }
    if (fonts.size >= REMEMBERED_FONTS) fonts.clear();
    const origin = family ? "custom" : first ? "system" : "inter";
    font = new ResolvedFont(key, css, size, weight, letterSpacing, origin, monospacedDigit, lineHeight, leading);
    fonts.set(key, font);
  }
  return font;
}

/** A family's name as CSS. All but the generic names are quoted and escaped, so a name is never more than a name. */
function cssFamily(name: string): string {
  if (/^(system-ui|(ui-)?(serif|sans-serif|monospace)|ui-rounded|cursive|fantasy)$/.test(name)) return name;
  return `"${String(name).replace(/[^\w \u00a0-\uffff-]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
}
