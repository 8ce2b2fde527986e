import { decorationOf, outlineName, type Decoration } from "./names.js";
import type { Bounds, Glyph, Layer, Picture } from "./picture.js";

/** Finds what is stored under exactly this name. */
export type GlyphLookup = (name: string) => Promise<Glyph | string | undefined>;

/** The room inside each enclosure: the largest diagonal of what it holds, and how far down its middle is. */
const ROOM: Record<string, readonly [number, number] | undefined> = {
  rectangle: [660, 0],
  diamond: [520, 0],
  shield: [600, -30],
  seal: [620, 0],
  triangle: [480, 110],
  bubble: [620, -70],
  icloud: [520, 30],
};
const USUAL_ROOM = [690, 0] as const;
const BADGE_RADIUS = 235;
const BADGE_GAP = 130;
const BADGE_TINTS: Record<string, string | undefined> = {
  plus: "green",
  checkmark: "green",
  minus: "red",
  xmark: "red",
  exclamationmark: "red",
};
const BADGED_AT_TOP = /^(app|bell|cart|envelope|folder|message|rectangle|video|phone|bag)/;
const SLASH: Glyph = {
  bounds: [-470, -470, 470, 470],
  paths: ["M-460-408a37 37 0 0 1 52-52L460 408a37 37 0 0 1-52 52z"],
};

/** The picture for a name: a stored one, or else one put together from the parts that the name lists. */
export async function composePicture(name: string, lookUp: GlyphLookup): Promise<Picture | undefined> {
  const outline = outlineName(name);
  const fill = outline === name ? "" : ".fill";
  const find = (part: string) => composePicture(part, lookUp);
  const stored = (await lookUp(name)) ?? (fill ? await lookUp(outline + fill) : undefined);
  if (stored) return typeof stored === "string" ? find(stored) : pictureOf(stored);
  const decoration = decorationOf(outline);
  const composed = decoration && (await decorate(decoration, fill, find));
  // A symbol made of lines, such as a chevron, is its own filled form.
  return composed ?? (fill ? find(outline) : undefined);
}

/** A picture of one glyph. */
export function pictureOf(glyph: Glyph): Picture {
  return { bounds: glyph.bounds, layers: [{ glyph, x: 0, y: 0, scale: 1, spread: 0, operation: "paint" }] };
}

async function decorate(
  decoration: Decoration,
  fill: string,
  find: (name: string) => Promise<Picture | undefined>,
): Promise<Picture | undefined> {
  // What an enclosure holds is small, and reads best when solid.
  const base = await find(decoration.base + (decoration.kind === "enclosure" ? ".fill" : fill));
  if (!base) return undefined;
  if (decoration.kind === "slash") return slashed(base);
  const frame = await find(decoration.shape + (decoration.kind === "badge" ? ".fill" : fill));
  if (!frame) return undefined;
  if (decoration.kind === "enclosure") return enclosed(base, frame, decoration.shape, fill !== "");
  const { mark: markName } = decoration;
  const mark = markName === undefined ? undefined : await find(`${markName}.fill`);
  if (markName !== undefined && !mark) return undefined;
  const tint = decoration.shape === "triangle" ? "yellow" : markName ? (BADGE_TINTS[markName] ?? "blue") : "red";
  const badge = mark ? enclosed(mark, frame, decoration.shape, true, 50) : frame;
  const atTop = !mark || BADGED_AT_TOP.test(decoration.base);
  return badged(base, badge, frame, mark ? BADGE_RADIUS : BADGE_RADIUS * 0.75, atTop, tint);
}

function slashed(base: Picture): Picture {
  const [slash] = pictureOf(SLASH).layers;
  return {
    bounds: union(base.bounds, SLASH.bounds),
    layers: [...atLevel(base, 1), { ...slash, operation: "erase", spread: 130 }, { ...slash, level: 0 }],
  };
}

function enclosed(base: Picture, frame: Picture, shape: string, filled: boolean, extraSpread = 0): Picture {
  const [diagonal, middle] = ROOM[shape] ?? USUAL_ROOM;
  const [left, top, right, bottom] = base.bounds;
  const [width, height] = [right - left, bottom - top];
  const scale = Math.min(
    0.68,
    (diagonal * 1.08) / Math.hypot(width, height),
    (diagonal * 0.84) / Math.max(width, height),
  );
  // Shrinking thins a line; a stroke gives some of its weight back.
  const inner = moved(
    atLevel(base, 0),
    scale,
    (-scale * (left + right)) / 2,
    middle - (scale * (top + bottom)) / 2,
  ).map((layer) => ({ ...layer, spread: layer.spread + (layer.glyph.solid ? 0 : 18 + extraSpread) }));
  if (!filled) return { bounds: frame.bounds, layers: [...inner, ...atLevel(frame, 1)] };
  const inlaid = inner.map((layer): Layer =>
    layer.operation === "paint" ? { ...layer, operation: "inlay" } : { ...layer, operation: "paint", level: 1 },
  );
  return { bounds: frame.bounds, layers: [...atLevel(frame, 1), ...inlaid] };
}

function badged(base: Picture, badge: Picture, frame: Picture, radius: number, atTop: boolean, tint: string): Picture {
  const [, top, right, bottom] = base.bounds;
  const x = Math.min(right - radius * 0.35, Math.max(right, 580) - radius);
  const y = atTop ? Math.max(top + radius * 0.45, radius - 560) : Math.min(bottom - radius * 0.6, 560 - radius);
  const scale = (2 * radius) / (frame.bounds[2] - frame.bounds[0]);
  const gap = moved(frame.layers, scale, x, y).map((layer): Layer => ({
    ...layer,
    operation: "erase",
    spread: BADGE_GAP,
  }));
  return {
    bounds: union(base.bounds, [x - radius, y - radius, x + radius, y + radius]),
    layers: [
      ...atLevel(base, 1),
      ...gap,
      ...moved(atLevel(badge, 0), scale, x, y).map((layer) => ({ ...layer, tint })),
    ],
  };
}

/** The picture's layers in one colour. */
function atLevel(picture: Picture, level: number): Layer[] {
  return picture.layers.map((layer) => ({
    ...layer,
    level,
    tint: undefined,
    operation: layer.operation === "inlay" ? "erase" : layer.operation,
  }));
}

function moved(layers: readonly Layer[], scale: number, x: number, y: number): Layer[] {
  return layers.map((layer) => ({
    ...layer,
    x: layer.x * scale + x,
    y: layer.y * scale + y,
    scale: layer.scale * scale,
    spread: layer.spread * scale,
  }));
}

function union(a: Bounds, b: Bounds): Bounds {
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])];
}
