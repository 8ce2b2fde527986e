import {
  describeValue,
  MartletError,
  trackLoading,
  View,
  warnOnce,
  Watcher,
  type Content,
  type Page,
  type Size,
  type Surface,
} from "martlet/core";
import { oneOf } from "../common/checked-arguments.js";
import { PaintedBox } from "../paint/paint-box.js";
import { scaleOf } from "../shapes/affine-transform.js";
import { beginDrawing, drawBitmap, pixelsFor } from "./bitmap.js";
import { DrawingContext, type GraphicsContext } from "./graphics-context.js";
import { Layer, LayerPool } from "./layer.js";
import type { Painter } from "./painter.js";
import { Stage } from "./stage.js";

/** The space in which a canvas blends colours. */
export type ColorRenderingMode = "nonLinear" | "linear" | "extendedLinear";

/** The labelled arguments of a `Canvas`. */
export interface CanvasOptions {
  /** Promises that the drawing covers every pixel, which lets the browser skip what lies behind. The rest is black. */
  readonly opaque?: boolean;
  /** The linear modes need a browser whose canvas has them; any other warns, and blends in sRGB. */
  readonly colorMode?: ColorRenderingMode;
  /** Puts off each redrawing until the next animation frame, so that a burst of changes draws once. */
  readonly rendersAsynchronously?: boolean;
  /** Views with a `.tag(…)` each, for `context.resolveSymbol`. */
  readonly symbols?: Content;
}

type Renderer = (context: GraphicsContext, size: Size) => void;

/** Not a plain object, so that comparing props does not walk the symbols, which are reconciled anyway. */
class CanvasProps {
  constructor(
    readonly options: CanvasOptions,
    readonly renderer: Renderer,
  ) {}
}

function openLayer(canvas: HTMLCanvasElement, { opaque, colorMode }: CanvasOptions): [Layer, LayerPool] {
  const mode = oneOf(colorMode, ["nonLinear", "linear", "extendedLinear"], "A Canvas's colorMode");
  if (mode !== "nonLinear") {
    const linear: object = { colorSpace: "srgb-linear", colorType: "float16" };
    try {
      return [new Layer(canvas.getContext("2d", { ...linear, alpha: !opaque })!), new LayerPool(linear)];
    } catch {
      warnOnce("color-mode", `This browser's canvas has no "${mode}" colorMode, so colours are blended in sRGB.`);
    }
  }
  return [new Layer(canvas.getContext("2d", { alpha: !opaque })!), new LayerPool()];
}

class CanvasBox extends PaintedBox<CanvasProps> {
  private readonly watcher = new Watcher(this);
  private readonly stage = new Stage(this);
  private target: [Layer, LayerPool] | undefined;
  private pendingFrame: Promise<void> | undefined;

  override get name(): string {
    return "Canvas";
  }

  /** A canvas element's settings are fixed once it has been drawn on. */
  override accepts(next: View): boolean {
    const [now, then] = [this.props.options, (next.props as CanvasProps).options];
    return !now.opaque === !then.opaque && now.colorMode === then.colorMode;
  }

  protected override build(): void {
    this.stage.setSymbols(this.props.options.symbols);
  }

  override refresh(): void {
    this.redraw();
  }

  /** @internal */
  wroteWhileRunning(source: { label: PropertyKey }): void {
    const remedy = "A renderer only reads state: keep what it changes in a plain field, or an @ObservationIgnored one.";
    this.report("write-during-draw", `"${String(source.label)}" was changed while a Canvas was drawing. ${remedy}`);
  }

  override createElement(page: Page): HTMLElement {
    const canvas = page.createElement("canvas");
    // A browser may drop the pixels, as when the graphics process restarts.
    canvas.addEventListener("contextrestored", () => this.redraw());
    return canvas;
  }

  override draw(surface: Surface): void {
    surface.setStyle("max-width", "none");
    if (!this.target || !this.props.options.rendersAsynchronously) return this.drawNow(surface);
    if (this.pendingFrame) return;
    this.pendingFrame = new Promise(requestAnimationFrame).then(() => {
      this.pendingFrame = undefined;
      if (!this.isDisposed) this.drawNow(surface);
    });
    trackLoading(this.pendingFrame);
  }

  paintCanvas(context: CanvasRenderingContext2D, width: number, height: number): void {
    const bitmap = drawBitmap({ width, height }, scaleOf(context.getTransform()), (painter) => this.render(painter));
    context.drawImage(bitmap, 0, 0, width, height);
  }

  private drawNow(surface: Surface): void {
    const [layer, pool] = (this.target ??= openLayer(surface.element as HTMLCanvasElement, this.props.options));
    const pixels = pixelsFor(surface, this.stage.scale);
    if (pixels.problem) this.report("canvas-too-large", `${pixels.problem} Until then it is drawn less sharply.`);
    if (this.render(beginDrawing(layer, pool, surface, pixels)) && !pixels.problem) this.recovered();
  }

  /** Whether the renderer ran to its end. */
  private render(painter: Painter): boolean {
    try {
      this.watcher.run(() => this.props.renderer(new DrawingContext(this.stage, painter), this.size));
      return true;
    } catch (cause) {
      this.reportThrown("canvas-threw", "A Canvas's renderer", cause);
      return false;
    } finally {
      this.stage.endFrame();
    }
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
    this.stage.dispose();
    this.target?.[1].dispose();
  }
}

/**
 * A view that a function draws, and that takes all the room it is offered. It is drawn again when its size, the pixel
 * ratio or any state that the function read changes.
 *
 * ```ts
 * Canvas((context, size) => context.fill(Path({ ellipseIn: { x: 0, y: 0, ...size } }), { with: "green" }));
 * ```
 *
 * What it draws cannot be clicked, found or read out piece by piece; give it an `accessibilityLabel`.
 */
export function Canvas(renderer: Renderer): View;
export function Canvas(options: CanvasOptions, renderer: Renderer): View;
export function Canvas(options: CanvasOptions & { renderer: Renderer }): View;
export function Canvas(first: Renderer | (CanvasOptions & { renderer?: Renderer }), second?: Renderer): View {
  const options = typeof first === "function" ? { renderer: first } : first;
  const renderer = second ?? options?.renderer;
  if (typeof renderer === "function") return new View(CanvasBox, new CanvasProps(options as CanvasOptions, renderer));
  const remedy = "Pass a function of the context and the size as its last argument.";
  throw new MartletError("no-renderer", `A Canvas's renderer is ${describeValue(renderer)}. ${remedy}`);
}
