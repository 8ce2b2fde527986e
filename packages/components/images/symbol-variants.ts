import type { SymbolVariants } from "./image-environment.js";
import { decorationOf, outlineName } from "./symbols/names.js";

const SHAPES = ["circle", "square", "rectangle"];

/** The name of the symbol with these variants. One that it has already is not added twice. */
export function variantName(name: string, variants: SymbolVariants): string {
  if (variants === "none") return name;
  const wanted: readonly string[] = [variants].flat();
  const outline = outlineName(name);
  const isEnclosed = SHAPES.includes(outline) || decorationOf(outline)?.kind === "enclosure";
  const shape = wanted.findLast((variant) => SHAPES.includes(variant));
  let varied = outline;
  if (wanted.includes("slash") && !outline.includes(".slash")) varied += ".slash";
  if (shape && !isEnclosed) varied += `.${shape}`;
  if (varied === outline && outline !== name) return name;
  return outline !== name || wanted.includes("fill") ? `${varied}.fill` : varied;
}
