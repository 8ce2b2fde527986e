import { ValueType, type Environment } from "martlet/core";
import { finite } from "../common/checked-arguments.js";
import { AngularGradient, EllipticalGradient, LinearGradient, RadialGradient } from "./gradients.js";
import type { Paint } from "./paint.js";
import { LEVELS, resolvePaint, type PaintSource, type ShapeStyle as Style, type StyleName } from "./style.js";

class StyleValue extends ValueType implements PaintSource {
  constructor(
    private readonly style: Style,
    private readonly alpha = 1,
  ) {
    super();
  }

  /** The style with its opacity multiplied. */
  opacity(opacity: number): AnyShapeStyle {
    return new StyleValue(this.style, this.alpha * finite(opacity, "A style's opacity", 1));
  }

  /** What it is drawn with in this environment. */
  resolvePaint(environment: Environment): Paint {
    return resolvePaint(this.style, environment).faded(this.alpha);
  }
}

/** Any style, as a value that methods can be chained on. */
export type AnyShapeStyle = StyleValue;

/** Wraps any style, a name included: `AnyShapeStyle("tint").opacity(0.2)`. */
export function AnyShapeStyle(style: Style): AnyShapeStyle {
  return new StyleValue(style);
}

type Members<Name extends string> = { readonly [Key in Name]: AnyShapeStyle };

function members<Name extends string>(names: readonly Name[], suffix = ""): Members<Name> {
  return Object.fromEntries(names.map((name) => [name, new StyleValue((name + suffix) as StyleName)])) as never;
}

/** A level of the foreground style. */
export type HierarchicalShapeStyle = AnyShapeStyle;

/** The levels of the foreground style, to chain on: `HierarchicalShapeStyle.secondary.opacity(0.5)`. */
export const HierarchicalShapeStyle = /* @__PURE__ */ members(LEVELS);

/** A translucent layer that blurs what lies behind it. */
export type Material = AnyShapeStyle;

/** The materials, to chain on. Their names as strings are `"thinMaterial"` and so on, and `"bar"`. */
export const Material = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ members(["ultraThin", "thin", "regular", "thick", "ultraThick"], "Material"),
  /* @__PURE__ */ members(["ultraThinMaterial", "thinMaterial", "regularMaterial", "thickMaterial"]),
  /* @__PURE__ */ members(["ultraThickMaterial", "bar"]),
);

/** Anything that can fill a shape or text: a colour, a gradient, a material, or the name of one. */
export type ShapeStyle = Style;

/** Styles as SwiftUI's static members: `ShapeStyle.tint.opacity(0.2)`, `ShapeStyle.linearGradient({ … })`. */
export const ShapeStyle = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ members(LEVELS),
  /* @__PURE__ */ members([
    "foreground",
    "background",
    "tint",
    "selection",
    "fill",
    "separator",
    "placeholder",
    "link",
  ]),
  {
    linearGradient: LinearGradient,
    radialGradient: RadialGradient,
    ellipticalGradient: EllipticalGradient,
    angularGradient: AngularGradient,
    conicGradient: AngularGradient,
  },
);
