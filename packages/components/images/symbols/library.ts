// Loaded with the first symbol that an app shows, and never before.
import { composePicture, pictureOf } from "./compose.js";
import common from "./data/common.js";
import { SHARDS } from "./data/shards.js";
import { isWellFormed, stemOf } from "./names.js";
import type { Glyph, GlyphTable, Picture } from "./picture.js";

export { drawOnCanvas } from "./draw-canvas.js";
export { drawInSVG } from "./draw-svg.js";

/** What stands in for a symbol that does not exist. */
export const placeholder: Picture = /* @__PURE__ */ pictureOf(common["questionmark.square.dashed"] as Glyph);

/** The symbol's picture, after fetching the shards that hold its parts. */
export async function findPicture(name: string): Promise<Picture | undefined> {
  return isWellFormed(name) ? composePicture(name, lookUp) : undefined;
}

async function lookUp(name: string): Promise<Glyph | string | undefined> {
  const known = entryIn(common, name);
  if (known) return known;
  const stem = stemOf(name);
  const shard = SHARDS.findLast(([first]) => first <= stem);
  return shard && entryIn((await shard[1]()).default, name);
}

function entryIn(table: GlyphTable, name: string): Glyph | string | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

/** Every SF Symbols name that has a picture. */
export async function allNames(): Promise<string[]> {
  return (await import("./data/symbol-names.js")).NAMES.split(" ");
}

/** The three names that a mistaken one most likely meant. */
export async function nearestNames(name: string): Promise<string[]> {
  const [names, { nearest }] = await Promise.all([allNames(), import("./nearest.js")]);
  return nearest(name, names);
}
