import { decorationOf, outlineName } from "./names.js";

/** The height of every symbol's box, and the width of most, in symbol units. */
export const USUAL_WIDTH = 1170;

/** The name that decides a symbol's width. Filling keeps it, so that toggling a symbol moves nothing. */
export function sizedName(name: string): string {
  let sized = outlineName(name);
  for (let decoration; (decoration = decorationOf(sized)) && decoration.kind !== "enclosure";) sized = decoration.base;
  return sized;
}
