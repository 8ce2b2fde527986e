import { clamp, short } from "../common/numbers.js";
import { cssColor } from "../paint/rgba.js";

/**
 * One way of changing pixels, for views and canvases alike. Its settings are plain numbers, so that they can animate.
 * It has `css` where CSS can do the job, and `matrix` or `pixels` otherwise.
 */
export interface FilterKind {
  /** @param scale Pixels to a point, in the space where the filter runs. */
  css?(values: readonly number[], scale: number): string;
  /** Four rows of five: the weights of red, green, blue and alpha, and a constant. */
  matrix?(values: readonly number[]): readonly number[];
  pixels?(values: readonly number[], bytes: Uint8ClampedArray): void;
}

/** A filter with its settings. */
export interface ResolvedFilter {
  readonly kind: FilterKind;
  readonly values: readonly number[];
}

/** A wider blur than this looks no different, and can exhaust the graphics card's memory. */
const WIDEST_BLUR = 500;
const blurLength = (radius: number, scale: number): string => `${short(clamp(radius, 0, WIDEST_BLUR) * scale)}px`;

/** Values: the radius. */
export const BLUR: FilterKind = { css: ([radius], scale) => `blur(${blurLength(radius, scale)})` };

/** Values: x, y, the radius, and a colour. */
export const SHADOW: FilterKind = {
  css: ([x, y, radius, ...color], scale) =>
    `drop-shadow(${short(x * scale)}px ${short(y * scale)}px ${blurLength(radius, scale)} ${cssColor(color)})`,
};

/** Values: what is added to each channel, from -1 to 1. */
export const BRIGHTNESS: FilterKind = {
  // CSS's brightness multiplies. Lowering the contrast by the same factor first leaves only the shift.
  css([amount]) {
    const factor = 1 + 2 * clamp(Math.abs(amount), 0, 1);
    const lighten = `contrast(${short(1 / factor)}) brightness(${short(factor)})`;
    return amount < 0 ? `invert(1) ${lighten} invert(1)` : lighten;
  },
};

/** Values: the factor. A negative one inverts. */
export const CONTRAST: FilterKind = {
  css: ([amount]) => `${amount < 0 ? "invert(1) " : ""}contrast(${short(Math.abs(amount))})`,
};

/** Values: the factor. */
export const SATURATION: FilterKind = { css: ([amount]) => `saturate(${short(Math.max(0, amount))})` };

/** Values: the amount, from 0 to 1. */
export const GRAYSCALE: FilterKind = { css: ([amount]) => `grayscale(${short(clamp(amount, 0, 1))})` };

/** Values: the amount, from 0 to 1. */
export const INVERT: FilterKind = { css: ([amount]) => `invert(${short(clamp(amount, 0, 1))})` };

/** Values: radians. */
export const HUE_ROTATION: FilterKind = { css: ([radians]) => `hue-rotate(${short(radians)}rad)` };

/** Values: a colour. */
export const MULTIPLY: FilterKind = {
  // prettier-ignore
  matrix: ([red, green, blue, opacity]) => [
    red / 255, 0, 0, 0, 0,
    0, green / 255, 0, 0, 0,
    0, 0, blue / 255, 0, 0,
    0, 0, 0, opacity, 0,
  ],
};

/** Values: none. */
export const LUMINANCE_TO_ALPHA: FilterKind = {
  matrix: () => [...Array<number>(15).fill(0), 0.2126, 0.7152, 0.0722, 0, 0],
};

/** Values: the matrix. */
export const COLOR_MATRIX: FilterKind = { matrix: (values) => values };

/** Values: the least and the greatest opacity that is kept, and the colour that it gets. */
export const ALPHA_THRESHOLD: FilterKind = {
  pixels([min, max, red, green, blue, opacity], bytes) {
    for (let at = 0; at < bytes.length; at += 4) {
      const alpha = bytes[at + 3] / 255;
      bytes[at] = red;
      bytes[at + 1] = green;
      bytes[at + 2] = blue;
      bytes[at + 3] = alpha >= min && alpha <= max ? opacity * 255 : 0;
    }
  },
};
