import {
  Box,
  VerticalAlignment,
  type Environment,
  type Guide,
  type Page,
  type Proposed,
  type Size,
  type Surface,
} from "martlet/core";
import { contentChangeKey } from "../animation/content-change.js";
import { svgElement } from "../common/elements.js";
import { cssColor } from "../paint/rgba.js";
import { foregroundPaint } from "../paint/style.js";
import { isRedacted } from "../text/text-environment.js";
import { spokenSymbolName } from "./accessible-name.js";
import { IMAGE_STYLE, type InlineImage } from "./image-props.js";
import { childOfKind, drawOffscreen, paintCanvasElement, stencil } from "./raster.js";
import { drawRedaction } from "./redaction.js";
import { layerColors, symbolLook, type SymbolLook, type SymbolProps } from "./symbol-look.js";
import { requestSymbol, type LoadedSymbol, type SymbolRequest } from "./symbol-loader.js";
import { naturalViewBox, resizedViewBox } from "./symbol-size.js";

const currentColor = (): string => "currentColor";

/** The box of `Image({ systemName })`. */
export class SymbolBox extends Box<SymbolProps> {
  /** Kept while another is on its way, so that a toggled symbol does not blink. */
  private shown: LoadedSymbol | undefined = undefined;
  private awaited: SymbolRequest | undefined = undefined;
  /** What the `<svg>` holds. */
  private drawn: readonly unknown[] = [];

  static inline(props: SymbolProps, environment: Environment): InlineImage {
    return inlineSymbol(props, environment);
  }

  override get name(): string {
    return "Image";
  }

  private get look(): SymbolLook {
    return symbolLook(this.props.systemName, this.environment);
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    const { size } = this.look;
    return this.props.resizingMode ? { width: width ?? size.width, height: height ?? size.height } : size;
  }

  override definesGuide(guide: Guide): boolean {
    const isBaseline = guide === VerticalAlignment.firstTextBaseline || guide === VerticalAlignment.lastTextBaseline;
    return isBaseline && !this.props.resizingMode;
  }

  protected override computeGuide(): number {
    return this.look.baseline;
  }

  override createElement(page: Page): HTMLElement {
    return page.createElement("ml-image", IMAGE_STYLE);
  }

  override draw(surface: Surface): void {
    const { props, environment, look } = this;
    if (drawRedaction(surface, environment)) return;
    const label = props.label ?? spokenSymbolName(props.systemName);
    surface.setAttribute("role", label ? "img" : undefined);
    surface.setAttribute("aria-label", label || undefined);
    surface.setAttribute("data-symbol", look.name.slice(0, 100));
    const symbol = this.arrived();
    const paint = foregroundPaint(environment);
    const [red, green, blue, opacity] = surface.animated("color", paint.color);
    surface.setStyle("color", cssColor([red, green, blue, 1]));
    if (!symbol || !(surface.width > 0 && surface.height > 0)) return;

    const colors = layerColors(props, environment);
    if (paint.image && !colors) return paintCanvasElement(surface, environment, this);
    const svg = childOfKind(surface.element, "svg");
    if (this.drawn[1] && this.drawn[1] !== symbol) environment.get(contentChangeKey)?.symbolWillChange(surface);
    frameSymbol(svg, symbol, props, look, surface);
    // Translucency goes to the symbol as a whole, as its strokes overlap.
    svg.style.opacity = colors || opacity === 1 ? "" : String(opacity);
    const contents = [svg, symbol, look.spread, colors && environment, colors && props];
    if (contents.every((part, index) => part === this.drawn[index])) return;
    this.drawn = contents;
    symbol.library.drawInSVG(svg, symbol.picture, { color: colors ?? currentColor, spread: look.spread });
  }

  private arrived(): LoadedSymbol | undefined {
    const request = requestSymbol(this.look.name, this.props.systemName);
    const symbol = request.result.peek();
    if (!symbol && request !== this.awaited) {
      this.awaited = request;
      void request.arrival.then(() => request.result.peek() && !this.isDisposed && this.redraw());
    }
    return (this.shown = symbol ?? this.shown);
  }

  /** Draws it on a canvas, with its top left corner at the origin. */
  paintCanvas(context: CanvasRenderingContext2D, width: number, height: number): void {
    const { props, environment, look } = this;
    const symbol = requestSymbol(look.name, props.systemName).result.get() ?? this.shown;
    if (symbol && !isRedacted(environment)) paintSymbol(context, symbol, props, environment, { width, height });
  }
}

function paintSymbol(
  context: CanvasRenderingContext2D,
  symbol: LoadedSymbol,
  props: SymbolProps,
  environment: Environment,
  size: Size,
): void {
  const colors = layerColors(props, environment);
  const { width, height } = size;
  const look = symbolLook(props.systemName, environment);
  drawOffscreen(context, size, (layer) => {
    layer.save();
    if (look.isMirrored) layer.transform(-1, 0, 0, 1, width, 0);
    const [x, y, viewWidth, viewHeight] = viewBoxOf(symbol, props, look, size);
    layer.scale(width / viewWidth, height / viewHeight);
    layer.translate(-x, -y);
    symbol.library.drawOnCanvas(layer, symbol.picture, { color: colors ?? (() => "#000"), spread: look.spread });
    layer.restore();
    if (!colors) stencil(layer, size, environment);
  });
}

/** A symbol for a line of text, whose colour it takes. */
function inlineSymbol(props: SymbolProps, environment: Environment): InlineImage {
  const look = symbolLook(props.systemName, environment);
  const draw = (): Element => {
    const label = props.label ?? spokenSymbolName(props.systemName);
    const svg = svgElement("svg", { ...look.size, role: "img", "aria-label": label });
    svg.style.overflow = "visible";
    const { result, arrival } = requestSymbol(look.name, props.systemName);
    const color = layerColors(props, environment) ?? currentColor;
    const fill = (): void => {
      const symbol = result.peek();
      if (!symbol || !(look.pointSize > 0)) return;
      frameSymbol(svg, symbol, { systemName: props.systemName }, look, look.size);
      symbol.library.drawInSVG(svg, symbol.picture, { color, spread: look.spread });
    };
    if (result.peek()) fill();
    else void arrival.then(fill);
    return svg;
  };
  const paintCanvas = (context: CanvasRenderingContext2D): void => {
    const symbol = requestSymbol(look.name, props.systemName).result.get();
    if (symbol) paintSymbol(context, symbol, props, environment, look.size);
  };
  return { ...look.size, baseline: look.baseline, draw, paintCanvas };
}

function frameSymbol(svg: SVGElement, symbol: LoadedSymbol, props: SymbolProps, look: SymbolLook, size: Size): void {
  const viewBox = viewBoxOf(symbol, props, look, size).join(" ");
  if (svg.getAttribute("viewBox") !== viewBox) {
    svg.setAttribute("viewBox", viewBox);
    svg.setAttribute("preserveAspectRatio", "none");
  }
  svg.style.scale = look.isMirrored ? "-1 1" : "";
  svg.style.shapeRendering = props.antialiased === false ? "crispEdges" : "";
}

function viewBoxOf({ picture }: LoadedSymbol, props: SymbolProps, look: SymbolLook, size: Size): number[] {
  return props.resizingMode
    ? resizedViewBox(picture.bounds, size, look.size)
    : naturalViewBox(picture.bounds, look.size, look.pointSize);
}
