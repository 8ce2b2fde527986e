import { pages, sameInput, type Page, type Surface } from "martlet/core";
import { contentChangeKey } from "../animation/content-change.js";
import { paintText } from "../paint/draw.js";
import { ColorPaint, type Paint } from "../paint/paint.js";
import { foregroundPaint } from "../paint/style.js";
import { becomeSuspicious, startChecking, stopChecking, wantsSample, type Checked } from "./drawn-size.js";
import type { Fit } from "./fit.js";
import type { Paragraph } from "./paragraph.js";
import { isGecko } from "./gecko.js";
import type { TextBox } from "./text-box.js";
import { colorClass, setDeclarations, sharedStyle, span, TEXT_ELEMENTS, type SharedStyle } from "./text-styles.js";

/** The browser would take seconds to lay out lines that nobody sees, so this far past the ellipsis the rest is hidden. */
const HUGE_TEXT = 20_000;

/** Keeps a Text's element in step with its box. A plain Text gets one class and one text node. */
export class TextElement implements Checked {
  private paragraph: Paragraph | undefined = undefined;
  private style: SharedStyle | undefined = undefined;
  /** Holds the lines where they must be moved, scaled or clamped apart from the element's own box. */
  private lines: HTMLElement | undefined = undefined;
  private isChecked = false;
  private isElided = false;
  /** The colour that it was first drawn in, for as long as a class holds that; `"inline"` once a style does. */
  private tint: Paint | "inline" | undefined = undefined;

  constructor(
    private readonly box: TextBox,
    private readonly surface: Surface,
  ) {}

  /** @param classes Those that the element needs besides, each followed by a space. */
  draw(classes: string): void {
    const { box, surface } = this;
    const { element } = surface;
    const { paragraph, appearance } = box;
    const fit = box.fit(box.proposedWidth, box.proposedHeight);
    const isWrapped = fit.lines !== paragraph;
    const canElide = fit.isTruncated && !paragraph.draw;
    const elides = canElide && (appearance.elision !== undefined || paragraph.text.length > HUGE_TEXT);
    const isCut = fit.isTruncated && !(elides && appearance.elision);
    const isClamped = isCut && fit.lines.lineCount > 1;
    const needsLines =
      isClamped ||
      // A button centres what it holds, so the room for reserved lines must be held too.
      (classes !== "" && appearance.minLines > fit.shown) ||
      !!paragraph.container ||
      fit.scale + fit.tightening !== 1 ||
      !!(appearance.lineSpacing || appearance.baselineOffset);

    const isNewContent = paragraph !== this.paragraph || elides || this.isElided || needsLines !== !!this.lines;
    if (isNewContent) this.drawContent(fit, elides, needsLines);
    const flow = isClamped ? " ml-clamp" : isCut ? " ml-clip" : isWrapped && fit.shown > 1 ? " ml-wrap" : "";
    if (this.lines) this.placeLines(this.lines, fit, flow);

    // Text that is cut or squeezed cannot outgrow its box.
    const canOutgrow = !fit.isTruncated && fit.scale === 1 && !fit.tightening && fit.width > 0;
    const isTrusted = paragraph.isQuick;
    const isChecked = canOutgrow && (!isTrusted || this.isChecked || wantsSample());
    if (isChecked && (!this.isChecked || (isNewContent && !isTrusted))) startChecking(element, this);
    else if (!isChecked && this.isChecked) stopChecking(element);
    this.isChecked = isChecked;

    let modes = paragraph.container ? " ml-mixed" : this.lines ? "" : flow;
    // On the whole element, since that draws the ellipsis.
    if (appearance.isRedacted) modes += " ml-masked";
    if (isChecked) modes += isWrapped ? " ml-checked" : " ml-checked ml-wide";
    // Hugging lets the observer see text shrink as well, which is the only sign of some fonts' arrival.
    if (isChecked && !isWrapped && appearance.font.origin === "custom") modes += " ml-hug";
    if (isGecko()) {
      // Firefox ignores `min-height: max-content` on a positioned box, so there the two heights trade places.
      if (isChecked) modes += " ml-tall";
      this.surface.setStyle("min-height", isChecked ? `${this.surface.height}px` : undefined);
    }
    this.drawStyle(classes, modes);
  }

  private drawContent(fit: Fit, elides: boolean, needsLines: boolean): void {
    const { paragraph, appearance } = this.box;
    const { element } = this.surface;
    const { text } = paragraph;
    if (appearance.language || this.paragraph) this.surface.setAttribute("lang", appearance.language);
    const old = this.paragraph && element.firstChild;
    const oldText = this.paragraph?.text;
    this.paragraph = paragraph;
    this.isElided = elides;
    this.lines = undefined;
    if (!(elides || needsLines || paragraph.draw || appearance.isRedacted)) {
      // Keeping the node keeps a selection that runs through it.
      if (old?.nodeType !== Node.TEXT_NODE || old.nextSibling) element.textContent = text;
      else if (old.nodeValue !== text) old.nodeValue = text;
      if (oldText !== undefined && oldText !== text) {
        this.box.inner.get(contentChangeKey)?.textChanged(this.surface, oldText, text);
      }
      return;
    }
    let nodes: (Node | string)[] = paragraph.draw?.() ?? [text];
    if (elides && !appearance.elision) {
      const end = HUGE_TEXT + Math.ceil((fit.width / fit.scale) * fit.shown);
      nodes = [text.slice(0, end), span("", { display: "none" }, text.slice(end))];
    } else if (elides) {
      const [start, end] = appearance.elision!.range(text, appearance.font, fit.width / fit.scale, fit.shown);
      // What is left out stays in the page, to be read aloud, found and copied.
      nodes = [text.slice(0, start), span("ml-elided", {}, span("", {}, text.slice(start, end))), text.slice(end)];
    }
    if (appearance.isRedacted) {
      const placeholder = span("ml-redacted", {}, ...nodes);
      placeholder.inert = true;
      nodes = [placeholder];
    }
    if (needsLines) this.lines = span("", paragraph.container ?? {}, ...nodes);
    element.replaceChildren(...(this.lines ? [this.lines] : nodes));
  }

