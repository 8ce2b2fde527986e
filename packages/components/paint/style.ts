import { describeValue, systemKeys, ValueType, warnOnce, type Environment, type EnvironmentKey } from "martlet/core";
import { ColorPaint, type Paint } from "./paint.js";
import { fromHex, type RGBA } from "./rgba.js";
import { systemColor, type Appearance, type SystemColorName } from "./system-colors.js";

/** The levels of the foreground style, strongest first. */
export const LEVELS = ["primary", "secondary", "tertiary", "quaternary", "quinary"] as const;
const LABELS = ["label", "secondaryLabel", "tertiaryLabel", "quaternaryLabel", "quaternarySystemFill"];
const LEVEL_OPACITIES = [1, 0.6, 0.3, 0.18, 0.08];

/** How much each material hides, from 0 to 1. */
const MATERIALS = {
  ultraThinMaterial: 0.42,
  thinMaterial: 0.6,
  regularMaterial: 0.76,
  thickMaterial: 0.86,
  ultraThickMaterial: 0.94,
  bar: 0.82,
};

/** A colour by name, or in hexadecimal. */
export type ColorName = SystemColorName | "primary" | "secondary" | "accentColor" | `#${string}`;

/** The name of a colour, of a level of the foreground style, of a material, or of a style that the environment holds. */
export type StyleName =
  | ColorName
  | (typeof LEVELS)[number]
  | keyof typeof MATERIALS
  | "foreground"
  | "background"
  | "tint"
  | "selection"
  | "fill";

/** A built-in style. */
export interface PaintSource {
  /** What it is drawn with in this environment. */
  resolvePaint(environment: Environment): Paint;
}

/** A style of your own, which picks another by the environment. */
export interface CustomShapeStyle {
  resolve(context: { in: Environment }): ShapeStyle;
}

/** Anything that can fill a shape or text: a colour, a gradient, a material, or the name of one. */
export type ShapeStyle = StyleName | PaintSource | CustomShapeStyle;

/**
 * The styles that a modifier put in the environment. They are resolved where they are used, so that they follow the
 * colour scheme there, but with `outer` back in force, so that one may refer to the style that it replaces.
 */
export class StyleSetting extends ValueType {
  constructor(
    readonly styles: readonly ShapeStyle[],
    readonly outer: StyleSetting | undefined,
    readonly level = 0,
  ) {
    super();
  }
}

type StyleKey = EnvironmentKey<StyleSetting | undefined>;

/** What `foregroundStyle` sets. */
export const foregroundKey: StyleKey = { defaultValue: undefined };
/** What `tint` sets. */
export const tintKey: StyleKey = { defaultValue: undefined };
/** What `backgroundStyle` sets. */
export const backgroundKey: StyleKey = { defaultValue: undefined };

/** The setting that `.foregroundStyle(…styles)` makes inside `outer`. */
export function foregroundSetting(styles: readonly ShapeStyle[], outer: StyleSetting | undefined): StyleSetting {
  const level = styles.length === 1 ? LEVELS.indexOf(styles[0] as never) : -1;
  return level < 0 ? new StyleSetting(styles, outer) : new StyleSetting(outer?.styles ?? [], outer?.outer, level);
}

/** The environment inside `.foregroundStyle(…styles)`. */
export function withForegroundStyle(environment: Environment, ...styles: ShapeStyle[]): Environment {
  return environment.with(foregroundKey, foregroundSetting(styles, environment.get(foregroundKey)));
}

/** True in a sheet or a popover, which must stand out from a black window. */
export const isElevatedKey: EnvironmentKey<boolean> = { defaultValue: false };

function appearanceOf(environment: Environment): Appearance {
  return {
    dark: environment.get(systemKeys.colorScheme) === "dark",
    increasedContrast: environment.get(systemKeys.colorSchemeContrast) === "increased",
    elevated: environment.get(isElevatedKey),
  };
}

function settingPaint(environment: Environment, key: StyleKey, index: number): Paint | undefined {
  const setting = environment.get(key);
  const style = setting?.styles[index];
  return style === undefined ? undefined : resolvePaint(style, environment.with(key, setting!.outer));
}

