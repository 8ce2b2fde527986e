import type { Layer, Picture } from "./picture.js";

/** How to colour and weigh a symbol. */
export interface SymbolInk {
  /** The CSS colour of a level (0 is primary), given the tint that it has in multicolour rendering. */
  color(level: number, tint: string | undefined): string;
  /** How much a bold font thickens the lines, in symbol units. */
  readonly spread: number;
}

/** One path to paint or, without a colour, to cut out of all that came before it. */
export interface Stroke {
  readonly path: string;
  readonly color: string | undefined;
  readonly evenOdd: boolean;
  /** The width of its outline, before the layer's scale. */
  readonly spread: number;
  readonly layer: Layer;
}

/** What to draw for a picture, back to front. SVG and canvas both follow it. */
export function strokesOf(picture: Picture, ink: SymbolInk): Stroke[] {
  const colorsOf = ({ glyph, level, tint }: Layer) =>
    level === undefined
      ? glyph.paths.map((_, index) => ink.color(index, glyph.tints?.[index]))
      : [ink.color(level, tint)];
  const backing = colorsOf(picture.layers[0])[0];
  return picture.layers.flatMap((layer) => {
    const { glyph, operation } = layer;
    const spread = layer.spread / layer.scale + (glyph.solid ? 0 : ink.spread);
    const stroke = (path: string, color?: string): Stroke => ({ path, color, evenOdd: !!glyph.evenOdd, spread, layer });
    const colors = colorsOf(layer);
    if (colors.some((color) => color !== colors[0])) {
      return glyph.paths.map((path, index) => stroke(path, colors[index])).reverse();
    }
    const cuts = operation === "erase" || (operation === "inlay" && colors[0] === backing);
    return stroke(glyph.paths.join(""), cuts ? undefined : colors[0]);
  });
}
