import { svgElement } from "../../common/elements.js";
import type { Picture } from "./picture.js";
import { strokesOf, type Stroke, type SymbolInk } from "./strokes.js";

/** Larger than any picture. */
const EVERYWHERE = { x: -1000, y: -1000, width: 2000, height: 2000 };
// A page can hold two copies of Martlet, and their ids must not meet.
const MASK_PREFIX = `ml-symbol-${/* @__PURE__ */ Math.random().toString(36).slice(2, 7)}-`;
let masks = 0;

/** Replaces the contents of an `<svg>` with the picture. */
export function drawInSVG(svg: SVGElement, picture: Picture, ink: SymbolInk): void {
  let drawn: SVGElement[] = [];
  for (const stroke of strokesOf(picture, ink)) {
    if (stroke.color !== undefined) {
      drawn.push(pathElement(stroke, stroke.color));
      continue;
    }
    const id = MASK_PREFIX + masks++;
    const mask = svgElement("mask", { id, maskUnits: "userSpaceOnUse", ...EVERYWHERE });
    mask.append(svgElement("rect", { ...EVERYWHERE, fill: "#fff" }), pathElement(stroke, "#000"));
    const masked = svgElement("g", { mask: `url(#${id})` });
    masked.append(...drawn);
    drawn = [mask, masked];
  }
  svg.replaceChildren(...drawn);
}

function pathElement({ path, evenOdd, spread, layer }: Stroke, color: string): SVGElement {
  const drawn = svgElement("path", { d: path, "fill-rule": evenOdd ? "evenodd" : "nonzero" });
  if (layer.scale !== 1 || layer.x !== 0 || layer.y !== 0) {
    drawn.setAttribute("transform", `translate(${layer.x} ${layer.y}) scale(${layer.scale})`);
  }
  drawn.style.fill = color;
  if (spread > 0) {
    // Half of a stroke lies over the fill, and would show through a translucent colour. So the paint is made
    // opaque, and the colour's alpha goes to the path as a whole.
    const [opaque, alpha] = splitAlpha(color);
    Object.assign(drawn.style, {
      fill: opaque,
      stroke: opaque,
      opacity: alpha,
      strokeWidth: spread,
      strokeLinejoin: "round",
    });
  }
  return drawn;
}

/** A colour such as `rgb(0 0 0 / 0.5)` or `rgba(0, 0, 0, 0.5)`, without its alpha, and the alpha. */
export function splitAlpha(color: string): [string, number] {
  const match = /^(\w+\([^(/]+?)\s*\/\s*([\d.]+)\)$/.exec(color) ?? /^(rgba\(.+),\s*([\d.]+)\)$/.exec(color);
  return match ? [`${match[1]})`, Number(match[2])] : [color, 1];
}