  private placeLines(lines: HTMLElement, { width, height, shown, scale, tightening }: Fit, flow: string): void {
    const { lineSpacing, baselineOffset, font, minLines } = this.box.appearance;
    // CSS puts half of a line's extra height above it and half below, where SwiftUI has it only between lines.
    const shift = this.box.paragraph.draw ? 0 : baselineOffset / 2;
    lines.className = `ml-lines${flow}`;
    setDeclarations(lines, {
      margin: `${(-lineSpacing / 2 - shift) * scale}px 0 ${shift - lineSpacing / 2}px`,
      position: scale === 1 ? "" : "absolute",
      left: "0",
      top: "0",
      width: scale === 1 ? "" : `${width / scale}px`,
      "min-height": minLines > shown ? `${height / scale + lineSpacing}px` : "",
      transform: scale === 1 ? "" : `scale(${scale})`,
      "transform-origin": "0 0",
      "letter-spacing": tightening ? `${font.letterSpacing - tightening}px` : "",
      "-webkit-line-clamp": flow === " ml-clamp" ? String(shown) : "",
      "text-decoration": scale === 1 ? "" : "inherit",
    });
  }

  private drawStyle(classes: string, modes: string): void {
    const { box, surface, style: old } = this;
    const { element } = surface;
    const style = (this.style = sharedStyle(box.appearance, box.host as Page));
    const tintClass = style.rule ? this.tintClass(!old) : undefined;
    const className = classes + style.className + (tintClass ?? "") + modes;
    if (!old || element.className !== className) element.className = className;
    if (style !== old && (!style.rule || old?.rule === "")) {
      for (const [name, value] of Object.entries(style.declarations))
        if (name !== "color") element.style.setProperty(name, style.rule ? "" : value);
    }
    if (tintClass !== undefined) return;
    // A class held the colour until now, and an animation needs to know where it starts.
    if (old && this.tint !== "inline") paintText(surface, box.inner, this.tint ?? new ColorPaint(box.appearance.color));
    this.tint = "inline";
    const paint = foregroundPaint(box.inner);
    // A gradient shows through the letters, which a placeholder must hide.
    paintText(surface, box.inner, box.appearance.isRedacted ? new ColorPaint(paint.color) : paint);
  }

  /** The class that gives it its colour, which is empty for the default one. None if it needs a style of its own. */
  private tintClass(isNew: boolean): string | undefined {
    const { box } = this;
    if (!box.isTinted || this.tint === "inline") return this.tint ? undefined : "";
    const paint = foregroundPaint(box.inner);
    if (!(paint instanceof ColorPaint)) return undefined;
    if (isNew) this.tint = paint;
    return sameInput(paint.color, this.tint?.color) ? colorClass(paint.canvasStyle(), box.host as Page) : undefined;
  }

  compareDrawn(width: number, height: number): (() => void) | undefined {
    const { box, surface, paragraph } = this;
    const given = surface.element.style;
    // On its way to another frame, it is meant to differ from the one that was measured.
    const offBy =
      Math.abs(parseFloat(given.width) - surface.width) + Math.abs(parseFloat(given.height) - surface.height);
    if (offBy > 0.01) return undefined;
    if (width <= surface.width + 1 && height <= surface.height + 1) {
      // Nothing to adopt, but worth a look at the fonts.
      const hugs = surface.element.classList.contains("ml-hug");
      return hugs && width > 0 && width < surface.width - 1.5 ? () => {} : undefined;
    }
    const { size } = box;
    return () => {
      // After the microtask in which a new font has had everything measured again.
      queueMicrotask(() => {
        if (box.isDisposed || box.paragraph !== paragraph || box.size !== size) return;
        box.adoptDrawn(width, height);
        if (becomeSuspicious()) for (const page of pages) redrawText(page.top);
      });
    };
  }

  /** Stops observing the element. */
  release(): void {
    if (this.isChecked) stopChecking(this.surface.element);
  }

  /** Takes the text out of an element that goes on to hold others. */
  erase(): void {
    const { box, surface } = this;
    const kept = surface.children.map((child): Node => child.outerElement);
    for (const node of Array.from(surface.element.childNodes)) if (!kept.includes(node)) node.remove();
    surface.element.className = "";
    surface.setAttribute("lang", undefined);
    surface.setStyle("min-height", undefined);
    // A gradient would go on showing through the letters of the others.
    if (this.tint === "inline") paintText(surface, box.inner, new ColorPaint(box.appearance.color));
    this.release();
  }
}

function redrawText(surface: Surface): void {
  if (surface.element.matches(TEXT_ELEMENTS)) surface.box.redraw();
  surface.children.forEach(redrawText);
}
