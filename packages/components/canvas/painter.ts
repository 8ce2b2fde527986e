import type { Rect } from "martlet/core";
import { SHADOW, type ResolvedFilter } from "../effects/filters.js";
import { cssColor } from "../paint/rgba.js";
import { IDENTITY, type CGAffineTransform, type Matrix } from "../shapes/affine-transform.js";
import { ELLIPSE, RECT, tracePath, type PathData } from "../shapes/path-data.js";
import { dataBounds } from "../shapes/path-measure.js";
import type { StrokeStyle } from "../shapes/stroke-style.js";
import { strokeData } from "../shapes/stroker.js";
import type { Clip, Layer, LayerPool } from "./layer.js";

/** What fills a path. A flat colour is its CSS text; anything else is made for the frame that it covers. */
export type Ink =
  string | { canvasStyle(context: CanvasRenderingContext2D, frame: Rect): string | CanvasGradient | CanvasPattern };

/** A filter, with the pixels to a point where it was added. */
interface ScaledFilter extends ResolvedFilter {
  readonly scale: number;
}

interface Mask {
  readonly layer: Layer;
  readonly inverse: boolean;
}

const NONE: readonly never[] = [];
/** Far outside any canvas, yet exact in the single precision that browsers draw with. */
const FAR = 1e5;

/**
 * Draws on a layer with a transform, opacity, blend mode, clips and filters. Copies share the layer and not the
 * settings, as copies of SwiftUI's `GraphicsContext` do.
 */
export class Painter {
  opacity = 1;
  blend: GlobalCompositeOperation = "source-over";
  clip: Clip | undefined;
  /** In the order in which they run: the last one added comes first. */
  private filters: readonly ScaledFilter[] = NONE;
  private masks: readonly Mask[] = NONE;
  /** Whether each drawing has to go through a spare layer, for a mask or for a filter that works on pixels. */
  private indirect = false;

  /** @param transform From points to the layer's pixels. */
  constructor(
    readonly layer: Layer,
    private readonly pool: LayerPool,
    public transform: CGAffineTransform,
  ) {}

  copy(): Painter {
    return Object.assign(new Painter(this.layer, this.pool, this.transform), this);
  }

  addClip(data: PathData, evenOdd: boolean, inverse: boolean): void {
    const outline = inverse ? [RECT, -FAR, -FAR, 2 * FAR, 2 * FAR, ...data] : data.slice();
    this.clip = { data: outline, transform: this.transform, evenOdd: evenOdd || inverse, outer: this.clip };
  }

  /** Limits later drawing to where `draw` leaves something, or with `inverse` to where it does not. */
  addMask(draw: (painter: Painter) => void, inverse: boolean): void {
    this.masks = [...this.masks, { layer: this.drawAside(draw), inverse }];
    this.indirect = true;
  }

  /** Gives back the bitmap of the latest mask. The painter must not be used afterwards. */
  releaseMask(): void {
    this.pool.give(this.masks.at(-1)!.layer);
  }

  addFilter(filter: ResolvedFilter): void {
    const { a, b, c, d } = this.transform;
    this.filters = [{ ...filter, scale: Math.sqrt(Math.abs(a * d - b * c)) }, ...this.filters];
    if (!filter.kind.css) this.indirect = true;
  }

  /** Fills a path. `frame` is what a gradient's unit points refer to: the path's bounds, if left out. */
  fill(data: PathData, ink: Ink, evenOdd: boolean, frame?: Rect): void {
    if (this.indirect) return this.fillAside(data, ink, evenOdd, frame);
    const { layer } = this;
    const context = this.prepare();
    if (typeof ink === "string") {
      if (layer.fillStyle !== ink) context.fillStyle = layer.fillStyle = ink;
      // Browsers draw a lone rectangle or circle much faster than any other path.
      if (data.length === 5 && data[0] === RECT) return context.fillRect(data[1], data[2], data[3], data[4]);
      trace(context, data);
    } else {
      trace(context, data);
      context.fillStyle = layer.fillStyle = ink.canvasStyle(context, frame ?? dataBounds(data));
      // An ink may stretch the context to suit its gradient.
      layer.transform = undefined;
    }
    if (evenOdd) context.fill("evenodd");
    else context.fill();
  }

  stroke(data: PathData, ink: Ink, style: StrokeStyle, frame?: Rect): void {
    if (style.lineWidth === 0) return;
    if (typeof ink !== "string") return this.fill(strokeData(data, style), ink, false, frame ?? dataBounds(data));
    if (this.indirect) return this.group((painter) => painter.stroke(data, ink, style));
    const { layer } = this;
    const context = this.prepare();
    if (layer.strokeStyle !== ink) context.strokeStyle = layer.strokeStyle = ink;
    if (layer.line !== style) {
      layer.line = style;
      context.lineWidth = style.lineWidth;
      context.lineCap = style.lineCap;
      context.lineJoin = style.lineJoin;
      context.miterLimit = style.miterLimit;
      context.lineDashOffset = style.dashPhase;
      context.setLineDash(style.dash);
    }
    context.beginPath();
    tracePath(context, data);
    context.stroke();
  }

