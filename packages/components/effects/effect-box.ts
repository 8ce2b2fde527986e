import { ElementWrapperBox } from "martlet/core";
import type { Painter } from "../canvas/painter.js";
import type { Matrix } from "../shapes/affine-transform.js";
import type { PathData } from "../shapes/path-data.js";
import type { CanvasBlendMode } from "./blend-mode.js";
import type { ResolvedFilter } from "./filters.js";

/** What a modifier does to its content when that is drawn on a canvas. */
export interface CanvasEffect {
  readonly opacity?: number;
  readonly blendMode?: CanvasBlendMode;
  readonly filter?: ResolvedFilter;
  readonly transform?: Matrix;
  readonly clip?: { readonly data: PathData; readonly evenOdd: boolean };
  /** Draws what limits the content by its opacity. */
  readonly mask?: (painter: Painter) => void;
  /** Whether the content is drawn as one, apart from what lies behind it. */
  readonly isolates?: boolean;
}

/** A modifier that changes how its content looks, and not its layout: one element around the content. */
export abstract class EffectBox<Props> extends ElementWrapperBox<Props> {
  /** What it does on a canvas, where it has no element. */
  abstract canvasEffect(): CanvasEffect;
}
