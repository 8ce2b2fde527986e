import { composePicture } from "../../packages/components/images/symbols/compose.js";
import { decorationOf, outlineName } from "../../packages/components/images/symbols/names.js";
import type { Glyph } from "../../packages/components/images/symbols/picture.js";
import { INTERFACE_ALIASES } from "./aliases-interface.js";
import { THING_ALIASES } from "./aliases-things.js";
import { glyphOf } from "./layering.js";
import { letteredSymbols } from "./lettering.js";
import { drawRecipe } from "./recipe.js";
import { appleNames, framework7, framework7Names } from "./sources.js";

/** Spellings that differ between Apple's releases and Framework7. They apply in turn, until a name is found. */
const RESPELLINGS: readonly [RegExp, string][] = [
  [/\bdocument\b/g, "doc"],
  [/\.(forward|trailing)\b/g, ".right"],
  [/\.(backward|leading)\b/g, ".left"],
  [/\.leadinghalf\b/, ".lefthalf"],
  [/half\.filled\b/, "half.fill"],
  [/\.filled\b/, ".fill"],
  [/\bline\.3\.horizontal\b/, "line.horizontal.3"],
  [/^(\d+)\.arrow\.trianglehead\.clockwise/, "goforward.$1"],
  [/^(\d+)\.arrow\.trianglehead\.counterclockwise/, "gobackward.$1"],
  [/\.trianglehead\b/, ".triangle"],
  [/^arrow\.triangle\./, "arrow."],
  [/^speaker\.wave\./, "speaker."],
  [/^questionmark\b/, "question"],
  [/^magnifyingglass\b/, "search"],
  [/^video\b/, "videocam"],
  [/^pointer\.arrow\b/, "cursorarrow"],
  [/percent$/, ""],
  [/\.and\./g, "."],
];

/** Stems that say too little to stand in for a longer name. */
const VAGUE =
  /^(.|\d+|app|arrow.*|chevron.*|capsule|circle|diamond|dot|line|minus|oval|plus|rectangle|square|triangle|xmark|checkmark|questionmark|exclamationmark|ellipsis|left|right|light|info|play|power)$/;

/** Symbols by name; a string points to another name. */
export type Collection = Map<string, Glyph | string>;

/** Every symbol to store, and the SF Symbols names that have a picture of their own. */
export async function collectSymbols(): Promise<{ symbols: Collection; names: string[] }> {
  const symbols: Collection = new Map();
  const apple = appleNames();
  const draws = async (name: string) => (await composePicture(name, async (part) => symbols.get(part))) !== undefined;

  const recipes = [...Object.entries({ ...INTERFACE_ALIASES, ...THING_ALIASES }), ...letteredSymbols()];
  for (const [names, recipe] of recipes) addRecipe(symbols, names.split(" "), recipe);

  const aliased = new Set(symbols.keys());
  const icons = new Set(framework7Names());
  for (const name of apple) {
    if (aliased.has(outlineName(name)) || aliased.has(name) || isBetterComposed(name)) continue;
    const spelling = spellings(name).find((candidate) => aliased.has(candidate) || icons.has(candidate));
    if (spelling) symbols.set(name, aliased.has(spelling) ? spelling : glyphOf(name, framework7(spelling)!));
  }

  // Where Apple's name has "fill" inside it, `symbolVariant` still finds it at the end.
  for (const name of apple) {
    const filled = `${outlineName(name)}.fill`;
    if (name.includes(".fill.") && symbols.has(name) && !symbols.has(filled)) symbols.set(filled, name);
  }

  const pointToFirstThatDraws = async (candidatesOf: (name: string) => string[]) => {
    // Short names go first, so that what decorates them is composed instead of replaced.
    for (const name of apple.toSorted((a, b) => a.length - b.length)) {
      for (const candidate of [name, ...candidatesOf(name)]) {
        if (!(await draws(candidate))) continue;
        if (candidate !== name) symbols.set(name, candidate);
        break;
      }
    }
  };
  await pointToFirstThatDraws(spellings);
  const names: string[] = [];
  for (const name of apple) if (await draws(name)) names.push(name);
  await pointToFirstThatDraws(relativesOf);
  return { symbols, names };
}

function addRecipe(symbols: Collection, names: string[], recipe: string): void {
  for (const suffix of ["", ".fill"]) {
    const drawing = drawRecipe(recipe, suffix !== "");
    if (!drawing) continue;
    const glyph = glyphOf(names[0] + suffix, drawing);
    for (const name of names) {
      if (symbols.has(name + suffix)) throw new Error(`"${name + suffix}" has two recipes.`);
      symbols.set(name + suffix, glyph);
    }
  }
}

/** Composed badges and slashes have layers of their own, and look the same on every symbol. */
function isBetterComposed(name: string): boolean {
  const kind = decorationOf(outlineName(name))?.kind;
  return kind === "badge" ? !name.startsWith("text.") : kind === "slash" && !/^(speaker|bell)\./.test(name);
}

function spellings(name: string): string[] {
  const found = [name];
  for (const [pattern, replacement] of RESPELLINGS) found.push(found.at(-1)!.replace(pattern, replacement));
  return found;
}

/** Simpler symbols that can stand in for one with no picture, closest first: "car.side" for "car.side.air.fresh". */
function relativesOf(name: string): string[] {
  const outline = outlineName(name);
  const words = outline.split(".");
  const relatives: string[] = [];
  for (let count = words.length - 1; count > 0; count--) {
    const prefix = words.slice(0, count).join(".");
    const isSpecific = count > 2 || !VAGUE.test(prefix);
    if (isSpecific) relatives.push(outline === name ? prefix : `${prefix}.fill`);
  }
  return relatives;
}