  /** Lends out the browser's context, set up like this painter. Whatever `draw` changes in it is undone. */
  native(draw: (context: CanvasRenderingContext2D) => void): void {
    if (this.indirect) return this.group((painter) => painter.native(draw));
    const context = this.prepare();
    context.save();
    try {
      draw(context);
    } finally {
      context.restore();
    }
  }

  /** Whether drawing several things one by one gives what drawing them as a group would. */
  get isPlain(): boolean {
    return this.opacity === 1 && this.blend === "source-over" && this.filters === NONE && !this.indirect;
  }

  /** Draws on an empty layer, then puts that on this one as a whole. */
  group(draw: (painter: Painter) => void): void {
    let content = this.drawAside(draw);
    const final = this.copy();
    if (this.indirect) {
      for (const filter of this.filters) content = this.filtered(content, filter);
      for (const { layer, inverse } of this.masks) {
        const masker = new Painter(content, this.pool, IDENTITY);
        masker.blend = inverse ? "destination-out" : "destination-in";
        masker.prepare().drawImage(layer.context.canvas, 0, 0);
      }
      final.filters = NONE;
    }
    final.transform = IDENTITY;
    final.prepare().drawImage(content.context.canvas, 0, 0);
    this.pool.give(content);
  }

  // Apart from `fill`, where the closure would cost every call an allocation.
  private fillAside(data: PathData, ink: Ink, evenOdd: boolean, frame: Rect | undefined): void {
    this.group((painter) => painter.fill(data, ink, evenOdd, frame));
  }

  private drawAside(draw: (painter: Painter) => void): Layer {
    const layer = this.pool.take(this.layer);
    draw(new Painter(layer, this.pool, this.transform));
    return layer;
  }

  private filtered(content: Layer, filter: ScaledFilter): Layer {
    if (!filter.kind.css) {
      content.filterPixels(filter);
      return content;
    }
    const painter = new Painter(this.pool.take(content), this.pool, IDENTITY);
    painter.filters = [filter];
    painter.prepare().drawImage(content.context.canvas, 0, 0);
    this.pool.give(content);
    return painter.layer;
  }

  private prepare(): CanvasRenderingContext2D {
    const { layer } = this;
    const { context } = layer;
    if (layer.clip !== this.clip) {
      // A browser's context can only narrow its clip, so any other change starts afresh.
      if (layer.clip !== this.clip?.outer || !this.clip) layer.resetSettings();
      applyClip(context, this.clip, layer.clip);
      layer.clip = this.clip;
      layer.transform = undefined;
    }
    if (layer.transform !== this.transform) setTransform(context, (layer.transform = this.transform));
    if (layer.opacity !== this.opacity) context.globalAlpha = layer.opacity = this.opacity;
    if (layer.blend !== this.blend) context.globalCompositeOperation = layer.blend = this.blend;
    if ((layer.filters ?? NONE) !== this.filters) applyFilters(context, (layer.filters = this.filters));
    return context;
  }
}

function trace(context: CanvasRenderingContext2D, data: PathData): void {
  context.beginPath();
  if (data.length === 5 && data[0] === ELLIPSE && data[3] === data[4]) {
    const radius = data[3] / 2;
    context.arc(data[1] + radius, data[2] + radius, radius, 0, 2 * Math.PI);
  } else tracePath(context, data);
}

function setTransform(context: CanvasRenderingContext2D, { a, b, c, d, tx, ty }: Matrix): void {
  // A browser ignores a transform that is not finite, which would draw in the place of the previous one.
  if (Number.isFinite(a + b + c + d + tx + ty)) context.setTransform(a, b, c, d, tx, ty);
  else context.setTransform(0, 0, 0, 0, 0, 0);
}

function applyClip(context: CanvasRenderingContext2D, clip: Clip | undefined, applied: Clip | undefined): void {
  for (; clip && clip !== applied; clip = clip.outer) {
    setTransform(context, clip.transform);
    trace(context, clip.data);
    context.clip(clip.evenOdd ? "evenodd" : "nonzero");
  }
}

function applyFilters(context: CanvasRenderingContext2D, filters: readonly ScaledFilter[]): void {
  // A context's own shadow is drawn last, is faster than the filter, and exists in Safari too.
  const last = filters.at(-1);
  const shadow = last?.kind === SHADOW ? last : undefined;
  const [x, y, radius, ...color] = shadow?.values ?? [0, 0, 0, 0, 0, 0, 0];
  const scale = shadow?.scale ?? 1;
  context.shadowOffsetX = x * scale;
  context.shadowOffsetY = y * scale;
  context.shadowBlur = 2 * Math.max(0, radius) * scale;
  context.shadowColor = cssColor(color);
  const rest = shadow ? filters.slice(0, -1) : filters;
  context.filter = rest.map((filter) => filter.kind.css!(filter.values, filter.scale)).join(" ") || "none";
}
