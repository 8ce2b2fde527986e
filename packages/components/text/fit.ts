import type { TextAppearance } from "./appearance.js";
import type { Lines, Paragraph } from "./paragraph.js";
import { resolvedFont } from "./resolved-font.js";

/** How a paragraph is set in the room that it was offered. */
export interface Fit {
  readonly width: number;
  readonly height: number;
  readonly lines: Lines;
  /** How many of those lines are shown. */
  readonly shown: number;
  /** Whether some of the text gives way to an ellipsis. */
  readonly isTruncated: boolean;
  /** Below 1 where the text has shrunk to fit. */
  readonly scale: number;
  /** Pixels taken from after each letter so that the text need not be truncated. */
  readonly tightening: number;
}

/** Absorbs the error of a size that has been through a stack's additions and subtractions. */
const TOLERANCE = 1e-4;
const SCALE_STEPS = 7;
/** A word, in the scripts that put spaces between them. */
const UNBROKEN = /[^\s\u0e00-\u109f\u1780-\u17ff\u2e80-\ud7ff\uff00-\uffef-]+-?/g;

/** The height of a paragraph's first lines, with the spacing between them. Lines past its end repeat the last. */
function heightOfLines(paragraph: Paragraph, lines: Lines, count: number, spacing: number): number {
  if (count === 0) return -spacing;
  const known = paragraph.isUniform ? 0 : Math.min(count, lines.lineCount);
  let height = (count - 1) * spacing + (count - known) * lines.heightOf(lines.lineCount - 1);
  for (let line = 0; line < known; line++) height += lines.heightOf(line);
  return height;
}

/** The distance from a paragraph's top to the baseline of one of its lines. */
export function baselineOfLine(paragraph: Paragraph, lines: Lines, line: number, spacing: number): number {
  return heightOfLines(paragraph, lines, line, spacing) + spacing + lines.baselineOf(line);
}

/** How many lines a height has room for: at least one. */
function linesIn(height: number, paragraph: Paragraph, lines: Lines, spacing: number): number {
  let room = height + spacing + TOLERANCE;
  if (paragraph.isUniform) return Math.max(1, Math.floor(room / (lines.heightOf(0) + spacing)) || 1);
  let count = 0;
  while (count < lines.lineCount && (room -= lines.heightOf(count) + spacing) >= 0) count++;
  return Math.max(1, count);
}

/** Sets a paragraph as SwiftUI does: wrapped to the width, shrunk if that is allowed, then truncated to the height. */
export function fitParagraph(paragraph: Paragraph, appearance: TextAppearance, width: number, height: number): Fit {
  const largest = appearance.minimumWordScale < 1 ? wholeWordScale(paragraph, appearance, width) : 1;
  let best = fitAtScale(paragraph, appearance, width, height, largest);
  if (appearance.minimumScale >= largest || !overflows(best, height)) return best;
  let tooLarge = largest;
  best = fitAtScale(paragraph, appearance, width, height, appearance.minimumScale);
  for (let step = 0; step < SCALE_STEPS && !overflows(best, height); step++) {
    const fit = fitAtScale(paragraph, appearance, width, height, (best.scale + tooLarge) / 2);
    if (overflows(fit, height)) tooLarge = fit.scale;
    else best = fit;
  }
  return best;
}

/**
 * The scale at which no word has to be broken, of those that can be saved. iOS hyphenates here, but no browser lets a
 * script ask where it would. Scales are whole tenths, so that a Text which is offered its own width gives it back.
 */
function wholeWordScale(
  paragraph: Paragraph,
  { font, maxLines, minimumWordScale }: TextAppearance,
  width: number,
): number {
  if (paragraph.width <= width || !(width >= 1) || maxLines === 1) return 1;
  let scale = 1;
  const runs = paragraph.fragments?.(Infinity).flat();
  for (const { text, environment } of runs ?? [{ text: paragraph.text, environment: undefined }]) {
    const runFont = environment ? resolvedFont(environment) : font;
    for (const word of new Set(text.match(UNBROKEN))) {
      const needed = Math.floor((10 * Math.floor(width)) / runFont.width(word)) / 10;
      if (needed < scale && needed >= minimumWordScale) scale = needed;
    }
  }
  return scale;
}

function overflows(fit: Fit, height: number): boolean {
  return fit.isTruncated || fit.height > height + TOLERANCE;
}

function fitAtScale(
  paragraph: Paragraph,
  { maxLines, minLines, lineSpacing, displayScale, maxTightening }: TextAppearance,
  width: number,
  height: number,
  scale: number,
): Fit {
  let lines: Lines = paragraph;
  let isTruncated = false;
  let tightening = 0;
  let fitWidth = Math.min(width, roundUp(paragraph.width * scale, displayScale));
  if (paragraph.width * scale > width + TOLERANCE) {
    // Edges are drawn at whole pixels, so only whole pixels of the width are sure to be there.
    fitWidth = Math.floor(width * displayScale + TOLERANCE) / displayScale;
    const room = paragraph.isUniform ? Math.min(maxLines, linesIn(height / scale, paragraph, lines, lineSpacing)) : 0;
    // Stacks ask every child about a width or a height of 0. Neither answer needs the line breaker.
    if (room === 1 || maxLines === 1) {
      const excess = (paragraph.width - fitWidth / scale) / paragraph.text.length;
      if (!paragraph.draw && excess <= maxTightening) tightening = excess;
      else isTruncated = true;
    } else if (fitWidth === 0) lines = estimatedLines(paragraph, paragraph.text.length || 1, 0);
    else {
      lines = paragraph.wrap(fitWidth / scale);
      // The page has drawn this text wider than the line breaker believes it to be.
      if (lines.lineCount === 1 && lines.width <= fitWidth / scale && paragraph.width - lines.width > 1)
        lines = estimatedLines(paragraph, 2, fitWidth / scale);
    }
  }
  const shown = Math.min(lines.lineCount, maxLines, linesIn(height / scale, paragraph, lines, lineSpacing));
  isTruncated ||= shown < lines.lineCount;
  if (!isTruncated) fitWidth = Math.min(fitWidth, roundUp(lines.width * scale, displayScale));
  const fitHeight = heightOfLines(paragraph, lines, Math.max(shown, minLines), lineSpacing) * scale;
  return { width: fitWidth, height: roundUp(fitHeight, displayScale), lines, shown, isTruncated, scale, tightening };
}

/** Lines that are counted without being broken, each as tall as the paragraph's first. */
function estimatedLines(paragraph: Paragraph, lineCount: number, width: number): Lines {
  const height = paragraph.heightOf(0);
  return { lineCount, width, heightOf: () => height, baselineOf: () => paragraph.baselineOf(0) };
}

/** Rounds up to a device pixel. */
export function roundUp(length: number, displayScale: number): number {
  return Math.max(0, Math.ceil(length * displayScale - TOLERANCE) / displayScale);
}
