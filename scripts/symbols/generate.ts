import { readFileSync } from "node:fs";
import { stemOf } from "../../packages/components/images/symbols/names.js";
import type { Glyph } from "../../packages/components/images/symbols/picture.js";
import { sizedName, USUAL_WIDTH } from "../../packages/components/images/symbols/sizing.js";
import { collectSymbols, type Collection } from "./collect.js";
import { packageFile } from "./sources.js";

type Entry = [string, Glyph | string];

const HEADER = "// Written by `npm run symbols`. The pictures' licences are in LICENSES.md, in this folder.\n";
/** About 2 kB gzipped. Smaller shards waste less, but lengthen the list of them that every app loads. */
const SHARD_CHARACTERS = 5500;
/** Loaded with the first symbol: what compositions and the built-in controls are made of. */
const COMMON = `circle circle.fill square square.fill plus minus xmark checkmark ellipsis magnifyingglass
  chevron.left chevron.right chevron.up chevron.down chevron.backward chevron.forward chevron.up.chevron.down
  xmark.circle.fill minus.circle.fill checkmark.circle.fill line.3.horizontal questionmark.square.dashed`.split(/\s+/);
/** The widths of layout boxes: each holds ink up to a little less than itself. */
const WIDTHS = [500, 750, 950, USUAL_WIDTH, 1450];

/** The contents of the data folder, by file name. */
export async function generateFiles(): Promise<Map<string, string>> {
  const { symbols, names } = await collectSymbols();
  const entries = withoutRepeats(symbols);
  const shards = shardsOf(entries.filter(([name]) => !COMMON.includes(name)));
  const loaders = shards.map(
    (shard, index) => `[${JSON.stringify(stemOf(shard[0][0]))}, () => import("./symbols-${index}.js")],`,
  );
  return new Map([
    ...shards.map((shard, index): [string, string] => [`symbols-${index}.ts`, tableModule(shard)]),
    ["common.ts", tableModule(entries.filter(([name]) => COMMON.includes(name)))],
    [
      "shards.ts",
      `${HEADER}import type { GlyphTable } from "../picture.js";
/** Each shard with its first stem, in order. */
export const SHARDS: readonly (readonly [string, () => Promise<{ default: GlyphTable }>])[] = [
${loaders.join("\n")}
];\n`,
    ],
    ["symbol-names.ts", `${HEADER}export const NAMES: string = ${JSON.stringify(names.join(" "))};\n`],
    ["widths.ts", widthsModule(symbols)],
    ["LICENSES.md", licences()],
  ]);
}

/** Stores each picture once: a repeat points to the first name that has it, unless both are in the common set. */
function withoutRepeats(symbols: Collection): Entry[] {
  const owners = new Map<string, string>();
  const commonFirst = [...symbols].sort(([a], [b]) => Number(COMMON.includes(b)) - Number(COMMON.includes(a)));
  return commonFirst.map(([name, glyph]): Entry => {
    if (typeof glyph === "string") return [name, glyph];
    const key = JSON.stringify(glyph);
    const owner = owners.get(key);
    if (!owner) owners.set(key, name);
    return [name, owner ?? glyph];
  });
}

function shardsOf(entries: Entry[]): Entry[][] {
  const key = ([name]: Entry) => `${stemOf(name)} ${name}`;
  const shards: Entry[][] = [];
  let size = Infinity;
  let lastStem = "";
  for (const entry of entries.toSorted((a, b) => (key(a) < key(b) ? -1 : 1))) {
    const stem = stemOf(entry[0]);
    if (size > SHARD_CHARACTERS && stem !== lastStem) {
      shards.push([]);
      size = 0;
    }
    shards.at(-1)!.push(entry);
    // Pointers repeat their neighbours' names, and so compress to almost nothing.
    size += typeof entry[1] === "string" ? 12 : JSON.stringify(entry).length;
    lastStem = stem;
  }
  return shards;
}

function tableModule(entries: Entry[]): string {
  const table = JSON.stringify(Object.fromEntries(entries));
  return `${HEADER}import type { GlyphTable } from "../picture.js";\nconst table: GlyphTable = ${table};\nexport default table;\n`;
}

/** Lists the symbols whose box is not the usual square. */
function widthsModule(symbols: Collection): string {
  const namesByWidth = new Map(WIDTHS.map((width) => [width, [] as string[]]));
  for (const [name, glyph] of symbols) {
    if (sizedName(name) !== name) continue;
    // A stand-in for a rare name is fitted into the usual box, which keeps this list short.
    if (typeof glyph === "string") continue;
    const [left, , right] = glyph.bounds;
    const ink = right - left;
    const width = ink > 1200 ? 1450 : ink > 720 ? USUAL_WIDTH : WIDTHS.find((candidate) => ink <= candidate - 150)!;
    namesByWidth.get(width)!.push(name);
  }
  namesByWidth.delete(USUAL_WIDTH);
  const rows = [...namesByWidth].map(([width, names]) => [width, ` ${names.sort().join(" ")} `]);
  return `${HEADER}export const WIDTHS: readonly (readonly [number, string])[] = ${JSON.stringify(rows)};\n`;
}

function licences(): string {
  const sections = [
    ["Framework7 Icons", "framework7-icons"],
    ["Phosphor Icons", "@phosphor-icons/core"],
    ["Inter (letters, numbers and currency signs)", "@fontsource-variable/inter"],
    ["sf-symbols-typescript (the list of names)", "sf-symbols-typescript"],
  ].map(([title, name]) => `## ${title}\n\n${readFileSync(packageFile(`${name}/LICENSE`), "utf8").trim()}\n`);
  return ["# Licences of the symbols\n", ...sections].join("\n");
}
