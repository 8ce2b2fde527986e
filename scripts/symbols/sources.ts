import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { openSync, type Font } from "fontkit";
import svgpath from "svgpath";
import { EM } from "../../packages/components/images/symbols/picture.js";
import { boundsOf, centred } from "./outline.js";

/** A path in symbol units. */
export interface Drawing {
  path: string;
  evenOdd: boolean;
  solid: boolean;
}

/** The path of a file in an installed package. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../../node_modules/${path}`, import.meta.url));
}

/** Every SF Symbols name, without the forms for particular scripts. */
export function appleNames(): string[] {
  const declarations = readFileSync(packageFile("sf-symbols-typescript/dist/index.d.ts"), "utf8");
  const script = /\.(ar|hi|he|ja|ko|th|zh|bn|gu|kn|ml|mr|or|pa|te|ta|si|sat|mni|km|my|el|ru|rtl)(\.traditional)?$/;
  return [...new Set(declarations.match(/(?<=\| ')[^']+/g))].filter((name) => !script.test(name)).sort();
}

/** The Framework7 icons' names, with dots for underscores. */
export function framework7Names(): string[] {
  return readdirSync(packageFile("framework7-icons/svg")).map((file) => file.slice(0, -4).replaceAll("_", "."));
}

/** A Framework7 icon. Its circle, 48 of 56 units wide, comes out as wide as the font size. */
export function framework7(name: string): Drawing | undefined {
  const file = packageFile(`framework7-icons/svg/${name.replaceAll(".", "_")}.svg`);
  return readIcon(file, 28, EM / 48, name.includes(".fill"));
}

/** A Phosphor icon, scaled so that its circle and its lines match Framework7's. */
export function phosphor(name: string, filled: boolean): Drawing | undefined {
  const file = `@phosphor-icons/core/assets/${filled ? `fill/${name}-fill` : `regular/${name}`}.svg`;
  return readIcon(packageFile(file), 128, EM / 208, filled);
}

function readIcon(file: string, middle: number, scale: number, solid: boolean): Drawing | undefined {
  if (!existsSync(file)) return undefined;
  const svg = readFileSync(file, "utf8");
  const paths = [...svg.matchAll(/<(?:path|polygon)\b[^>]*>/g)].map(([tag]) =>
    svgpath(/ d="([^"]+)"/.exec(tag)?.[1] ?? `M${/ points="([^"]+)"/.exec(tag)?.[1]}Z`)
      .abs()
      .transform(/ transform="([^"]+)"/.exec(tag)?.[1] ?? "")
      .translate(-middle, -middle)
      .scale(scale)
      .toString(),
  );
  return { path: paths.join(""), evenOdd: svg.includes("evenodd"), solid };
}

const fonts = ["latin", "latin-ext"].map(
  (subset) => openSync(packageFile(`@fontsource-variable/inter/files/inter-${subset}-wght-normal.woff2`)) as Font,
);

/** A few characters of Inter, made smaller if they would be wider than a symbol. */
export function lettering(text: string): Drawing {
  let path = "";
  let advance = 0;
  for (const character of text) {
    const codePoint = character.codePointAt(0)!;
    const font = fonts.find((subset) => subset.hasGlyphForCodePoint(codePoint));
    if (!font) throw new Error(`Inter has no "${character}".`);
    const glyph = font.glyphForCodePoint(codePoint);
    path += svgpath(glyph.path.toSVG()).translate(advance, 0).toString();
    advance += glyph.advanceWidth;
  }
  const [left, , right] = boundsOf(path);
  const scale = Math.min((1.05 * EM) / fonts[0].unitsPerEm, (1.1 * EM) / (right - left));
  return { path: centred(svgpath(path).scale(scale, -scale).toString()), evenOdd: false, solid: false };
}
