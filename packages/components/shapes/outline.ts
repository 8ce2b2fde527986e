import { ValueType, type Point, type Rect, type Size } from "martlet/core";
import { clamp } from "../common/numbers.js";
import { about, type Matrix } from "./affine-transform.js";
import { ELLIPSE, transformData, type PathData } from "./path-data.js";
import { trimData } from "./path-measure.js";
import { roundedBox, roundedBoxData, type RoundedBox } from "./rounded-box.js";
import type { StrokeStyle } from "./stroke-style.js";
import { strokeData } from "./stroker.js";

/** What an outline may ask about the place where it is drawn. */
export interface Surroundings {
  /** The nearest container's shape, in the coordinates of the view that is drawn. */
  container(): RoundedBox | undefined;
  /** Calls an app's code: what it reads is followed, and a throw gives `undefined`. */
  call<T>(phase: "measure" | "draw", code: () => T): T | undefined;
}

/** The geometry of a shape, apart from its paint. Every number in its fields animates. */
export abstract class Outline extends ValueType {
  /** The path inside a frame. */
  abstract data(rect: Rect, surroundings?: Surroundings): PathData;

  /** The same as a rounded box, if it is one. */
  box(_rect: Rect, _surroundings?: Surroundings): RoundedBox | undefined {
    return undefined;
  }

  /** The answer to a proposal. */
  size(width: number | undefined, height: number | undefined, _surroundings?: Surroundings): Size {
    return { width: width ?? 10, height: height ?? 10 };
  }

  /** Two outlines with the same value here answer every proposal alike. */
  get sizing(): unknown {
    return undefined;
  }

  /** The outline drawn `amount` further in. */
  inset(amount: number): Outline {
    return new InsetOutline(this, amount);
  }
}

function insetRect({ x, y, width, height }: Rect, amount: number): Rect {
  const dx = Math.min(amount, width / 2);
  const dy = Math.min(amount, height / 2);
  return { x: x + dx, y: y + dy, width: width - 2 * dx, height: height - 2 * dy };
}

/** The outlines that are always a rounded box. */
abstract class BoxOutline extends Outline {
  abstract override box(rect: Rect, surroundings?: Surroundings): RoundedBox;

  data(rect: Rect, surroundings?: Surroundings): PathData {
    return roundedBoxData(this.box(rect, surroundings));
  }
}

/** A rectangle with these radii; see {@link RoundedBox}. */
export class CornersOutline extends BoxOutline {
  constructor(
    readonly radii: readonly number[],
    readonly continuous: boolean,
  ) {
    super();
  }

  box(rect: Rect): RoundedBox {
    return roundedBox(rect, this.radii, this.continuous);
  }

  override inset(amount: number): Outline {
    const radii = this.radii.map((radius) => radius && Math.max(0, radius - amount));
    return new InsetOutline(new CornersOutline(radii, this.continuous), amount);
  }
}

/** The same radius, or pair of radii, at all four corners. */
export function evenRadii(x: number, y = x): number[] {
  return [x, y, x, y, x, y, x, y];
}

export class CapsuleOutline extends BoxOutline {
  box(rect: Rect): RoundedBox {
    return roundedBox(rect, evenRadii(Infinity), false);
  }
}

export class EllipseOutline extends BoxOutline {
  box(rect: Rect): RoundedBox {
    return roundedBox(rect, evenRadii(rect.width / 2, rect.height / 2), false);
  }

  override data(rect: Rect): PathData {
    const { x, y, width, height } = this.box(rect);
    return [ELLIPSE, x, y, width, height];
  }
}

export class CircleOutline extends EllipseOutline {
  override box({ x, y, width, height }: Rect): RoundedBox {
    const side = Math.min(width, height);
    return super.box({ x: x + (width - side) / 2, y: y + (height - side) / 2, width: side, height: side });
  }

  override get sizing(): unknown {
    return "square";
  }

  override size(width: number | undefined, height: number | undefined): Size {
    const side = Math.min(width ?? height ?? 10, height ?? width ?? 10);
    return { width: side, height: side };
  }
}

/** A rectangle whose corners are concentric with those of the nearest container shape. */
export class ContainerOutline extends BoxOutline {
  box(rect: Rect, surroundings?: Surroundings): RoundedBox {
    const outer = surroundings?.container();
    if (!outer) return roundedBox(rect, evenRadii(0), false);
    const right = outer.x + outer.width - rect.x - rect.width;
    const bottom = outer.y + outer.height - rect.y - rect.height;
    const gap = Math.max(0, Math.min(rect.x - outer.x, rect.y - outer.y, right, bottom));
    const radii = outer.radii.map((radius) => radius - gap);
    return roundedBox(rect, radii, outer.continuous);
  }
}

/** An outline made from another, whose size it keeps. */
abstract class DerivedOutline extends Outline {
  constructor(readonly base: Outline) {
    super();
  }

  override get sizing(): unknown {
    return this.base.sizing;
  }

  override size(width: number | undefined, height: number | undefined, surroundings?: Surroundings): Size {
    return this.base.size(width, height, surroundings);
  }
}

class InsetOutline extends DerivedOutline {
  constructor(
    base: Outline,
    readonly amount: number,
  ) {
    super(base);
  }

  data(rect: Rect, surroundings?: Surroundings): PathData {
    return this.base.data(insetRect(rect, this.amount), surroundings);
  }

  override box(rect: Rect, surroundings?: Surroundings): RoundedBox | undefined {
    return this.base.box(insetRect(rect, this.amount), surroundings);
  }

  override inset(amount: number): Outline {
    return new InsetOutline(this.base.inset(amount), this.amount);
  }
}

export class TrimmedOutline extends DerivedOutline {
  constructor(
    base: Outline,
    readonly from: number,
    readonly to: number,
  ) {
    super(base);
  }

  data(rect: Rect, surroundings?: Surroundings): PathData {
    return trimData(this.base.data(rect, surroundings), clamp(this.from, 0, 1), clamp(this.to, 0, 1));
  }
}

export class StrokedOutline extends DerivedOutline {
  constructor(
    base: Outline,
    readonly style: StrokeStyle,
  ) {
    super(base);
  }

  data(rect: Rect, surroundings?: Surroundings): PathData {
    return strokeData(this.base.data(rect, surroundings), this.style);
  }
}

/** Scaled, turned and then transformed, round a unit point. The parts are kept apart so that a turn animates as one. */
export class TransformedOutline extends DerivedOutline {
  constructor(
    base: Outline,
    readonly matrix: Matrix,
    readonly radians: number,
    readonly anchor: Point,
  ) {
    super(base);
  }

  data(rect: Rect, surroundings?: Surroundings): PathData {
    const turned = about(this.matrix, 0, 0).rotated({ by: this.radians });
    const transform = about(turned, rect.x + this.anchor.x * rect.width, rect.y + this.anchor.y * rect.height);
    return transformData(this.base.data(rect, surroundings), transform);
  }
}

/** Drawn at a size of its own, whatever its frame. */
export class SizedOutline extends DerivedOutline {
  constructor(
    base: Outline,
    readonly fixed: Size,
  ) {
    super(base);
  }

  data({ x, y }: Rect, surroundings?: Surroundings): PathData {
    return this.base.data({ x, y, ...this.fixed }, surroundings);
  }
}

/** A path that ignores its frame. It does not animate, so its numbers are kept out of the fields. */
export class FixedOutline extends Outline {
  readonly data: () => PathData;

  constructor(data: PathData) {
    super();
    this.data = () => data;
  }
}
