import "./style-modifiers.js";
import "./color-scheme.js";

export { Color, type AnyGradient, type ColorLike, type ColorParts, type ResolvedColor } from "./color.js";
export { AngularGradient, EllipticalGradient, Gradient, LinearGradient, RadialGradient } from "./gradients.js";
export type { GradientColors, GradientStop, GradientView } from "./gradients.js";
export { AnyShapeStyle, HierarchicalShapeStyle, Material, ShapeStyle } from "./named-styles.js";
export type { ColorName, CustomShapeStyle, StyleName } from "./style.js";
