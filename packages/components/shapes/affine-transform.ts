import { radiansOf, ValueType, type AngleLike, type Point } from "martlet/core";
import { finite } from "../common/checked-arguments.js";

/** The six numbers of an affine transform: x' = a·x + c·y + tx, and y' = b·x + d·y + ty. */
export interface Matrix {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly tx: number;
  readonly ty: number;
}

class Transform extends ValueType implements Matrix {
  constructor(
    readonly a: number,
    readonly b: number,
    readonly c: number,
    readonly d: number,
    readonly tx: number,
    readonly ty: number,
  ) {
    super();
  }

  /** Whether it leaves every point where it is. */
  get isIdentity(): boolean {
    return this.a === 1 && this.b === 0 && this.c === 0 && this.d === 1 && this.tx === 0 && this.ty === 0;
  }

  /** This transform, then `next`. */
  concatenating(next: Matrix): CGAffineTransform {
    return concatenate(this, next);
  }

  /** A move, then this transform. */
  translatedBy({ x = 0, y = 0 }: { x?: number; y?: number }): CGAffineTransform {
    const { a, b, c, d } = this;
    return new Transform(a, b, c, d, a * x + c * y + this.tx, b * x + d * y + this.ty);
  }

  /** A scale, then this transform. */
  scaledBy({ x = 1, y = 1 }: { x?: number; y?: number }): CGAffineTransform {
    return new Transform(this.a * x, this.b * x, this.c * y, this.d * y, this.tx, this.ty);
  }

  /** A rotation, then this transform. As in Core Graphics, a number is in radians. */
  rotated({ by }: { by: number | AngleLike }): CGAffineTransform {
    const radians = typeof by === "number" ? by : radiansOf(by);
    const cos = Math.cos(radians);
    const sin = Math.sin(radians);
    return concatenate({ a: cos, b: sin, c: -sin, d: cos, tx: 0, ty: 0 }, this);
  }

  /** The transform that undoes this one; or this one, if it flattens the plane and cannot be undone. */
  inverted(): CGAffineTransform {
    const { a, b, c, d, tx, ty } = this;
    const det = a * d - b * c;
    if (det === 0) return this;
    return new Transform(d / det, -b / det, -c / det, a / det, (c * ty - d * tx) / det, (b * tx - a * ty) / det);
  }

  /** Where a point ends up: Swift's `point.applying(transform)`. */
  apply({ x, y }: Point): Point {
    return { x: this.a * x + this.c * y + this.tx, y: this.b * x + this.d * y + this.ty };
  }
}

/** The transform that applies `first`, then `second`. */
export function concatenate(first: Matrix, second: Matrix): CGAffineTransform {
  const { a, b, c, d } = second;
  return new Transform(
    first.a * a + first.b * c,
    first.a * b + first.b * d,
    first.c * a + first.d * c,
    first.c * b + first.d * d,
    first.tx * a + first.ty * c + second.tx,
    first.tx * b + first.ty * d + second.ty,
  );
}

/** The transform that changes nothing. */
export const IDENTITY: CGAffineTransform = /* @__PURE__ */ new Transform(1, 0, 0, 1, 0, 0);

/** `transform`, applied round a point instead of round the origin. */
export function about(transform: Matrix, x: number, y: number): CGAffineTransform {
  return concatenate(transform, IDENTITY.translatedBy({ x, y })).translatedBy({ x: -x, y: -y });
}

/** The transform, or none if any of its numbers is not finite. */
export function checkedMatrix(matrix: Matrix): CGAffineTransform {
  const { a, b, c, d, tx, ty } = matrix;
  const sum = a + b + c + d + tx + ty;
  finite(sum, "A part of a transform");
  return Number.isFinite(sum) ? new Transform(a, b, c, d, tx, ty) : IDENTITY;
}

/** A move, scale, rotation or shear of the plane. */
export type CGAffineTransform = Transform;

type TransformParts =
  { translationX: number; y: number } | { scaleX: number; y: number } | { rotationAngle: number | AngleLike } | Matrix;

/**
 * Makes an affine transform, from `{ translationX, y }`, `{ scaleX, y }`, `{ rotationAngle }` (radians or an `Angle`)
 * or `{ a, b, c, d, tx, ty }`.
 */
export const CGAffineTransform = /* @__PURE__ */ Object.assign(
  (parts?: TransformParts): CGAffineTransform => {
    if (!parts) return IDENTITY;
    if ("translationX" in parts) return new Transform(1, 0, 0, 1, parts.translationX, parts.y);
    if ("scaleX" in parts) return new Transform(parts.scaleX, 0, 0, parts.y, 0, 0);
    if ("rotationAngle" in parts) return IDENTITY.rotated({ by: parts.rotationAngle });
    return new Transform(parts.a, parts.b, parts.c, parts.d, parts.tx, parts.ty);
  },
  {
    /** The transform that changes nothing. */
    identity: IDENTITY,
  },
);

/** How many pixels a transform gives to a point, in the direction where that is most. */
export function scaleOf({ a, b, c, d }: Omit<Matrix, "tx" | "ty">): number {
  return Math.max(Math.hypot(a, b), Math.hypot(c, d));
}
