import {
  describeValue,
  MartletError,
  radiansOf,
  UnitPoint,
  View,
  warnOnce,
  type AngleLike,
  type Environment,
  type Point,
  type Rect,
} from "martlet/core";
import { finite } from "../common/checked-arguments.js";
import { clamp } from "../common/numbers.js";
import { canvasBlendMode, type CanvasBlendMode } from "../effects/blend-mode.js";
import { isShapeStyle, resolveColor, type ShapeStyle } from "../paint/style.js";
import {
  checkedMatrix,
  concatenate,
  IDENTITY,
  type CGAffineTransform,
  type Matrix,
} from "../shapes/affine-transform.js";
import { controlBounds, RECT, transformData, type PathData } from "../shapes/path-data.js";
import type { Path } from "../shapes/path.js";
import { PathValue } from "../shapes/shape-value.js";
import { strokeStyleOf, type FillStyle, type StrokeOptions, type StrokeStyle } from "../shapes/stroke-style.js";
import { FILTERS, type Filter as ContextFilter } from "./context-filters.js";
import type { Ink, Painter } from "./painter.js";
import { ResolvedView } from "./resolved-view.js";
import { PlacedShading, SHADINGS, styleInk, type Shading as ContextShading } from "./shading.js";
import type { Stage } from "./stage.js";

type Draw = (context: GraphicsContext) => void;
type ClipOptions = "inverse" | readonly "inverse"[];
type Placement = { at: Point; anchor?: UnitPoint } | { in: Rect };

const isInverse = (options: ClipOptions | undefined): boolean => options?.includes("inverse") ?? false;

function dataOf(path: Path, method: string): PathData {
  if (path instanceof PathValue) return path.data;
  const remedy = "Pass a Path; for a shape, pass shape.path({ in: rect }).";
  throw new MartletError("not-a-path", `context.${method} was given ${describeValue(path)}. ${remedy}`);
}

/** What a `Canvas` draws with. It is good for one frame only. */
export class DrawingContext {
  readonly #stage: Stage;
  readonly #painter: Painter;
  /** From the canvas's points to its pixels. */
  readonly #base: CGAffineTransform;
  #transform: CGAffineTransform;
  #blendMode: CanvasBlendMode = "normal";
  // A scene tends to use one shading or line many times in a row.
  #lastShading: ContextShading | undefined;
  #lastInk: Ink = "";
  #lastLine: (StrokeOptions & { resolved: StrokeStyle }) | undefined;

  /** @internal */
  constructor(stage: Stage, painter: Painter, base = painter.transform, transform = IDENTITY) {
    this.#stage = stage;
    this.#painter = painter;
    this.#base = base;
    this.#transform = transform;
  }

  /** The canvas's environment. */
  get environment(): Environment {
    return this.#stage.environment;
  }

  /** The opacity of whatever is drawn from now on. */
  get opacity(): number {
    return this.#painter.opacity;
  }

  set opacity(opacity: number) {
    this.#painter.opacity = clamp(finite(opacity, "context.opacity", 1), 0, 1);
  }

  /** How whatever is drawn from now on combines with what is there. */
  get blendMode(): CanvasBlendMode {
    return this.#blendMode;
  }

  set blendMode(mode: CanvasBlendMode) {
    this.#painter.blend = canvasBlendMode(mode);
    this.#blendMode = mode;
  }

  /** From the coordinates that are drawn in to the canvas's. */
  get transform(): CGAffineTransform {
    return this.#transform;
  }

  set transform(transform: Matrix) {
    this.#transform = checkedMatrix(transform);
    this.#painter.transform = concatenate(this.#transform, this.#base);
  }

