import { systemKeys, type Environment, type Size, type Surface } from "martlet/core";
import { svgElement } from "../common/elements.js";
import { foregroundPaint } from "../paint/style.js";
import { scaleOf } from "../shapes/affine-transform.js";

/** Safari refuses a canvas of more pixels than this. */
const MOST_PIXELS = 4096 * 4096;

interface ImageChildren {
  svg: SVGSVGElement;
  img: HTMLImageElement;
  canvas: HTMLCanvasElement;
}

/** The element's one child, replaced if it is of another kind. */
export function childOfKind<Kind extends keyof ImageChildren>(element: HTMLElement, kind: Kind): ImageChildren[Kind] {
  if (element.firstElementChild?.localName !== kind) {
    const child = kind === "svg" ? svgElement("svg") : document.createElement(kind);
    if (kind !== "img") child.setAttribute("aria-hidden", "true");
    element.replaceChildren(child);
  }
  return element.firstElementChild as ImageChildren[Kind];
}

/** Empties a canvas and sizes it for `scale` pixels to a point. Its context then draws in points. */
function prepare(canvas: HTMLCanvasElement, { width, height }: Size, scale: number): CanvasRenderingContext2D {
  const affordable = Math.min(scale, Math.sqrt(MOST_PIXELS / (width * height)), 16384 / Math.max(width, height));
  canvas.width = Math.max(1, Math.round(width * affordable));
  canvas.height = Math.max(1, Math.round(height * affordable));
  const context = canvas.getContext("2d")!;
  context.scale(canvas.width / width, canvas.height / height);
  return context;
}

/** Shows a box through a `<canvas>`, for what neither `<img>` nor `<svg>` can do: gradients, stencils and tiles. */
export function paintCanvasElement(
  surface: Surface,
  environment: Environment,
  box: { paintCanvas(context: CanvasRenderingContext2D, width: number, height: number): void },
): void {
  const scale = Math.max(2, environment.get(systemKeys.displayScale));
  box.paintCanvas(prepare(childOfKind(surface.element, "canvas"), surface, scale), surface.width, surface.height);
}

/** Lets `draw` erase and composite on a layer of its own, then puts that on the context. */
export function drawOffscreen(
  context: CanvasRenderingContext2D,
  size: Size,
  draw: (layer: CanvasRenderingContext2D) => void,
): void {
  if (!(size.width > 0 && size.height > 0)) return;

  const spare = document.createElement("canvas");
  draw(prepare(spare, size, scaleOf(context.getTransform())));
  context.drawImage(spare, 0, 0, size.width, size.height);
  // Safari counts a bitmap against a limit until it is collected.
  spare.width = 0;
}

/** Paints the foreground style wherever something has been drawn. */
export function stencil(layer: CanvasRenderingContext2D, size: Size, environment: Environment): void {
  layer.globalCompositeOperation = "source-in";
  // The path comes first, since a gradient may transform the context to suit itself.
  layer.beginPath();
  layer.rect(0, 0, size.width, size.height);
  layer.fillStyle = foregroundPaint(environment).canvasStyle(layer, {
    x: 0,
    y: 0,
    width: size.width,
    height: size.height,
  });
  layer.fill();
}
