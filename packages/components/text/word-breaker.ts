import type { ResolvedFont } from "./typeface.js";

/** How many lines a text needs at a width, and how wide the widest is. */
export type LineBreaker = (width: number) => { lineCount: number; maxLineWidth: number };

/**
 * Finds anything at which browsers might break other than after a space or a hyphen between letters: other scripts and
 * signs, and punctuation that is not where prose has it.
 */
const UNUSUAL =
  /[^\w \n.,:;!?'’"()%$#&@À-ÖØ-öø-ɏΑ-ωА-яЁё-]|[!?)%][^\s.,:;!?)"]|\S[($]|[ ($][.,:;!?)%]|[($] |(?<![a-z])-|-(?![a-z])/i;

/** An ideograph is a word, with the marks that close it. Before a space or a newline, the word is empty. */
const WORD = /[\u2e80-\ud7ff][、。，」）！？]*|[^ \n\u2e80-\ud7ff-]*-+|[^ \n\u2e80-\ud7ff]*/y;

/** Whether {@link wordBreaker} breaks a text as browsers do. For any other, it gives an estimate. */
export function isPlainProse(text: string): boolean {
  return !UNUSUAL.test(text);
}

interface Word {
  readonly start: number;
  readonly end: number;
  readonly width: number;
  /** From its start to the next word's. */
  readonly advance: number;
  readonly endsLine: boolean;
  /** Once it has been too wide for a line: what each letter adds after the one before, and at the start of a line. */
  letters: number[] | undefined;
}

/** Measures a part of a text. */
type Ruler = (start: number, end: number) => number;

function rulerFor(text: string, font: ResolvedFont): Ruler {
  if (font.isQuick(text)) return (start, end) => font.quickWidthOf(text, start, end);
  const widths = new Map<string, number>();
  return (start, end) => {
    const part = text.slice(start, end);
    let width = widths.get(part);
    if (width === undefined) widths.set(part, (width = font.width(part)));
    return width;
  };
}

function wordsOf(text: string, widthOf: Ruler): Word[] {
  const words: Word[] = [];
  for (let start = 0; start < text.length;) {
    WORD.lastIndex = start;
    WORD.test(text);
    const end = WORD.lastIndex;
    let next = end;
    while (text[next] === " ") next++;
    const endsLine = next === text.length || text[next] === "\n";
    // Measured with the letter that follows, for the kerning between them.
    const advance = endsLine ? widthOf(start, next) : widthOf(start, next + 1) - widthOf(next, next + 1);
    words.push({ start, end, width: widthOf(start, end), advance, endsLine, letters: undefined });
    start = endsLine ? next + 1 : next;
  }
  return words;
}

function lettersOf(text: string, { start, end }: Word, widthOf: Ruler): number[] {
  const letters: number[] = [];
  for (let before = start, at = start; at < end;) {
    const next = at + ((text.codePointAt(at) as number) > 0xffff ? 2 : 1);
    letters.push(widthOf(before, next) - widthOf(before, at), widthOf(at, next));
    before = at;
    at = next;
  }
  return letters;
}

/** Breaks text between words, and inside a word that is wider than the line. */
export function wordBreaker(text: string, font: ResolvedFont): LineBreaker {
  const widthOf = rulerFor(text, font);
  const words = wordsOf(text, widthOf);
  // Beside a letter of another alphabet a space may not be kerned, which leaves a line a little wider than its parts.
  const slack = /[\u0370-\u04ff]/.test(text) ? 0.5 : 0;
  return (room) => {
    let lineCount = 0;
    let maxLineWidth = 0;
    let x = 0;
    let isNewLine = true;
    for (const word of words) {
      if (isNewLine || x + word.width > room) {
        lineCount++;
        x = 0;
      }
      if (word.width <= room) x += word.width;
      else {
        word.letters ??= lettersOf(text, word, widthOf);
        for (let at = 0; at < word.letters.length; at += 2) {
          if (x === 0 || x + word.letters[at] <= room) x += word.letters[at];
          else {
            maxLineWidth = Math.max(maxLineWidth, x);
            lineCount++;
            x = word.letters[at + 1];
          }
        }
      }
      maxLineWidth = Math.max(maxLineWidth, x);
      x += word.advance - word.width;
      // Spaces hang where a line wraps, but before a newline they count as far as they fit.
      if ((isNewLine = word.endsLine)) maxLineWidth = Math.max(maxLineWidth, Math.min(room, x));
    }
    return { lineCount, maxLineWidth: maxLineWidth + slack };
  };
}
