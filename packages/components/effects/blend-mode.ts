import { oneOf } from "../common/checked-arguments.js";

// prettier-ignore
const VIEW_MODES = [
  "normal", "multiply", "screen", "overlay", "darken", "lighten", "colorDodge", "colorBurn", "softLight", "hardLight",
  "difference", "exclusion", "hue", "saturation", "color", "luminosity", "plusLighter", "plusDarker",
] as const;

// prettier-ignore
const CANVAS_MODES = [
  "copy", "sourceIn", "sourceOut", "sourceAtop", "destinationOver", "destinationIn", "destinationOut",
  "destinationAtop", "xor", "clear",
] as const;

/** How a view's colours combine with those behind it. */
export type BlendMode = (typeof VIEW_MODES)[number];

/** How a drawing combines with what the canvas holds. */
export type CanvasBlendMode = BlendMode | (typeof CANVAS_MODES)[number];

const hyphenate = (name: string): string => name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);

/** The value of CSS's `mix-blend-mode`. Only Safari has plus-darker; multiply is the nearest elsewhere. */
export function cssBlendMode(mode: BlendMode): string {
  const name = hyphenate(oneOf(mode, VIEW_MODES, "A view's blendMode"));
  return name === "plus-darker" && !CSS.supports("mix-blend-mode", name) ? "multiply" : name;
}

/** The value of a canvas's `globalCompositeOperation`. */
export function canvasBlendMode(mode: CanvasBlendMode): GlobalCompositeOperation {
  const name = oneOf(mode, [...VIEW_MODES, ...CANVAS_MODES], "A context's blendMode");
  const renamed: Partial<Record<CanvasBlendMode, GlobalCompositeOperation>> = {
    normal: "source-over",
    plusLighter: "lighter",
    plusDarker: "multiply",
    clear: "destination-out",
  };
  return renamed[name] ?? (hyphenate(name) as GlobalCompositeOperation);
}
