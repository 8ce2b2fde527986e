import { caseOf, isRightToLeft, systemKeys, type Environment, type Size } from "martlet/core";
import { cssColor, fade } from "../paint/rgba.js";
import { foregroundKey, foregroundPaint, levelPaint, resolveColor, type ShapeStyle } from "../paint/style.js";
import { resolvedFont } from "../text/resolved-font.js";
import { imageScaleKey, symbolRenderingModeKey, symbolVariantsKey } from "./image-environment.js";
import type { ImageOptions } from "./image-props.js";
import { symbolSize, symbolWidth } from "./symbol-size.js";
import { variantName } from "./symbol-variants.js";
import { followsReadingDirection } from "./symbols/names.js";
import type { SymbolInk } from "./symbols/strokes.js";

export interface SymbolProps extends ImageOptions {
  readonly systemName: string;
}

/** What the environment makes of a symbol, colours aside. */
export interface SymbolLook {
  /** The name with its variants. */
  readonly name: string;
  /** The font's size times the image scale. */
  readonly pointSize: number;
  readonly size: Size;
  /** From the top. The symbol is centred on the font's capitals. */
  readonly baseline: number;
  readonly spread: number;
  readonly isMirrored: boolean;
}

const SCALES = { small: 0.8, medium: 1, large: 1.28 };
const HIERARCHY = [1, 0.45, 0.25];
/** Symbol units of extra line width for each unit of font weight above regular. */
const SPREAD_PER_WEIGHT = 0.13;

const newLooks = (): Map<string, SymbolLook> => new Map();

/** The rows of a list share one look, and so one computation of it. */
export function symbolLook(systemName: string, environment: Environment): SymbolLook {
  const looks = environment.derive(newLooks);
  let look = looks.get(systemName);
  if (look) return look;
  const font = resolvedFont(environment);
  const name = variantName(systemName, environment.get(symbolVariantsKey));
  const pointSize = font.size * caseOf(SCALES, environment.get(imageScaleKey), "image scale");
  const size = symbolSize(symbolWidth(name), pointSize);
  look = {
    name,
    pointSize,
    size,
    baseline: Math.round((size.height + font.capHeight) / 2),
    spread: Math.max(0, font.weight - 400) * SPREAD_PER_WEIGHT,
    isMirrored: isRightToLeft(environment) && followsReadingDirection(name),
  };
  if (looks.size > 500) looks.clear();
  looks.set(systemName, look);
  return look;
}

/** The colours of a symbol's layers, or nothing if the foreground style paints it all. */
export function layerColors(props: SymbolProps, environment: Environment): SymbolInk["color"] | undefined {
  // Under forced colours the browser chooses the one colour.
  if (environment.get(systemKeys.accessibilityDifferentiateWithoutColor)) return undefined;
  const styleCount = environment.get(foregroundKey)?.styles.length ?? 0;
  const mode =
    props.symbolRenderingMode ??
    (props.renderingMode === "original" ? "multicolor" : environment.get(symbolRenderingModeKey)) ??
    (styleCount > 1 ? "palette" : "monochrome");
  const { color } = foregroundPaint(environment);
  const colorsByMode: Record<string, SymbolInk["color"] | undefined> = {
    monochrome: undefined,
    hierarchical: (level) => cssColor(fade(color, HIERARCHY[level])),
    palette: (level) =>
      cssColor(styleCount > 1 ? levelPaint(environment, Math.min(level, styleCount - 1)).color : color),
    multicolor: (_level, tint) => cssColor(tint ? resolveColor(tintStyle(tint, environment), environment) : color),
  };
  return caseOf(colorsByMode, mode, "symbol rendering mode");
}

function tintStyle(tint: string, environment: Environment): ShapeStyle {
  if (tint !== "cloud") return tint as ShapeStyle;
  // A white cloud would vanish on a light page.
  return environment.get(systemKeys.colorScheme) === "dark" ? "white" : "#d5dae2";
}
