import svgpath from "svgpath";
import { decorationOf, outlineName } from "../../packages/components/images/symbols/names.js";
import type { Bounds, Glyph } from "../../packages/components/images/symbols/picture.js";
import { areaOf, boundsOf, contoursOf, type Contour } from "./outline.js";
import type { Drawing } from "./sources.js";

/** The colours of multicolour rendering, primary layer first. Model-labelled. */
const TINTS: readonly [RegExp, ...string[]][] = [
  [/^(plus|checkmark|phone)\.(circle|square|app|seal|shield)\.fill$/, "white", "green"],
  [/^(minus|xmark|exclamationmark|heart|trash)\.(circle|square|octagon|shield)\.fill$/, "white", "red"],
  [/^exclamationmark\.triangle\.fill$/, "white", "yellow"],
  [/^(info|questionmark)\.circle\.fill$/, "white", "blue"],
  [/^(heart|trash|suit\.heart|suit\.diamond|bookmark|mappin|alarm)(\.fill)?$/, "red"],
  [/^(star|sun\.(max|min)|sunrise|sunset|sun\.(haze|dust|horizon)|bolt|sparkles|lightbulb|bell)(\.fill)?$/, "yellow"],
  [/^(flame|flag|pin|carrot)(\.fill)?$/, "orange"],
  [/^(leaf|tree|phone)(\.fill)?$/, "green"],
  [/^(folder|drop|snowflake|snow|humidity)(\.fill)?$/, "cyan"],
  [/^(paperclip|link|paperplane|location|wifi)(\.fill)?$/, "blue"],
  [/^(cloud|smoke|moon|moon\.stars|moon\.zzz)\.fill$/, "cloud"],
];

/** Rounds a drawing, and sorts its figures into the layers that take different colours. */
export function glyphOf(name: string, drawing: Drawing): Glyph {
  const contours = contoursOf(widened(drawing.path));
  const bounds = boundsOf(join(contours));
  const isFilledWeather = /^(cloud\.(?!rainbow).+|sun\.rain)\.fill$/.test(name);
  const layers = isFilledWeather
    ? weatherLayers(name, contours)
    : {
        paths: enclosureLayers(name, contours, bounds),
        tints: TINTS.find(([pattern]) => pattern.test(name))?.slice(1),
      };
  return {
    bounds,
    paths: layers.paths.map(join),
    tints: layers.tints as string[] | undefined,
    evenOdd: drawing.evenOdd || undefined,
    solid: drawing.solid || undefined,
  };
}

/** The icon sets shrink a wide icon to fit their square. Beside text it should be as tall as the others. */
function widened(path: string): string {
  const [left, top, right, bottom] = boundsOf(path);
  if (right - left < 1140 || right - left > 1200 || bottom - top > 800) return path;
  return svgpath(path)
    .scale(Math.min(1.2, 900 / (bottom - top)))
    .toString();
}

function join(contours: readonly Contour[]): string {
  return contours.map((contour) => contour.path).join("");
}

function largestFirst(contours: readonly Contour[]): Contour[] {
  return contours.toSorted((a, b) => areaOf(b.bounds) - areaOf(a.bounds));
}

/** What an enclosure holds is primary, and the enclosure secondary. */
function enclosureLayers(name: string, contours: Contour[], bounds: Bounds): Contour[][] {
  const outline = outlineName(name);
  if (decorationOf(outline)?.kind !== "enclosure" || /\.(on|and|below|vertical)\./.test(name)) return [contours];
  const frame = largestFirst(contours).slice(0, outline === name ? 2 : 1);
  const held = contours.filter((contour) => !frame.includes(contour));
  const surrounds = frame.every((contour) => areaOf(contour.bounds) > 0.5 * areaOf(bounds));
  return surrounds && held.length > 0 ? [held, frame] : [contours];
}

/** The cloud is primary; then come the sun or moon behind it, and what falls from it. */
function weatherLayers(name: string, contours: Contour[]): { paths: Contour[][]; tints: string[] } {
  const [cloud, ...others] = largestFirst(contours);
  const falls = /rain|bolt|snow|hail|sleet|drizzle|fog/.test(name);
  const below = others.filter(({ bounds }) => falls && bounds[3] > cloud.bounds[3]);
  const above = others.filter((contour) => !below.includes(contour));
  const inSky = /sun|moon/.test(name);
  const layers: [Contour[], string][] = [
    [inSky ? [cloud] : [cloud, ...above], "cloud"],
    [inSky ? above : [], name.includes("sun") ? "yellow" : "cloud"],
    [below, name.endsWith("bolt.fill") ? "yellow" : name.includes("fog") ? "cloud" : "cyan"],
  ];
  const present = layers.filter(([figures]) => figures.length > 0);
  return { paths: present.map(([figures]) => figures), tints: present.map(([, tint]) => tint) };
}
