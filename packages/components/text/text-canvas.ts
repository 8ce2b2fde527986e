import type { Environment } from "martlet/core";
import { cssColor } from "../paint/rgba.js";
import { foregroundPaint, resolveColor } from "../paint/style.js";
import { textAppearance } from "./appearance.js";
import { baselineOfLine, type Fit } from "./fit.js";
import { fontSource } from "./font-loading.js";
import type { Fragment } from "./paragraph.js";
import { firstLines } from "./pretext.js";
import type { TextBox } from "./text-box.js";
import { strikethroughKey, underlineKey } from "./text-environment.js";

const ELLIPSIS = "…";

/**
 * Draws a Text that has been laid out, with its top-left corner at the origin. Whoever is watching is told when a font
 * arrives. It is a function rather than a method so that an app with no canvas does not download it.
 */
export function paintTextBox(box: TextBox, context: CanvasRenderingContext2D): void {
  fontSource.track();
  const { paragraph, appearance } = box;
  const fit = box.fit(box.proposedWidth, box.proposedHeight);
  const frame = { x: 0, y: 0, width: fit.width / fit.scale, height: fit.height / fit.scale };
  context.save();
  context.scale(fit.scale, fit.scale);
  context.textAlign = "left";
  context.textBaseline = "alphabetic";
  context.fontKerning = "normal";
  shownLines(box, fit, frame.width).forEach((fragments, line) => {
    const baseline = baselineOfLine(paragraph, fit.lines, line, appearance.lineSpacing);
    const width = widthOf(fragments) - fit.tightening * paragraph.text.length;
    const isReversed = startsRightToLeft(fragments.map(({ text }) => text).join(""));
    context.direction = isReversed ? "rtl" : "ltr";
    let left = (frame.width - width) * appearance.alignment;
    for (const fragment of isReversed ? fragments.toReversed() : fragments) {
      context.fillStyle = foregroundPaint(fragment.environment).canvasStyle(context, frame);
      drawFragment(context, fragment, left, baseline, fit.tightening);
      left += fragment.width;
    }
  });
  context.restore();
}

function shownLines({ paragraph, appearance, inner: environment }: TextBox, fit: Fit, width: number): Fragment[][] {
  const { font, elision } = appearance;
  const wrapWidth = fit.lines === paragraph ? Infinity : width;
  let { text } = paragraph;
  const elides = fit.isTruncated && elision && !paragraph.fragments;
  if (elides) {
    const [start, end] = elision.range(text, font, width, fit.shown);
    text = text.slice(0, start) + ELLIPSIS + text.slice(end);
  }
  const lines: Fragment[][] =
    paragraph.fragments?.(wrapWidth).slice(0, fit.shown) ??
    (wrapWidth === Infinity && !text.includes("\n")
      ? [[{ text, width: elides ? font.width(text) : paragraph.width, environment }]]
      : firstLines(text, font, wrapWidth, fit.shown).map((line) => [{ ...line, environment }]));
  if (fit.isTruncated && !elides && lines.length > 0) lines.push(withEllipsis(lines.pop()!, width, environment));
  return lines;
}

function widthOf(fragments: readonly Fragment[]): number {
  return fragments.reduce((sum, { width }) => sum + width, 0);
}

function startsRightToLeft(text: string): boolean {
  return /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/.test(/\p{L}/u.exec(text)?.[0] ?? "");
}

/** As much of a line as fits before an ellipsis. */
function withEllipsis(line: Fragment[], width: number, outer: Environment): Fragment[] {
  const ellipsisWidth = textAppearance(outer).font.width(ELLIPSIS);
  const kept: Fragment[] = [];
  let room = width - ellipsisWidth;
  for (const fragment of line) {
    if (fragment.width > room && fragment.item) break;
    const { font } = textAppearance(fragment.environment);
    let text = fragment.width > room ? "" : fragment.text;
    if (fragment.width > room) {
      for (const { segment } of new Intl.Segmenter().segment(fragment.text)) {
        if (font.width(text + segment) > room) break;
        text += segment;
      }
    }
    if (fragment === line.at(-1) || text !== fragment.text) text = text.trimEnd();
    kept.push(text === fragment.text ? fragment : { ...fragment, text, width: font.width(text) });
    if ((room -= fragment.width) < 0) break;
  }
  return [...kept, { text: ELLIPSIS, width: ellipsisWidth, environment: outer }];
}

function drawFragment(
  context: CanvasRenderingContext2D,
  fragment: Fragment,
  x: number,
  y: number,
  tightening: number,
): void {
  const { text, width, environment, item } = fragment;
  const { font, baselineOffset, isRedacted } = textAppearance(environment);
  const baseline = y - baselineOffset;
  context.save();
  if (isRedacted) {
    context.globalAlpha *= 0.16;
    context.beginPath();
    context.roundRect(x, baseline - font.size * 0.8, width, font.size * 0.9, font.size * 0.2);
    context.fill();
  } else if (item) {
    context.translate(x, baseline - item.baseline);
    item.paintCanvas(context);
  } else {
    context.font = font.css;
    context.letterSpacing = `${font.letterSpacing - tightening}px`;
    context.fillText(text, x, baseline);
    const fill = context.fillStyle;
    for (const [key, drop] of [
      [underlineKey, 0.14],
      [strikethroughKey, -0.3],
    ] as const) {
      const line = environment.get(key);
      if (!line) continue;
      const thickness = Math.max(1, Math.round(font.size / 16));
      const dash = line.pattern === "dot" ? thickness : line.pattern === "dash" ? thickness * 3 : width;
      context.fillStyle = line.color ? cssColor(resolveColor(line.color, environment)) : fill;
      for (let at = 0; at < width; at += dash * 2)
        context.fillRect(x + at, Math.round(baseline + font.size * drop), Math.min(dash, width - at), thickness);
    }
  }
  context.restore();
}
