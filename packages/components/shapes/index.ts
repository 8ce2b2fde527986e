import "./backgrounds.js";

export { CGAffineTransform } from "./affine-transform.js";
export { AnyShape, Capsule, Circle, ContainerRelativeShape, Ellipse, Rectangle } from "./basic-shapes.js";
export { RoundedRectangle, UnevenRoundedRectangle, type ShapeLike } from "./basic-shapes.js";
export { Shape, type InsettableShape, type ShapeDefinition, type ShapeRect } from "./custom-shape.js";
export { RectangleCornerRadii } from "./path-building.js";
export { Path } from "./path.js";
export type { RoundedCornerStyle } from "./rounded-box.js";
export type { ShapeView } from "./shape-view.js";
export { FillStyle, StrokeStyle } from "./stroke-style.js";
