import { pretextBreaker } from "#pretext";
import type { Environment } from "martlet/core";
import type { Declarations, TextAppearance } from "./appearance.js";
import { isPlainProse, wordBreaker, type LineBreaker } from "./word-breaker.js";

/** Something that sits in a line of text like a letter: a symbol or an image. */
export interface InlineView {
  inlineIn(environment: Environment): InlineItem;
}

/** An {@link InlineView} at the size that the text around it gives it. */
export interface InlineItem {
  readonly width: number;
  readonly height: number;
  /** From its top. */
  readonly baseline: number;
  draw(): Element;
  /** Draws it with its top-left corner at the origin. */
  paintCanvas(context: CanvasRenderingContext2D): void;
}

/** A stretch of a Text in one style, which its environment holds. */
export interface Run {
  readonly text: string;
  readonly environment: Environment;
  /** Shown in place of the text. */
  readonly inline?: InlineView;
  /** A URL that has been checked. */
  readonly link?: string;
  /** Milliseconds until the text is out of date. */
  readonly expiresIn?: number;
}

/** The part of a run that lies on one line. */
export interface Fragment {
  readonly text: string;
  readonly width: number;
  readonly environment: Environment;
  readonly item?: InlineItem;
}

/** A paragraph broken into lines. */
export interface Lines {
  readonly lineCount: number;
  /** Of the widest line. */
  readonly width: number;
  /** The height of one line, without line spacing. */
  heightOf(line: number): number;
  /** From that line's top. */
  baselineOf(line: number): number;
}

/** Measured text. As `Lines`, it is broken only at its newlines. */
export interface Paragraph extends Lines {
  /** All its characters. */
  readonly text: string;
  /** Grows if the page turns out to draw it wider. */
  width: number;
  /** Whether every line has the same height. */
  readonly isUniform: boolean;
  /** Whether it has needed only the table of letter pairs, which the page is known to agree with. */
  readonly isQuick?: boolean;
  /** Breaks it into lines no wider than this. */
  wrap(width: number): Lines;
  /** Its DOM, if that is more than its text. */
  draw?(): Node[];
  /** What the element around its lines needs, if each run brings its own style. */
  readonly container?: Declarations;
  /** What lies on each line at this width, if that is more than its text. */
  fragments?(width: number): Fragment[][];
}

/** Lines in one font. */
export class UniformLines implements Lines {
  constructor(
    readonly appearance: TextAppearance,
    public lineCount: number,
    public width: number,
  ) {}

  heightOf(): number {
    return this.appearance.font.lineHeight + Math.abs(this.appearance.baselineOffset);
  }

  baselineOf(): number {
    return this.appearance.font.baseline + Math.max(0, this.appearance.baselineOffset);
  }
}

/** Up to this length, a text's lines are measured whole. Past it, word by word, since words repeat. */
const SHORT_TEXT = 1000;

/** Text in one style. A string that fits its line never reaches a line breaker. */
export class PlainParagraph extends UniformLines implements Paragraph {
  isQuick = true;
  private breaker: LineBreaker | undefined = undefined;

  constructor(
    readonly text: string,
    appearance: TextAppearance,
  ) {
    super(appearance, 1, appearance.font.quickWidth(text));
    if (this.width >= 0) return;
    this.isQuick = false;
    const { font } = appearance;
    // Where tabs stop, and which letters take spacing, only a line breaker knows.
    if (text.length > SHORT_TEXT || text.includes("\t") || font.letterSpacing) {
      ({ lineCount: this.lineCount, width: this.width } = this.wrap(Infinity));
      return;
    }
    const lines = text.replace(/\n$/, "").split("\n");
    this.lineCount = lines.length;
    this.width = Math.max(...lines.map((line) => font.width(line)));
  }

  get isUniform(): boolean {
    return true;
  }

  wrap(width: number): Lines {
    const { text, appearance } = this;
    this.isQuick = false;
    this.breaker ??= (isPlainProse(text) ? wordBreaker : pretextBreaker)(text, appearance.font);
    const { lineCount, maxLineWidth } = this.breaker(width);
    return new UniformLines(appearance, Math.max(1, lineCount), Math.max(0, maxLineWidth));
  }
}
