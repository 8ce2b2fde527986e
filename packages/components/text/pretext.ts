import { clearCache, layoutNextLine, measureLineStats, prepare, prepareWithSegments } from "@chenglou/pretext";
import type { LayoutLine, PrepareOptions } from "@chenglou/pretext";
import { fontGeneration } from "./font-loading.js";
import type { ResolvedFont } from "./typeface.js";
import type { LineBreaker } from "./word-breaker.js";

let cachedGeneration = 0;

/** Drops the widths that Pretext measured with other fonts. Call it before preparing anything. */
export function refreshPretext(): void {
  if (cachedGeneration !== fontGeneration) clearCache();
  cachedGeneration = fontGeneration;
}

function optionsFor({ letterSpacing }: ResolvedFont): PrepareOptions {
  refreshPretext();
  return { whiteSpace: "pre-wrap", letterSpacing };
}

/** Breaks text in any script where the browser would. */
export function pretextBreaker(text: string, font: ResolvedFont): LineBreaker {
  const prepared = prepare(font.measurable(text), font.css, optionsFor(font));
  return (width) => measureLineStats(prepared, width);
}

/** The first lines of a text, with their characters. */
export function firstLines(text: string, font: ResolvedFont, width: number, count: number): LayoutLine[] {
  const prepared = prepareWithSegments(text, font.css, optionsFor(font));
  const lines: LayoutLine[] = [];
  for (let line; lines.length < count && (line = layoutNextLine(prepared, width, lines.at(-1)?.end));) lines.push(line);
  return lines;
}
