import {
  Box,
  sameInput,
  sharedSize,
  VerticalAlignment,
  type Environment,
  type Guide,
  type Page,
  type Proposed,
  type Size,
  type Spacing,
  type Surface,
  type View,
} from "martlet/core";
import { foregroundKey } from "../paint/style.js";
import { textAppearance, type TextAppearance } from "./appearance.js";
import { separateCopiedTexts } from "./copying.js";
import { baselineOfLine, fitParagraph, roundUp, type Fit } from "./fit.js";
import { keepSelectionInText } from "./drag-selection.js";
import type { Paragraph, Run } from "./paragraph.js";
import { TextElement } from "./text-element.js";
import { applySettings, isPlain, plainParagraph, type TextSettings, type TextSource } from "./text-source.js";
import { TEXT_STYLE } from "./text-styles.js";

/** From this length on, breaking a text into lines again costs more than remembering the answer. */
const LONG_TEXT = 60;
const NO_BOXES: readonly Box[] = [];

/** What only a Text with a {@link TextSource} needs. */
interface Sourced {
  readonly runs: Run[];
  readonly timer: ReturnType<typeof setTimeout> | undefined;
}

/** The box of a Text. Its props are its string or its source. */
export class TextBox extends Box<string | TextSource> {
  /** The environment inside the Text's own modifiers. */
  inner: Environment = this.environment;
  appearance!: TextAppearance;
  private measured: Paragraph | undefined = undefined;
  /** Its size where nothing is in its way. */
  private ideal: Size | undefined = undefined;
  private sourced: Sourced | undefined = undefined;
  /** Where the page has drawn it taller than it was measured: at which width, and how tall. */
  private drawnSize: Size | undefined = undefined;
  private drawing: TextElement | undefined = undefined;

  override get name(): string {
    return "Text";
  }

  override get children(): readonly Box[] {
    return NO_BOXES;
  }

  override get resizesAtOnce(): boolean {
    return true;
  }

  /** Its content, measured. */
  get paragraph(): Paragraph {
    if (this.measured) return this.measured;
    const { props, inner } = this;
    const runs = this.sourced?.runs;
    this.measured =
      runs && !isPlain(runs)
        ? (props as TextSource).typeset!(runs, inner)
        : plainParagraph(runs ? runs[0].text : (props as string), inner);
    if (this.measured.text.length > LONG_TEXT) this.rememberAnswers();
    return this.measured;
  }

  /** Whether a foreground style is in force. */
  get isTinted(): boolean {
    return this.inner.get(foregroundKey) !== undefined;
  }

  override update(previous?: View, previousEnvironment?: Environment): void {
    const { props, environment } = this;
    const settings = settingsOf(this.view);
    const isSameContent = previous !== undefined && sameInput(previous.props, props);
    if (isSameContent && previousEnvironment === environment && sameInput(settingsOf(previous), settings)) return;
    this.resolve(isSameContent);
  }

  /** Called when a date that it shows has moved on. */
  override refresh(): void {
    this.resolve(true);
  }

  private resolve(isSameContent: boolean): void {
    const { props, appearance, sourced } = this;
    let inner = applySettings(this.environment, settingsOf(this.view));
    if (sourced) clearTimeout(sourced.timer);
    this.sourced = undefined;
    if (typeof props !== "string") {
      const runs = this.runsOf(props, inner);
      const wait = runs.reduce((least, run) => Math.min(least, run.expiresIn ?? Infinity), Infinity);
      this.sourced = { runs, timer: wait < Infinity ? setTimeout(() => this.refreshLater(), wait) : undefined };
      isSameContent = sourced !== undefined && sameRuns(sourced.runs, runs);
      if (isPlain(runs)) inner = runs[0].environment;
    }
    this.inner = inner;
    this.appearance = textAppearance(inner);
    if (isSameContent && appearance === this.appearance && !appearance.textCase) return this.redraw();
    this.measured = this.ideal = this.drawnSize = undefined;
    if (appearance && appearance.font !== this.appearance.font) this.invalidateTraits();
    else this.invalidate();
  }

  private runsOf(source: TextSource, environment: Environment): Run[] {
    try {
      return source.runs(environment);
    } catch (cause) {
      this.reportThrown("text-threw", "Formatting a Text", cause);
      return [{ text: "", environment }];
    }
  }

  /** How it is set under a proposal. */
  fit(width: Proposed, height: Proposed): Fit {
    return fitParagraph(this.paragraph, this.appearance, Math.max(0, width ?? Infinity), height ?? Infinity);
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    const ideal = (this.ideal ??= this.sizeOf(this.fit(undefined, undefined)));
    if (!(width! < ideal.width)) {
      // One line is the least that a Text shows, however little height it is offered.
      if (!(height! < ideal.height) || (this.paragraph.lineCount === 1 && this.appearance.minimumScale === 1))
        return ideal;
    }
    return this.sizeOf(this.fit(width, height));
  }

  private sizeOf({ width, height, isTruncated }: Fit): Size {
    const { drawnSize } = this;
    return drawnSize?.width === width && !isTruncated && drawnSize.height > height
      ? drawnSize
      : sharedSize(width, height);
  }

  protected override arrange(): void {}

  override spacing(): Spacing {
    return this.appearance.spacing;
  }

  override definesGuide(guide: Guide): boolean {
    return guide === VerticalAlignment.firstTextBaseline || guide === VerticalAlignment.lastTextBaseline;
  }

  protected override computeGuide(guide: Guide, _size: Size, width: Proposed, height: Proposed): number {
    const { lines, shown, scale } = this.fit(width, height);
    const line = guide === VerticalAlignment.firstTextBaseline ? 0 : shown - 1;
    return baselineOfLine(this.paragraph, lines, line, this.appearance.lineSpacing) * scale;
  }

  /** Takes on the size that the page has drawn it at. */
  adoptDrawn(width: number, height: number): void {
    const { displayScale } = this.appearance;
    if (width > this.size.width + 1) this.paragraph.width = Math.max(this.paragraph.width, width);
    else this.drawnSize = { width: this.size.width, height: roundUp(height, displayScale) };
    this.ideal = undefined;
    this.invalidate();
  }

  override createElement(page: Page): HTMLElement {
    separateCopiedTexts(page);
    keepSelectionInText(page);
    return page.createElement("ml-text", TEXT_STYLE);
  }

  override draw(surface: Surface): void {
    (this.drawing ??= new TextElement(this, surface)).draw("");
  }

  /** Draws it in the element of a control that it fills. `classes` must hold `ml-title`, and end with a space. */
  drawAsTitle(surface: Surface, classes: string): void {
    (this.host as Page).addStyles(TEXT_STYLE);
    (this.drawing ??= new TextElement(this, surface)).draw(classes);
  }

  /** Undoes {@link drawAsTitle}. */
  eraseTitle(): void {
    this.drawing?.erase();
    this.drawing = undefined;
  }

  override dispose(): void {
    super.dispose();
    if (this.sourced) clearTimeout(this.sourced.timer);
    this.drawing?.release();
  }
}

function settingsOf(view: View): TextSettings | undefined {
  return (view as { settings?: TextSettings }).settings;
}

function sameRuns(a: readonly Run[], b: readonly Run[]): boolean {
  const same = (run: Run, { text, environment, link, inline }: Run): boolean =>
    run.text === text && run.environment === environment && run.link === link && sameInput(run.inline, inline);
  return a.length === b.length && a.every((run, index) => same(run, b[index]));
}
