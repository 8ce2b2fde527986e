import svgpath from "svgpath";
import { framework7, lettering, phosphor, type Drawing } from "./sources.js";

/**
 * Draws a recipe: one or more parts joined by " + ". A part is a source followed by SVG transforms.
 * - `tv` is a Framework7 icon, `ph:popcorn` a Phosphor one, `text:42` lettering, `path:M0,0…` path data.
 * - A filled recipe takes the filled form of its first part, and cuts the others out of it. There is none if that
 *   part has no filled form, or ends in "!".
 * - `ph:star*` is always filled.
 */
export function drawRecipe(recipe: string, filled: boolean): Drawing | undefined {
  const [first, ...others] = recipe.split(" + ");
  const base = drawPart(first, filled);
  if (!base) {
    if (filled) return undefined;
    throw new Error(`The recipe "${recipe}" names no icon.`);
  }
  const parts = others.map((part) => drawRecipe(part, false)!);
  return {
    path: [base, ...parts].map((part) => part.path).join(""),
    evenOdd: base.evenOdd || (filled && parts.length > 0) || parts.some((part) => part.evenOdd),
    solid: base.solid,
  };
}

function drawPart(part: string, filled: boolean): Drawing | undefined {
  const [source, ...transforms] = part.split(" ");
  const drawing = drawSource(source, filled);
  return drawing && { ...drawing, path: svgpath(drawing.path).transform(transforms.join(" ")).toString() };
}

function drawSource(source: string, filled: boolean): Drawing | undefined {
  const [set, name] = source.includes(":") ? source.split(":") : ["f7", source];
  if (set === "text") return filled ? undefined : lettering(name);
  if (set === "path") return filled ? undefined : { path: name, evenOdd: false, solid: false };
  if (filled && name.endsWith("!")) return undefined;
  const icon = name.replace(/[!*]$/, "");
  const solid = filled || name.endsWith("*");
  return set === "ph" ? phosphor(icon, solid) : framework7(solid ? `${icon}.fill` : icon);
}
