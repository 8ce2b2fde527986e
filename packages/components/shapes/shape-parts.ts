import type { Size } from "martlet/core";
import { svgElement } from "../common/elements.js";
import { short } from "../common/numbers.js";
import { backdropOf } from "../paint/draw.js";
import { isClear } from "../paint/paint-box.js";
import type { Paint } from "../paint/paint.js";
import { cssColor } from "../paint/rgba.js";
import { controlBounds, offsetData, svgPath, type PathData } from "./path-data.js";
import type { StrokeStyle } from "./stroke-style.js";

/** One fill or stroke, ready to draw. `line` is only set for a flat colour; other strokes come as their outline. */
export interface Mark {
  readonly data: PathData;
  readonly paint: Paint;
  readonly evenOdd: boolean;
  readonly line: StrokeStyle | undefined;
}

/** Only what is painted takes the pointer. */
export const PARTS_STYLE =
  "ml-shape>*{position:absolute;left:0;top:0;pointer-events:auto}ml-shape path{pointer-events:visiblePainted}" +
  "ml-shape>svg{display:block;width:100%;height:100%;min-width:1px;min-height:1px;overflow:visible;pointer-events:none}";

/** The value of `clip-path` for a path. An empty one would be invalid, and so clip nothing. */
export function clipPathOf(data: PathData, evenOdd: boolean): string {
  return `path(${evenOdd ? "evenodd," : ""}"${svgPath(data) || "M0 0"}")`;
}

function createDrawing(): Element {
  const svg = svgElement("svg", { "aria-hidden": "true" });
  svg.append(svgElement("path"));
  return svg;
}

function drawFlat(path: Element, { data, paint, evenOdd, line }: Mark): void {
  const color = isClear(paint) ? "none" : cssColor(paint.color);
  const attributes = {
    d: svgPath(data),
    fill: line ? "none" : color,
    "fill-rule": evenOdd ? "evenodd" : undefined,
    stroke: line && color,
    "stroke-width": line && short(Math.max(0, line.lineWidth)),
    "stroke-linecap": line?.lineCap,
    "stroke-linejoin": line?.lineJoin,
    "stroke-miterlimit": line && short(Math.max(1, line.miterLimit)),
    "stroke-dasharray": line?.dash.map((length) => short(Math.max(0, length))).join(" ") || undefined,
    "stroke-dashoffset": line?.dashPhase ? short(line.dashPhase) : undefined,
  };
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) path.removeAttribute(name);
    else if (path.getAttribute(name) !== String(value)) path.setAttribute(name, String(value));
  }
}

/** SVG has neither angular gradients nor materials, so these are a CSS background that is cut to the path. */
function drawCut({ style }: HTMLElement, { data, paint, evenOdd }: Mark, size: Size): void {
  const bounds = controlBounds(data);
  const left = Math.floor(bounds.x);
  const top = Math.floor(bounds.y);
  const width = Math.ceil(bounds.width) + 1;
  const height = Math.ceil(bounds.height) + 1;
  style.left = `${short(left)}px`;
  style.top = `${short(top)}px`;
  style.width = `${short(width)}px`;
  style.height = `${short(height)}px`;
  style.clipPath = clipPathOf(offsetData(data, -left, -top), evenOdd);
  style.background = paint.image?.(width, height, { x: -left, y: -top, ...size }) ?? cssColor(paint.color);
  style.backdropFilter = backdropOf(paint) ?? "";
}

/** Makes an element's children show these marks, one each. */
export function drawMarks(element: HTMLElement, marks: readonly Mark[], size: Size): void {
  marks.forEach((mark, index) => {
    const isFlat = !mark.paint.image && !mark.paint.blur;
    const old: Element | undefined = element.children[index];
    let part = old;
    if (part?.localName !== (isFlat ? "svg" : "div")) {
      part = isFlat ? createDrawing() : document.createElement("div");
      if (old) old.replaceWith(part);
      else element.append(part);
    }
    if (isFlat) drawFlat(part.firstElementChild!, mark);
    else drawCut(part as HTMLElement, mark, size);
  });
  while (element.childElementCount > marks.length) element.lastElementChild!.remove();
}
