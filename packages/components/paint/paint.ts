import type { Rect } from "martlet/core";
import { cssColor, fade, premultiplied, unpremultiplied, type RGBA } from "./rgba.js";

/** A style with its colours looked up, ready to draw. */
export interface Paint {
  /** The colour; for a gradient, the flat colour that stands for it where only one can be shown. */
  readonly color: RGBA;
  /** How far a material blurs what lies behind it. */
  readonly blur?: number;
  /**
   * A gradient as a CSS image for an element of this size.
   * @param frame What the gradient's unit points refer to, if not the whole element.
   */
  image?(width: number, height: number, frame?: Rect): string;
  /** The paint as a canvas's `fillStyle`, for a view that covers `frame`. */
  canvasStyle(context: CanvasRenderingContext2D, frame: Rect): string | CanvasGradient;
  /** The paint with its opacity multiplied. */
  faded(opacity: number): Paint;
  /** Everything about it that can animate. */
  readonly numbers: readonly number[];
  /** The same kind of paint, from a list like {@link numbers}. */
  withNumbers(numbers: readonly number[]): Paint;
}

/** One colour, or a material: a colour over a blur. */
export class ColorPaint implements Paint {
  #css: string | undefined;
  #numbers: readonly number[] | undefined;

  constructor(
    readonly color: RGBA,
    readonly blur?: number,
  ) {}

  get numbers(): readonly number[] {
    return (this.#numbers ??= premultiplied(this.color));
  }

  canvasStyle(): string {
    return (this.#css ??= cssColor(this.color));
  }

  faded(opacity: number): Paint {
    return opacity === 1 ? this : new ColorPaint(fade(this.color, opacity), this.blur && this.blur * opacity);
  }

  withNumbers(numbers: readonly number[]): Paint {
    return new ColorPaint(unpremultiplied(numbers), this.blur);
  }
}
