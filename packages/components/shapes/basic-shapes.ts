import { describeValue, warnOnce, type Size } from "martlet/core";
import { CapsuleOutline, CircleOutline, ContainerOutline, EllipseOutline, type Outline } from "./outline.js";
import { cornersOutline, type CornerOptions } from "./path-building.js";
import type { RoundedCornerStyle } from "./rounded-box.js";
import { ShapeValue } from "./shape-value.js";

const OUTLINES = {
  rect: /* @__PURE__ */ cornersOutline({}),
  circle: /* @__PURE__ */ new CircleOutline(),
  ellipse: /* @__PURE__ */ new EllipseOutline(),
  capsule: /* @__PURE__ */ new CapsuleOutline(),
  containerRelative: /* @__PURE__ */ new ContainerOutline(),
};

/** A shape, or the name of one that takes no arguments. */
export type ShapeLike = ShapeValue | keyof typeof OUTLINES;

/** The geometry of an argument. Anything that is no shape draws a warning, and counts as a rectangle. */
export function outlineOf(shape: ShapeLike): Outline {
  if (shape instanceof ShapeValue) return shape.outline;
  if (Object.hasOwn(OUTLINES, shape)) return OUTLINES[shape];
  const remedy = 'Pass a shape without paint or other modifiers, such as Circle() or "capsule".';
  warnOnce("not-a-shape", `${describeValue(shape)} is not a shape, so a rectangle is used. ${remedy}`);
  return OUTLINES.rect;
}

/** A rectangle that fills its frame. */
export function Rectangle(): ShapeValue {
  return new ShapeValue(OUTLINES.rect);
}

/** A rectangle whose corners are all rounded alike. */
export function RoundedRectangle(
  options: ({ cornerRadius: number } | { cornerSize: Size }) & { style?: RoundedCornerStyle },
): ShapeValue {
  return new ShapeValue(cornersOutline(options));
}

/** A rectangle with a radius for each corner. */
export function UnevenRoundedRectangle(options: Omit<CornerOptions, "cornerRadius" | "cornerSize"> = {}): ShapeValue {
  return new ShapeValue(cornersOutline(options));
}

/** The largest circle that fits. It takes a square of the shorter side that it is offered. */
export function Circle(): ShapeValue {
  return new ShapeValue(OUTLINES.circle);
}

/** An ellipse that fills its frame. */
export function Ellipse(): ShapeValue {
  return new ShapeValue(OUTLINES.ellipse);
}

/** A rectangle whose shorter sides are half circles. They leave no room to ease in, so both styles look the same. */
export function Capsule(_options?: { style?: RoundedCornerStyle }): ShapeValue {
  return new ShapeValue(OUTLINES.capsule);
}

/** A rectangle whose corners are concentric with those of the nearest `containerShape` around it. */
export function ContainerRelativeShape(): ShapeValue {
  return new ShapeValue(OUTLINES.containerRelative);
}

/** A shape as it is, or the shape of a name. Any function may return shapes of different kinds. */
export function AnyShape(shape: ShapeLike): ShapeValue {
  return new ShapeValue(outlineOf(shape));
}
