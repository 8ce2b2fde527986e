import { radiansOf, ValueType, type AngleLike } from "martlet/core";
import * as kinds from "../effects/filters.js";
import { finite } from "../common/checked-arguments.js";
import { Color, type ColorLike } from "../paint/color.js";

/** Something that changes whatever a context draws after it was added. */
export class Filter extends ValueType {
  /** @internal */
  readonly values: readonly number[];

  constructor(
    /** @internal */
    readonly kind: kinds.FilterKind,
    values: readonly number[],
    /** @internal Once resolved, it follows the other values. */
    readonly color?: ColorLike,
  ) {
    super();
    this.values = values.map((value) => finite(value, "A setting of a canvas filter"));
  }
}

type MatrixEntry = `${"r" | "g" | "b" | "a"}${1 | 2 | 3 | 4 | 5}`;

/** Four rows of weights: `r1` to `r4` weigh red, green, blue and alpha into the new red, and `r5` is added. */
export type ColorMatrix = Record<MatrixEntry, number>;

const entries = (): MatrixEntry[] =>
  ["r", "g", "b", "a"].flatMap((row) => [1, 2, 3, 4, 5].map((column) => `${row}${column}` as MatrixEntry));

/** Makes a colour matrix. The entries left out are those of the matrix that changes nothing. */
export function ColorMatrix(given: Partial<ColorMatrix> = {}): ColorMatrix {
  const values = entries().map((name, index) => [name, given[name] ?? (index % 6 === 0 ? 1 : 0)]);
  return Object.fromEntries(values) as ColorMatrix;
}

/** The filters of `GraphicsContext.Filter`. Each does what the view modifier of the same name does. */
export const FILTERS = {
  /** A Gaussian blur. */
  blur: ({ radius }: { radius: number }): Filter => new Filter(kinds.BLUR, [radius]),
  /** A shadow under each thing drawn. */
  shadow: ({ color, radius, x = 0, y = 0 }: { color?: ColorLike; radius: number; x?: number; y?: number }): Filter =>
    new Filter(kinds.SHADOW, [x, y, radius], color ?? Color({ white: 0, opacity: 0.33 })),
  /** Adds to each channel. */
  brightness: (amount: number): Filter => new Filter(kinds.BRIGHTNESS, [amount]),
  /** Spreads colours away from the middle grey. */
  contrast: (amount: number): Filter => new Filter(kinds.CONTRAST, [amount]),
  /** Multiplies the saturation. */
  saturation: (amount: number): Filter => new Filter(kinds.SATURATION, [amount]),
  /** Takes colour away. */
  grayscale: (amount: number): Filter => new Filter(kinds.GRAYSCALE, [amount]),
  /** Inverts colours. */
  colorInvert: (amount = 1): Filter => new Filter(kinds.INVERT, [amount]),
  /** Turns hues round the colour wheel. */
  hueRotation: (angle: AngleLike): Filter => new Filter(kinds.HUE_ROTATION, [radiansOf(angle)]),
  /** Multiplies by a colour. */
  colorMultiply: (color: ColorLike): Filter => new Filter(kinds.MULTIPLY, [], color),
  /** Multiplies by a matrix. */
  colorMatrix: (matrix: ColorMatrix): Filter =>
    new Filter(
      kinds.COLOR_MATRIX,
      entries().map((name) => matrix[name]),
    ),
  /** Makes black whose opacity is the brightness of what is drawn. */
  luminanceToAlpha: /* @__PURE__ */ new Filter(kinds.LUMINANCE_TO_ALPHA, []),
  /** Paints every pixel whose opacity lies between two bounds in one colour, and clears the rest. */
  alphaThreshold: ({ min, max = 1, color = "black" }: { min: number; max?: number; color?: ColorLike }): Filter =>
    new Filter(kinds.ALPHA_THRESHOLD, [min, max], color),
};
