import "./clip.js";
import "./compositing.js";
import "./filter-modifiers.js";
import "./mask.js";
import "./shadow.js";
import "./transforms.js";
import "./glass.js";
import "./visual-effect.js";

export type { BlendMode } from "./blend-mode.js";
export { Glass } from "./glass.js";
export { GeometryEffect, ProjectionTransform } from "./geometry-effect.js";
