import type { ResolvedFont } from "./typeface.js";

/** How many lines a text needs at a width, and how wide the widest is. */
export type LineBreaker = (width: number) => { lineCount: number; maxLineWidth: number };

/**
 * Finds anything at which browsers might break other than after a space or a hyphen between letters: other scripts and
 * signs, and punctuation that is not where prose has it.
 */
const UNUSUAL =
  /[^\w \n.,:;!?'’"()%$#&@À-ÖØ-öø-ɏΑ-ωА-яЁё-]|[!?)%][^\s.,:;!?)"]|\S[($]|[ ($][.,:;!?)%]|[($] |(?<![a-z])-|-(?![a-z])/i;

/** A word, the spaces after it, and the end of its line. An ideograph is a word, with the marks that close it. */
const WORD = /([\u2e80-\ud7ff][、。，」）！？]*|[^ \n\u2e80-\ud7ff-]*-+|[^ \n\u2e80-\ud7ff]*)( *)(\n?)/g;

/** Whether {@link wordBreaker} breaks a text as browsers do. For any other, it gives an estimate. */
export function isPlainProse(text: string): boolean {
  return !UNUSUAL.test(text);
}

interface Word {
  readonly text: string;
  readonly width: number;
  /** From its start to the next word's. */
  readonly advance: number;
  readonly endsLine: boolean;
  /** Once it has been too wide for a line: what each letter adds after the one before, and at the start of a line. */
  letters: number[] | undefined;
}

/** Breaks text between words, and inside a word that is wider than the line. */
export function wordBreaker(text: string, font: ResolvedFont): LineBreaker {
  const widths = new Map<string, number>();
  const widthOf = (part: string): number => {
    let width = widths.get(part);
    if (width === undefined) widths.set(part, (width = font.width(part)));
    return width;
  };
  const words: Word[] = [];
  for (const { 0: all, 1: word, 2: spaces, 3: newline, index } of text.matchAll(WORD)) {
    if (!all) break;
    const next = newline ? "" : text.charAt(index + all.length);
    // Measured with the letter that follows, for the kerning between them.
    const advance = widthOf(word + spaces + next) - widthOf(next);
    words.push({ text: word, width: widthOf(word), advance, endsLine: !!newline || !next, letters: undefined });
  }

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
        word.letters ??= Array.from(word.text).flatMap((letter, at, all) => {
          const before = all[at - 1] ?? "";
          return [widthOf(before + letter) - widthOf(before), widthOf(letter)];
        });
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
