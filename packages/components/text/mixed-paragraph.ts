import {
  materializeRichInlineLineRange,
  prepareRichInline,
  walkRichInlineLineRanges,
  type PreparedRichInline,
} from "@chenglou/pretext/rich-inline";
import type { Environment, Page } from "martlet/core";
import { cssColor } from "../paint/rgba.js";
import { foregroundKey, foregroundPaint } from "../paint/style.js";
import { followLink, leavesSite } from "../url/open-url.js";
import {
  displayedText,
  runDeclarations,
  textAppearance,
  type Declarations,
  type TextAppearance,
} from "./appearance.js";
import { drawInline, extentOf } from "./inline-text.js";
import type { Fragment, InlineItem, Lines, Paragraph, Run } from "./paragraph.js";
import { refreshPretext } from "./pretext.js";
import { TextSource } from "./text-source.js";
import { span, TEXT_ELEMENTS } from "./text-styles.js";

const LINK_STYLE = `:is(${TEXT_ELEMENTS}) a{color:inherit;text-decoration:inherit;border-radius:3px;cursor:pointer}
:is(${TEXT_ELEMENTS}) a:hover>*{text-decoration:underline!important}
:is(${TEXT_ELEMENTS}) a:focus-visible{outline:2px solid Highlight;outline-offset:1px}`;

/** A run, measured. */
interface Piece {
  readonly run: Run;
  readonly text: string;
  readonly appearance: TextAppearance;
  readonly item: InlineItem | undefined;
  /** How far it reaches above and below its line's baseline. */
  readonly above: number;
  readonly below: number;
}

function measureRun(run: Run): Piece {
  const appearance = textAppearance(run.environment);
  const { font, baselineOffset } = appearance;
  const item = run.inline?.inlineIn(run.environment);
  const [above, below] = extentOf(font, item);
  return {
    run,
    text: displayedText(run.text, appearance, run.environment),
    appearance,
    item,
    above: above + baselineOffset,
    below: below - baselineOffset,
  };
}

/** Text in several styles, with links and images. Each line is as tall as what lies on it. */
class MixedParagraph implements Paragraph {
  readonly text: string;
  readonly isUniform = false;
  readonly container: Declarations;
  readonly lineCount: number;
  width: number;
  private readonly pieces: Piece[];
  private readonly prepared: PreparedRichInline;
  private readonly unwrapped: Lines;

  constructor(
    runs: readonly Run[],
    private readonly environment: Environment,
  ) {
    this.pieces = runs.map(measureRun);
    this.text = this.pieces.map(({ text }) => text).join("");
    const items = this.pieces.map(({ text, item, appearance: { font } }) =>
      item ? { width: item.width } : { text: font.measurable(text), font: font.css, letterSpacing: font.letterSpacing },
    );
    refreshPretext();
    this.prepared = prepareRichInline(items, { whiteSpace: "pre-wrap" });
    this.unwrapped = this.wrap(Infinity);
    this.lineCount = this.unwrapped.lineCount;
    this.width = this.unwrapped.width;
    // The container's own font only draws the ellipsis: small, and with no height, it cannot stretch a line.
    const smallest = this.pieces.reduce((a, b) => (b.appearance.font.size < a.appearance.font.size ? b : a));
    this.container = { font: smallest.appearance.font.css, "line-height": "0" };
  }

  heightOf(line: number): number {
    return this.unwrapped.heightOf(line);
  }

  baselineOf(line: number): number {
    return this.unwrapped.baselineOf(line);
  }

  wrap(maxWidth: number): Lines {
    const { pieces } = this;
    const baselines: number[] = [];
    const heights: number[] = [];
    let width = 0;
    const addLine = (on: Piece[]): void => {
      const above = on.reduce((most, piece) => Math.max(most, piece.above), 0);
      baselines.push(above);
      heights.push(above + on.reduce((most, piece) => Math.max(most, piece.below), 0));
    };
    let latest = 0;
    walkRichInlineLineRanges(this.prepared, maxWidth, ({ fragments, width: lineWidth, end }) => {
      width = Math.max(width, lineWidth);
      addLine(fragments.length > 0 ? fragments.map(({ itemIndex }) => pieces[itemIndex]) : [pieces[latest]]);
      latest = Math.min(end.itemIndex, pieces.length - 1);
    });
    if (heights.length === 0) addLine([pieces[0]]);
    return {
      lineCount: heights.length,
      width,
      heightOf: (line) => heights[line],
      baselineOf: (line) => baselines[line],
    };
  }

  fragments(width: number): Fragment[][] {
    const lines: Fragment[][] = [];
    walkRichInlineLineRanges(this.prepared, width, (range) => {
      const { fragments } = materializeRichInlineLineRange(this.prepared, range);
      lines.push(
        fragments.map(({ itemIndex, sourceStart, sourceEnd, occupiedWidth }) => {
          const { text, run, item } = this.pieces[itemIndex];
          return { text: text.slice(sourceStart, sourceEnd), width: occupiedWidth, environment: run.environment, item };
        }),
      );
    });
    return lines;
  }

  draw(): Node[] {
    const nodes: HTMLElement[] = [];
    let link: string | undefined;
    for (const piece of this.pieces) {
      const element = this.drawPiece(piece);
      if (piece.run.link !== undefined && piece.run.link !== link)
        nodes.push(this.drawLink(piece.run.link, piece.run.environment));
      link = piece.run.link;
      if (link === undefined) nodes.push(element);
      else nodes.at(-1)!.append(element);
    }
    return nodes;
  }

  private drawLink(href: string, environment: Environment): HTMLElement {
    const page = environment.host as Page;
    const anchor = page.createElement("a", LINK_STYLE);
    anchor.href = href;
    anchor.rel = "noopener";
    if (leavesSite(href)) anchor.target = "_blank";
    anchor.addEventListener("click", (event) => page.window.run(() => followLink(event, href, environment)));
    return anchor;
  }

  private drawPiece({ run: { environment }, text, appearance, item }: Piece): HTMLElement {
    const { lineSpacing } = textAppearance(this.environment);
    const { font, baselineOffset, language } = appearance;
    const style = runDeclarations({ ...appearance, lineSpacing });
    if (baselineOffset) style["vertical-align"] = `${baselineOffset}px`;
    // A run in the Text's own style inherits its colour, and so follows it as it animates.
    if (environment.get(foregroundKey) !== this.environment.get(foregroundKey) && !appearance.isRedacted) {
      const paint = foregroundPaint(environment);
      const image = paint.image?.(item?.width ?? font.width(text), font.lineHeight);
      style.color = cssColor(paint.color);
      style["-webkit-text-fill-color"] = image ? "transparent" : "currentColor";
      if (image) Object.assign(style, { "background-image": image, "background-clip": "text" });
    }
    const element = span("", style, item ? drawInline(item, font, lineSpacing) : text);
    if (language) element.lang = language;
    return element;
  }
}

/** The base of sources whose runs may differ in style. */
export abstract class MixedSource extends TextSource {
  override typeset(runs: readonly Run[], environment: Environment): Paragraph {
    return new MixedParagraph(runs, environment);
  }
}
