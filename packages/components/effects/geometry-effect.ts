import {
  isRightToLeft,
  numbersOf,
  snapshot,
  withNumbers,
  wrap,
  type Size,
  type Surface,
  type ViewModifier,
} from "martlet/core";
import { short } from "../common/numbers.js";
import {
  checkedMatrix,
  concatenate,
  IDENTITY,
  type CGAffineTransform,
  type Matrix,
} from "../shapes/affine-transform.js";
import { OutlinePlacer } from "../shapes/placed-outline.js";
import { EffectBox, type CanvasEffect } from "./effect-box.js";

/** A transform of your own, worked out from a view's size and from numbers that animate. */
export interface GeometryEffect<Data = undefined> {
  /** The numbers that animate: one, or an array or plain object of them. */
  readonly animatableData?: Data;
  /** The transform, from the top leading corner. During an animation it is called for each frame. */
  effectValue(this: { readonly animatableData: Data }, geometry: { size: Size }, data: Data): Matrix;
}

class GeometryEffectBox extends EffectBox<{ effect: GeometryEffect<unknown>; data: unknown }> {
  /** It contains the app's code, and follows what that reads, as for a custom shape. */
  private readonly caller = new OutlinePlacer(this);

  override draw(surface: Surface): void {
    const { data } = this.props;
    const { a, b, c, d, tx, ty } = this.transformAt(withNumbers(data, surface.animated("data", numbersOf(data))));
    surface.setStyle("transform-origin", "0 0");
    surface.setStyle("transform", `matrix(${[a, b, c, d, tx, ty].map(short).join()})`);
    surface.spill();
  }

  override canvasEffect(): CanvasEffect {
    return { transform: this.transformAt(this.props.data) };
  }

  private transformAt(data: unknown): CGAffineTransform {
    const { effect } = this.props;
    const { size } = this;
    const self = { ...effect, animatableData: data };
    const transform = this.caller.call("draw", () => checkedMatrix(self.effectValue({ size }, data))) ?? IDENTITY;
    if (!isRightToLeft(this.environment)) return transform;
    const mirror = { a: -1, b: 0, c: 0, d: 1, tx: size.width, ty: 0 };
    return concatenate(mirror, concatenate(transform, mirror));
  }

  override dispose(): void {
    super.dispose();
    this.caller.dispose();
  }
}

/**
 * Makes a modifier that transforms a view along a path of your own, where `offset` would only go straight.
 *
 * ```ts
 * const Shake = (attempts: number) =>
 *   GeometryEffect({
 *     animatableData: attempts,
 *     effectValue: (_, now) => CGAffineTransform({ translationX: 8 * Math.sin(now * 6 * Math.PI), y: 0 }),
 *   });
 * field.modifier(Shake(this.attempts));
 * ```
 */
export function GeometryEffect<Data = undefined>(effect: GeometryEffect<Data>): ViewModifier {
  const props = { effect: effect as GeometryEffect<unknown>, data: snapshot(effect.animatableData) };
  return { body: (content) => wrap(content, GeometryEffectBox, props) };
}

/** What a `GeometryEffect` gives. Only affine transforms are supported. */
export type ProjectionTransform = CGAffineTransform;

/** An affine transform as the value of a `GeometryEffect`. The transform itself serves as well. */
export function ProjectionTransform(transform: Matrix = IDENTITY): ProjectionTransform {
  return checkedMatrix(transform);
}
