import { describeValue, systemKeys, ValueType, View, warnOnce, type Environment } from "martlet/core";
import { finite } from "../common/checked-arguments.js";
import { clamp } from "../common/numbers.js";
import { GradientPaint, LINEAR } from "./gradient-paint.js";
import { PaintBox } from "./paint-box.js";
import { ColorPaint, type Paint } from "./paint.js";
import { fade, fromHex, fromHSB, mixColors, type RGBA } from "./rgba.js";
import { resolveColor, resolvePaint, type ColorName, type PaintSource } from "./style.js";

/** A colour, or the name of one. */
export type ColorLike = Color | ColorName;

/** A colour as it is drawn in one environment. Each part runs from 0 to 1. */
export interface ResolvedColor {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly opacity: number;
}

type Recipe =
  | ColorName
  | RGBA
  | { readonly base: Color; readonly opacity: number }
  | { readonly base: Color; readonly other: Color; readonly amount: number }
  | { readonly light: Color; readonly dark: Color };

class ColorValue extends View implements PaintSource {
  declare readonly props: Recipe;
  #fixed: Paint | undefined;

  constructor(recipe: Recipe) {
    super(PaintBox, recipe);
  }

  /** What it is drawn with in this environment. */
  resolvePaint(environment: Environment): Paint {
    if (this.#fixed) return this.#fixed;
    const recipe = this.props;
    if (typeof recipe === "string") {
      const paint = resolvePaint(recipe, environment);
      return recipe[0] === "#" && fromHex(recipe) ? (this.#fixed = paint) : paint;
    }
    if ("length" in recipe) return (this.#fixed = new ColorPaint(recipe));
    if ("light" in recipe) return recipe[environment.get(systemKeys.colorScheme)].resolvePaint(environment);
    const base = resolveColor(recipe.base, environment);
    if ("opacity" in recipe) return new ColorPaint(fade(base, recipe.opacity));
    return new ColorPaint(mixColors(base, resolveColor(recipe.other, environment), recipe.amount));
  }

  /** The colour with its opacity multiplied. */
  override opacity(opacity: number): Color {
    return new ColorValue({ base: this, opacity: finite(opacity, "A colour's opacity", 1) });
  }

  /** A blend with another colour, which makes up the fraction `by` of it. */
  mix({ with: other, by }: { with: ColorLike; by: number }): Color {
    return new ColorValue({ base: this, other: Color(other), amount: unit(by, "mix") });
  }

  /** A gentle gradient of this colour, lighter at the top. */
  get gradient(): AnyGradient {
    return new AnyGradient(this, 1);
  }

  /** The colour's parts in an environment. */
  resolve({ in: environment }: { in: Environment }): ResolvedColor {
    const [red, green, blue, opacity] = resolveColor(this, environment);
    return { red: red / 255, green: green / 255, blue: blue / 255, opacity };
  }
}

/** The style that `color.gradient` gives. */
export class AnyGradient extends ValueType implements PaintSource {
  constructor(
    private readonly color: Color,
    private readonly alpha: number,
  ) {
    super();
  }

  /** The gradient with its opacity multiplied. */
  opacity(opacity: number): AnyGradient {
    return new AnyGradient(this.color, this.alpha * finite(opacity, "A gradient's opacity", 1));
  }

  /** What it is drawn with in this environment. */
  resolvePaint(environment: Environment): Paint {
    const bottom = fade(resolveColor(this.color, environment), this.alpha);
    const top = mixColors(bottom, [255, 255, 255, bottom[3]], 0.25);
    // prettier-ignore
    return new GradientPaint(LINEAR, [[0, top], [1, bottom]], [0.5, 0, 0.5, 1]);
  }
}

/** A colour. It is a style, and also a view that fills the space it is offered. */
export type Color = ColorValue;

/** The ways to spell out a colour. Each number runs from 0 to 1. */
export type ColorParts =
  | { red: number; green: number; blue: number; opacity?: number }
  | { hue: number; saturation: number; brightness: number; opacity?: number }
  | { white: number; opacity?: number }
  | { light: ColorLike; dark: ColorLike }
  | { uiColor: ColorName };

function unit(value: number, name: string): number {
  if (value >= 0 && value <= 1) return value;
  // A little over is the rounding of an app's arithmetic; far over is a colour given in bytes.
  if (value >= 2) warnOnce("color-range", `A colour's ${name} is over 1, so 1 is used. Divide bytes by 255.`);
  return clamp(finite(value, `A colour's ${name}`), 0, 1);
}

function makeColor(parts: ColorLike | ColorParts): Color;
function makeColor(colorSpace: "sRGB", parts: ColorParts): Color;
function makeColor(first: ColorLike | ColorParts | "sRGB", second?: ColorParts): Color {
  const parts = first === "sRGB" ? second! : first;
  if (parts instanceof ColorValue) return parts;
  // The strings are levels of the foreground style; the colours of the same name ignore it.
  if (parts === "primary") return new ColorValue("label");
  if (parts === "secondary") return new ColorValue("secondaryLabel");
  if (typeof parts !== "object" || parts === null) return new ColorValue(String(parts) as ColorName);
  if ("uiColor" in parts) return makeColor(parts.uiColor);
  if ("light" in parts) return new ColorValue({ light: makeColor(parts.light), dark: makeColor(parts.dark) });
  const opacity = unit(parts.opacity ?? 1, "opacity");
  if ("red" in parts) {
    const { red, green, blue } = parts;
    return new ColorValue([255 * unit(red, "red"), 255 * unit(green, "green"), 255 * unit(blue, "blue"), opacity]);
  }
  if ("hue" in parts) {
    const hue = finite(parts.hue, "A colour's hue");
    return new ColorValue(
      fromHSB(hue, unit(parts.saturation, "saturation"), unit(parts.brightness, "brightness"), opacity),
    );
  }
  if ("white" in parts) return makeColor({ red: parts.white, green: parts.white, blue: parts.white, opacity });
  return new ColorValue(describeValue(parts) as ColorName);
}

// prettier-ignore
const NAMED = [
  "red", "orange", "yellow", "green", "mint", "teal", "cyan", "blue", "indigo", "purple", "pink", "brown", "gray",
  "black", "white", "clear", "primary", "secondary", "accentColor",
] as const;

function namedColors(): { readonly [Name in (typeof NAMED)[number]]: Color } {
  return Object.fromEntries(NAMED.map((name) => [name, makeColor(name)])) as never;
}

/**
 * Makes a colour. The system's colours, which adapt to dark mode and to more contrast, are members too.
 *
 * ```ts
 * Color.blue.opacity(0.2);
 * Color({ red: 1, green: 0.5, blue: 0 });
 * Color("secondarySystemBackground");
 * Color({ light: "#fff8e7", dark: "#2b2416" });
 * ```
 */
export const Color = /* @__PURE__ */ Object.assign(makeColor, /* @__PURE__ */ namedColors());