  /** A rectangle that holds all that the clips leave visible, in the current coordinates. */
  get clipBoundingRect(): Rect {
    const { layer, transform } = this.#painter;
    let [left, top, right, bottom] = [0, 0, layer.context.canvas.width, layer.context.canvas.height];
    for (let clip = this.#painter.clip; clip; clip = clip.outer) {
      const { x, y, width, height } = controlBounds(transformData(clip.data, clip.transform));
      [left, top] = [Math.max(left, x), Math.max(top, y)];
      [right, bottom] = [Math.min(right, x + width), Math.min(bottom, y + height)];
    }
    const visible = [RECT, left, top, Math.max(0, right - left), Math.max(0, bottom - top)];
    return controlBounds(transformData(visible, transform.inverted()));
  }

  /** A context that draws on the same canvas, and whose settings are its own: Swift's `var copy = context`. */
  copy(): GraphicsContext {
    const copy = new DrawingContext(this.#stage, this.#painter.copy(), this.#base, this.#transform);
    copy.#blendMode = this.#blendMode;
    return copy;
  }

  /** Moves the origin. */
  translateBy(offset: { x?: number; y?: number }): void {
    this.transform = this.#transform.translatedBy(offset);
  }

  /** Scales the coordinates. */
  scaleBy(factors: { x?: number; y?: number }): void {
    this.transform = this.#transform.scaledBy(factors);
  }

  /** Turns the coordinates round the origin. */
  rotate({ by }: { by: AngleLike }): void {
    this.transform = this.#transform.rotated({ by: radiansOf(by) });
  }

  /** Applies a transform to whatever is drawn, before the current one. */
  concatenate(transform: Matrix): void {
    this.transform = concatenate(transform, this.#transform);
  }

  /** Limits later drawing to the inside of a path, or with `options: "inverse"` to its outside. */
  clip({ to, style, options }: { to: Path; style?: Partial<FillStyle>; options?: ClipOptions }): void {
    this.#painter.addClip(dataOf(to, "clip"), style?.eoFill ?? false, isInverse(options));
  }

  /** Limits later drawing by the opacity of what `content` draws. */
  clipToLayer(content: Draw): void;
  clipToLayer(options: { opacity?: number; options?: ClipOptions }, content: Draw): void;
  clipToLayer(options: { opacity?: number; options?: ClipOptions; content: Draw }): void;
  clipToLayer(first: Draw | { opacity?: number; options?: ClipOptions; content?: Draw }, second?: Draw): void {
    const settings = typeof first === "function" ? { content: first } : first;
    const { opacity = 1, options, content = second! } = settings as Exclude<typeof first, Draw>;
    const draw = (painter: Painter): void => {
      const mask = this.#inside(painter);
      mask.opacity = opacity;
      if (opacity === 1) content(mask);
      else mask.drawLayer(content);
    };
    this.#painter.addMask(draw, isInverse(options));
  }

  /** Draws several things as one, so that the opacity, blend mode and filters apply to them together. */
  drawLayer(content: Draw | { content: Draw }): void {
    this.#painter.group((painter) =>
      (typeof content === "function" ? content : content.content)(this.#inside(painter)),
    );
  }

  /** Passes whatever is drawn from now on through a filter, before those added earlier. */
  addFilter(filter: ContextFilter | "luminanceToAlpha"): void {
    const { kind, values, color } = typeof filter === "string" ? FILTERS.luminanceToAlpha : filter;
    this.#painter.addFilter({ kind, values: color ? [...values, ...resolveColor(color, this.environment)] : values });
  }

  /** Fills a path. */
  fill(path: Path, options: { with: ContextShading; style?: Partial<FillStyle> }): void {
    this.#painter.fill(dataOf(path, "fill"), this.#ink(options.with), options.style?.eoFill === true);
  }

  /** Draws a line along a path. */
  stroke(path: Path, options: { with: ContextShading } & StrokeOptions): void {
    const { lineWidth, style } = options;
    let line = this.#lastLine;
    if (!line || line.lineWidth !== lineWidth || line.style !== style) {
      line = this.#lastLine = { lineWidth, style, resolved: strokeStyleOf(options) };
    }
    this.#painter.stroke(dataOf(path, "stroke"), this.#ink(options.with), line.resolved);
  }

  /** Looks up a shading's colours once, for repeated use. */
  resolve(shading: ContextShading): ContextShading;
  /** Prepares a `Text` or an `Image` for measuring and drawing. */
  resolve(view: View): ResolvedView;
  resolve(subject: View | ContextShading): ResolvedView | ContextShading {
    if (subject instanceof View && !isShapeStyle(subject))
      return new ResolvedView(this.#stage.picture(subject), subject);
    const ink = this.#ink(subject as ContextShading);
    return new PlacedShading(() => ink);
  }

  /** The view among the canvas's `symbols` that has this tag. */
  resolveSymbol({ id }: { id: unknown }): ResolvedView | undefined {
    const picture = this.#stage.symbol(id);
    return picture && new ResolvedView(picture);
  }

  /**
   * Draws a text, an image or a symbol: at its ideal size with its `anchor`, by default the centre, on a point; or in
   * a rectangle, where text wraps and an image stretches.
   */
  draw(subject: View | ResolvedView, placement: Placement): void {
    const resolved = subject instanceof View ? new ResolvedView(this.#stage.picture(subject), subject) : subject;
    if (!(resolved instanceof ResolvedView)) {
      const remedy = "Pass a Text, an Image or what resolve gave. resolveSymbol gives undefined for an unknown tag.";
      throw new MartletError("not-drawable", `context.draw was given ${describeValue(subject)}. ${remedy}`);
    }
    const { source, shading } = resolved;
    const ink = shading === undefined ? undefined : this.#ink(shading);
    const isFlat = source && typeof ink === "string" && isShapeStyle(shading);
    const picture = isFlat ? this.#stage.picture(source, shading as ShapeStyle) : resolved.picture;
    const frame = "in" in placement ? placement.in : frameAt(resolved, placement.at, placement.anchor);
    const draw = (painter: Painter): void =>
      "in" in placement ? picture.drawIn(painter, frame) : picture.drawAt(painter, frame);
    if (!Number.isFinite(frame.x + frame.y)) {
      return warnOnce("bad-number", `context.draw was given ${describeValue(placement)}. Pass finite coordinates.`);
    }
    if (ink === undefined || isFlat) return draw(this.#painter);
    this.#painter.group((painter) => {
      draw(painter);
      painter.blend = "source-in";
      const { x, y, width, height } = this.#inside(painter).clipBoundingRect;
      painter.fill([RECT, x, y, width, height], ink, false, frame);
    });
  }

  /** Lends out the browser's own context, with this one's transform, clips and opacity. */
  withCGContext(content: (context: CanvasRenderingContext2D) => void): void {
    this.#painter.native(content);
  }

  #inside(painter: Painter): GraphicsContext {
    return new DrawingContext(this.#stage, painter, this.#base, this.#transform);
  }

  #ink(shading: ContextShading): Ink {
    if (shading !== this.#lastShading || shading === undefined) {
      const stage = this.#stage;
      this.#lastInk = shading instanceof PlacedShading ? shading.ink(stage) : styleInk(shading, stage.environment);
      this.#lastShading = shading;
    }
    return this.#lastInk;
  }
}

function frameAt({ size }: ResolvedView, at: Point, anchor: UnitPoint = "center"): Rect {
  const { x, y } = UnitPoint(anchor);
  return { x: at.x - x * size.width, y: at.y - y * size.height, ...size };
}

/** What a `Canvas` draws with. It is good for one frame only. */
export type GraphicsContext = DrawingContext;

/** The shadings and filters of a context. */
export const GraphicsContext = { Shading: SHADINGS, Filter: FILTERS };

/** The types that go with a context. */
export declare namespace GraphicsContext {
  export type Shading = ContextShading;
  export type Filter = ContextFilter;
  export type BlendMode = CanvasBlendMode;
  export type ResolvedText = ResolvedView;
  export type ResolvedImage = ResolvedView;
  export type ResolvedSymbol = ResolvedView;
}
