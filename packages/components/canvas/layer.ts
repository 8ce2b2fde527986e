import type { ResolvedFilter } from "../effects/filters.js";
import type { Matrix } from "../shapes/affine-transform.js";
import type { PathData } from "../shapes/path-data.js";

/** One clip, and through `outer` those made before it. */
export interface Clip {
  readonly data: PathData;
  readonly transform: Matrix;
  readonly evenOdd: boolean;
  readonly outer: Clip | undefined;
}

/**
 * A bitmap, with a record of what its context is set to. Several painters may draw on it in turn, and each writes only
 * the settings that differ.
 */
export class Layer {
  clip: Clip | undefined;
  transform: Matrix | undefined;
  opacity = 1;
  blend: GlobalCompositeOperation = "source-over";
  filters: unknown;
  fillStyle: unknown;
  strokeStyle: unknown;
  /** The stroke style. */
  line: unknown;

  constructor(readonly context: CanvasRenderingContext2D) {}

  /** Undoes every setting and clip. */
  resetSettings(): void {
    this.context.restore();
    this.context.save();
    this.clip = this.transform = this.filters = this.fillStyle = this.strokeStyle = this.line = undefined;
    this.opacity = 1;
    this.blend = "source-over";
  }

  /** Makes the bitmap empty, and of this size in pixels. */
  clear(width: number, height: number): void {
    const { canvas } = this.context;
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    // An app that borrowed the context may have left saved states behind. Safari has `reset` only from 17.2.
    this.context.reset?.();
    this.resetSettings();
    this.context.clearRect(0, 0, width, height);
  }

  /** Passes every pixel through a filter that CSS cannot express. */
  filterPixels({ kind, values }: ResolvedFilter): void {
    const { width, height } = this.context.canvas;
    const image = this.context.getImageData(0, 0, width, height);
    if (kind.matrix) applyMatrix(kind.matrix(values), image.data);
    kind.pixels?.(values, image.data);
    this.context.putImageData(image, 0, 0);
  }
}

function applyMatrix(m: readonly number[], bytes: Uint8ClampedArray): void {
  for (let at = 0; at < bytes.length; at += 4) {
    const red = bytes[at];
    const green = bytes[at + 1];
    const blue = bytes[at + 2];
    const alpha = bytes[at + 3];
    if (alpha === 0) continue;
    for (let channel = 0, row = 0; channel < 4; channel++, row += 5) {
      bytes[at + channel] =
        m[row] * red + m[row + 1] * green + m[row + 2] * blue + m[row + 3] * alpha + m[row + 4] * 255;
    }
  }
}

/** The spare bitmaps of one canvas. They are kept from frame to frame, as making one costs more than clearing it. */
export class LayerPool {
  private readonly all: Layer[] = [];
  private free: Layer[] = [];

  constructor(private readonly settings?: CanvasRenderingContext2DSettings) {}

  /** An empty layer of the same size as `like`. */
  take(like: Layer): Layer {
    let layer = this.free.pop();
    if (!layer) this.all.push((layer = new Layer(document.createElement("canvas").getContext("2d", this.settings)!)));
    layer.clear(like.context.canvas.width, like.context.canvas.height);
    return layer;
  }

  give(layer: Layer): void {
    this.free.push(layer);
  }

  /** Takes back every layer, those that a throw left out included. */
  reclaim(): void {
    this.free = this.all.slice();
  }

  /** Frees the bitmaps now: Safari counts them against a limit until they are collected. */
  dispose(): void {
    for (const { context } of this.all.splice(0)) context.canvas.width = context.canvas.height = 0;
    this.free = [];
  }
}
