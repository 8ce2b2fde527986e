import "./flip.js";
import "./image-environment.js";
import "./symbol-effect.js";

export { AsyncImage, type AsyncImageOptions, type AsyncImagePhase } from "./async-image.js";
export { Image, type ImageSource, type PictureOptions } from "./image.js";
export type { ImageScale, SymbolRenderingMode, SymbolVariant, SymbolVariants } from "./image-environment.js";
export type { Interpolation, ResizingMode, TemplateRenderingMode } from "./image-props.js";
export { symbolNames } from "./symbol-loader.js";
export type { SymbolEffectTrigger } from "./symbol-effect.js";
export { SymbolEffect } from "./symbol-motions.js";
