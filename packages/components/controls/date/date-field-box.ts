import { html, nothing } from "lit";
import { systemKeys, type Binding, type Page, type Proposed, type Size, type Surface } from "martlet/core";
import { dynamicScale } from "../../text/dynamic-type.js";
import { resolvedFont } from "../../text/resolved-font.js";
import { isAccessibilitySize } from "../../text/type-limit.js";
import { BoundBox } from "../shared/bound-box.js";
import { isEnabled } from "../shared/environment.js";
import type { Naming } from "../shared/label.js";
import { createControlElement, renderControl } from "../shared/lit-element.js";
import { FILL, FOCUS_RING, UNSELECTABLE } from "../shared/look.js";
import { clampDate, dateText, dayNumber, inputText, withInputText } from "./calendar.js";
import type { DateBounds, DateParts } from "./calendar.js";
import { languageTag } from "../../format/locale.js";

const ACROSS = 11;
const DOWN = 6;
const GAP = 4;

// At rest it shows the date as iOS words it. With focus, the input shows its own fields, which take keys.
// Firefox adds a button that cannot be hidden, so there the input grows, or its last field would be cut off.
const STYLE = `ml-date-field{display:flex;gap:${GAP}px;color:light-dark(#000,#fff);white-space:pre;${UNSELECTABLE}}
ml-date-field[data-disabled]{opacity:.45}
ml-date-field>span{flex:auto;display:grid;place-content:center;unicode-bidi:plaintext;border-radius:7px;background:${FILL}}
ml-date-field>input{position:absolute;inset:0;width:100%;height:100%;min-width:0;box-sizing:border-box;margin:0;padding:0;
border:0;border-radius:7px;appearance:none;font:inherit;color:var(--tint);background:${FILL};text-align:center;opacity:0;outline:0;cursor:pointer}
ml-date-field>input::-webkit-calendar-picker-indicator{display:none}
ml-date-field>input:focus-within{opacity:1;${FOCUS_RING};outline-offset:-1px}ml-date-field:focus-within>span{opacity:0}
@supports selector(::-moz-range-thumb){ml-date-field>input:focus-within{inset-inline-start:auto;width:max-content;min-width:100%;
padding:0 4px;background:linear-gradient(${FILL} 0 0) light-dark(#fff,#1c1c1e)}}
ml-date-field>input:out-of-range{color:light-dark(#d70015,#ff6961)}
@media(hover:hover){ml-date-field:has(:enabled:hover)>span{background:#76768040}}
@media(forced-colors:active){ml-date-field>span{outline:1px solid}}`;

/** What every style of date picker is configured with. */
export interface DateProps extends Naming {
  /** Always holds a valid date. */
  readonly value: Binding<Date>;
  readonly bounds: DateBounds;
  readonly parts: DateParts;
}

/** A native date, time, or date and time input. */
export class DateFieldBox extends BoundBox<Date, DateProps> {
  /** While the input holds a date that is half typed or out of range: the value that it has yet to replace. */
  private unfinishedOver: string | undefined;

  private get texts(): string[] {
    const { parts } = this.props;
    const locale = languageTag(this.environment.get(systemKeys.locale));
    return [
      ...(parts.date ? [dateText(this.value, locale, { dateStyle: "medium" })] : []),
      ...(parts.time ? [dateText(this.value, locale, { timeStyle: "short" })] : []),
    ];
  }

  protected override valueChanged(): void {
    this.invalidate();
  }

  protected override measure(width: Proposed): Size {
    const ideal = this.idealSize;
    const scale = this.scaleIn(width ?? Infinity, ideal);
    return scale === 1 ? ideal : { width: Math.floor(ideal.width * scale), height: Math.ceil(ideal.height * scale) };
  }

  /** At the accessibility sizes it shrinks to fit, as far as the usual size. */
  private scaleIn(width: number, ideal: Size): number {
    const typeSize = this.environment.get(systemKeys.dynamicTypeSize);
    if (!isAccessibilitySize(typeSize)) return 1;
    return Math.min(1, Math.max(width / ideal.width, 1 / dynamicScale("body", typeSize)));
  }

  private get idealSize(): Size {
    const { parts } = this.props;
    const font = resolvedFont(this.environment);
    const resting = this.texts.reduce((sum, text) => sum + font.width(text) + 2 * ACROSS + GAP, -GAP);
    const editing = font.width(`${parts.date ? "00/00/0000 " : ""}${parts.time ? "00:00 MM" : ""}`) + ACROSS;
    return { width: Math.ceil(Math.max(resting, editing)), height: font.lineHeight + 2 * DOWN };
  }

  override createElement(page: Page): HTMLElement {
    return createControlElement(page, "ml-date-field", STYLE);
  }

  override draw(surface: Surface): void {
    const { id, labelledBy, parts, bounds } = this.props;
    // A bound on another day says nothing about this day's times.
    const limit = (date: Date | null | undefined, endless?: string): string | typeof nothing =>
      date && (parts.date || dayNumber(date) === dayNumber(this.value)) ? inputText(date, parts) : (endless ?? nothing);
    const lastDay = parts.date ? `9999-12-31${parts.time ? "T23:59" : ""}` : undefined;
    const template = html`${this.texts.map((text) => html`<span aria-hidden="true">${text}</span>`)}<input
        type=${parts.date && parts.time ? "datetime-local" : parts.date ? "date" : "time"}
        id=${id}
        aria-labelledby=${labelledBy ?? nothing}
        min=${limit(bounds[0])}
        max=${limit(bounds[1], lastDay)}
        ?disabled=${!isEnabled(this.environment)}
        @input=${this}
        @blur=${this}
        @click=${this}
      />`;
    renderControl(surface, template);
    const font = resolvedFont(this.environment);
    surface.setStyle(
      "font",
      font.css.replace(/[\d.]+px/, `${font.size * this.scaleIn(this.size.width, this.idealSize)}px`),
    );
    const input = surface.element.lastElementChild as HTMLInputElement;
    const text = inputText(this.value, parts);
    if (input.value !== text && text !== this.unfinishedOver) input.value = text;
  }

  /** @internal */
  handleEvent(event: Event): void {
    const input = event.target as HTMLInputElement;
    const { parts, bounds } = this.props;
    if (event.type === "click") return openPicker(input);
    // A year is typed digit by digit, through 0002, 0020 and 0202.
    const isFinished = input.value !== "" && input.validity.valid && !(parts.date && input.value.startsWith("0"));
    this.unfinishedOver = event.type === "input" && !isFinished ? inputText(this.value, parts) : undefined;
    if (event.type === "input" && isFinished) this.write(clampDate(withInputText(this.value, input.value), bounds));
    else this.redraw();
  }
}

function openPicker(input: HTMLInputElement): void {
  try {
    input.showPicker();
  } catch {
    // Refused in a frame of another origin, and without a user's gesture. The date can still be typed.
  }
}