/** One level of the foreground style: 0 is primary, 1 secondary, and so on. */
export function levelPaint(environment: Environment, level: number): Paint {
  const last = (environment.get(foregroundKey)?.styles.length ?? 0) - 1;
  if (last < 0) return resolvePaint(LABELS[level] as StyleName, environment);
  const given = Math.min(level, last);
  // Text at the first three levels has to stay legible for those who ask for more contrast.
  const keep = level < 3 && environment.derive(appearanceOf).increasedContrast;
  return settingPaint(environment, foregroundKey, given)!.faded(keep ? 1 : LEVEL_OPACITIES[level - given]);
}

function computeForeground(environment: Environment): Paint {
  return levelPaint(environment, environment.get(foregroundKey)?.level ?? 0);
}

/** What text and unfilled shapes are drawn with here. */
export function foregroundPaint(environment: Environment): Paint {
  return environment.derive(computeForeground);
}

/** What controls are tinted with here. `fallback` applies where no `.tint` is in force. */
export function tintPaint(environment: Environment, fallback: ShapeStyle = "blue"): Paint {
  return settingPaint(environment, tintKey, 0) ?? resolvePaint(fallback, environment);
}

function materialPaint(density: number, environment: Environment): Paint {
  const { dark, increasedContrast } = environment.derive(appearanceOf);
  const opaque = increasedContrast || environment.get(systemKeys.accessibilityReduceTransparency);
  const grey = dark ? 37 : 246;
  return new ColorPaint([grey, grey, grey + 2, opaque ? 1 : density], opaque ? undefined : 12 + 16 * density);
}

function namedPaint(name: string, environment: Environment): Paint {
  const color = fromHex(name) ?? systemColor(name, environment.derive(appearanceOf));
  if (color) return new ColorPaint(color);
  const level = LEVELS.indexOf(name as never);
  if (level >= 0) return levelPaint(environment, level);
  if (Object.hasOwn(MATERIALS, name)) return materialPaint(MATERIALS[name as keyof typeof MATERIALS], environment);
  switch (name) {
    case "foreground":
      return foregroundPaint(environment);
    case "background":
      return settingPaint(environment, backgroundKey, 0) ?? resolvePaint("systemBackground", environment);
    case "tint":
      return tintPaint(environment);
    case "accentColor":
      return new ColorPaint(tintPaint(environment).color);
    case "selection":
      return tintPaint(environment).faded(0.25);
    case "fill":
      return resolvePaint("systemFill", environment);
  }
  return unknownStyle(name, environment);
}

function unknownStyle(style: unknown, environment: Environment): Paint {
  warnOnce(
    "unknown-style",
    `${describeValue(style)} is not a colour or a style, so grey is used. ` +
      'Pass a name such as "red", hexadecimal such as "#ff8800", a Color or a gradient.',
  );
  return resolvePaint("gray", environment);
}

/** An app can spell any number of colours in hexadecimal. */
const REMEMBERED_NAMES = 512;

const newPaintCache = (): Map<string, Paint> => new Map();

/** Looks up a style's colours. Names are remembered for each environment. */
export function resolvePaint(style: ShapeStyle, environment: Environment): Paint {
  if (typeof style === "string") {
    const cache = environment.derive(newPaintCache);
    let paint = cache.get(style);
    if (!paint) {
      if (cache.size >= REMEMBERED_NAMES) cache.clear();
      cache.set(style, (paint = namedPaint(style, environment)));
    }
    return paint;
  }
  const source = style as Partial<PaintSource & CustomShapeStyle> | undefined;
  if (typeof source?.resolvePaint === "function") return source.resolvePaint(environment);
  if (typeof source?.resolve === "function") return resolvePaint(source.resolve({ in: environment }), environment);
  return unknownStyle(style, environment);
}

/** A style as one flat colour. */
export function resolveColor(style: ShapeStyle, environment: Environment): RGBA {
  return resolvePaint(style, environment).color;
}

/** Whether an argument is a style, as opposed to a plain view or an object of labelled arguments. */
export function isShapeStyle(value: unknown): value is ShapeStyle {
  if (typeof value === "string") return value !== "";
  return typeof value === "object" && value !== null && ("resolvePaint" in value || "resolve" in value);
}
