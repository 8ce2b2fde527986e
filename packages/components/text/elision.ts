import { ValueType } from "martlet/core";
import { firstLines } from "./pretext.js";
import type { Elision } from "./text-environment.js";
import type { ResolvedFont } from "./typeface.js";

/** No more letters than this fit into a pixel, which bounds the work however long the text is. */
const LETTERS_PER_PIXEL = 2;

/** Truncates the last line at its head or in its middle. */
export class LastLineElision extends ValueType implements Elision {
  constructor(readonly mode: "head" | "middle") {
    super();
  }

  range(text: string, font: ResolvedFont, width: number, lines: number): [start: number, end: number] {
    const reach = Math.ceil(width * LETTERS_PER_PIXEL);
    const from = lineStart(text.slice(0, reach * lines), font, width, lines - 1);
    const room = width - font.width("…");
    const letters = (part: string): string[] =>
      Array.from(new Intl.Segmenter().segment(part), ({ segment }) => segment);
    const first = this.mode === "head" ? [] : letters(text.slice(from, from + reach).split("\n")[0]);
    const head = longestFitting(first, room / 2, font, false);
    const last = letters(text.slice(Math.max(from + head.length, text.length - reach, text.lastIndexOf("\n") + 1)));
    const tail = longestFitting(last, room - font.width(head), font, true);
    return [from + head.length, text.length - tail.length];
  }
}

/** The index at which a line starts. */
function lineStart(text: string, font: ResolvedFont, width: number, line: number): number {
  if (line === 0) return 0;
  let index = 0;
  for (const before of firstLines(text, font, width, line)) {
    index += before.text.length;
    if (text[index] === "\n") index++;
  }
  return Math.min(index, text.length);
}

function longestFitting(letters: string[], width: number, font: ResolvedFont, fromEnd: boolean): string {
  const take = (count: number): string =>
    (fromEnd ? letters.slice(letters.length - count) : letters.slice(0, count)).join("");
  let fits = 0;
  for (let tooMany = letters.length + 1; tooMany - fits > 1;) {
    const count = (fits + tooMany) >> 1;
    if (font.width(take(count)) <= width) fits = count;
    else tooMany = count;
  }
  return take(fits);
}
