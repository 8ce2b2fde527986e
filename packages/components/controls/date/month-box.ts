import { html, nothing, type TemplateResult } from "lit";
import { isRightToLeft, pageOf, systemKeys, type Page, type Proposed, type Size, type Surface } from "martlet/core";
import { cssColorOf } from "../../paint/draw.js";
import { resolvedFont } from "../../text/resolved-font.js";
import { withTypeUpTo } from "../../text/type-limit.js";
import { BoundBox } from "../shared/bound-box.js";
import { isEnabled } from "../shared/environment.js";
import { createControlElement, renderControl } from "../shared/lit-element.js";
import { colorOn, FILL, FOCUS_RING, UNSELECTABLE } from "../shared/look.js";
import { clampDate, dateText, dayNumber, daysInMonth, firstWeekday, inMonth, onDay } from "./calendar.js";
import type { DateProps } from "./date-field-box.js";
import { languageTag } from "../../format/locale.js";

const SIZE = { least: 224, ideal: 320, height: 320 };

const STYLE = `ml-month{display:grid;container-type:inline-size;grid-template:44px 1fr/100%;color:light-dark(#000,#fff);${UNSELECTABLE}}
ml-month[data-disabled]{opacity:.45}ml-month>div:first-of-type{display:flex;align-items:center;font-weight:600}
ml-month [aria-live]{flex:1;padding:0 8px}
ml-month button{all:unset;display:grid;place-items:center;width:min(38px,100cqw/7);aspect-ratio:1;border-radius:50%;cursor:pointer}
ml-month button:focus-visible{${FOCUS_RING};outline-offset:1px}
ml-month button:is(:disabled,[aria-disabled="true"]){opacity:.25;cursor:default}
@media(hover:hover){ml-month button:enabled:not([aria-disabled="true"]):hover{background:${FILL}}}
ml-month svg{width:10px;height:16px;fill:none;stroke:var(--tint);stroke-width:2.2;stroke-linecap:round;stroke-linejoin:round}
ml-month[dir="rtl"] svg{scale:-1 1}
ml-month [role="grid"]{display:grid;grid-template-rows:24px;grid-auto-rows:1fr}
ml-month [role="row"]{display:grid;grid-template-columns:repeat(7,1fr);place-items:center}
ml-month [role="columnheader"]{font-size:min(13px,4.6cqw);font-weight:600;text-transform:uppercase;color:var(--faint)}
ml-month [aria-current]{color:var(--tint)}
ml-month [aria-selected="true"]>button{font-weight:600;color:var(--mark);background:var(--tint)!important}
@media(forced-colors:active){ml-month [aria-selected="true"]>button{outline:2px solid Highlight}}`;

/** A month of days to pick from, as an ARIA grid. */
export class MonthBox extends BoundBox<Date, DateProps> {
  /** The day that has the keyboard's focus, where that is not the selected one. Its month is the one shown. */
  private cursor: Date | undefined;

  private get shown(): Date {
    return this.cursor ?? this.value;
  }

  protected override valueChanged(): void {
    this.cursor = undefined;
    this.redraw();
  }

  protected override measure(width: Proposed): Size {
    return { width: Math.max(SIZE.least, width ?? SIZE.ideal), height: SIZE.height };
  }

  override createElement(page: Page): HTMLElement {
    const element = createControlElement(page, "ml-month", STYLE);
    element.role = "group";
    return element;
  }

  private words(date: Date, options: Intl.DateTimeFormatOptions): string {
    return dateText(date, languageTag(this.environment.get(systemKeys.locale)), options);
  }

  private day(day: number): Date {
    return onDay(this.value, this.shown.getFullYear(), this.shown.getMonth(), day);
  }

  private monthAway(months: number): Date {
    return inMonth(this.shown, this.shown.getFullYear(), this.shown.getMonth() + months);
  }

  private moveTo(date: Date): void {
    this.cursor = clampDate(date, this.props.bounds);
    this.redraw();
  }

  override draw(surface: Surface): void {
    const { environment, shown } = this;
    const blanks = (this.day(1).getDay() - firstWeekday(languageTag(environment.get(systemKeys.locale))) + 7) % 7;
    const count = daysInMonth(shown.getFullYear(), shown.getMonth());
    const week = (row: number): number[] => Array.from({ length: 7 }, (_, column) => row * 7 + column - blanks + 1);
    const heading = (day: number): TemplateResult =>
      html`<span role="columnheader">${this.words(this.day(day), { weekday: "short" })}</span>`;
    const cell = (day: number): TemplateResult =>
      day < 1 || day > count ? html`<span role="gridcell"></span>` : this.cell(this.day(day));
    const row = (_: unknown, at: number): TemplateResult => html`<div role="row">${week(at).map(cell)}</div>`;
    const title = this.words(shown, { month: "long", year: "numeric" });
    const template = html`<div>
        <span aria-live="polite">${title}</span>
        ${this.pager(-1, "Previous month", "M8.5 1.5 2 8l6.5 6.5")}${this.pager(1, "Next month", "M1.5 1.5 8 8l-6.5 6.5")}
      </div>
      <div role="grid" aria-label=${title} @keydown=${(event: KeyboardEvent) => this.keyPressed(event)}>
        <div role="row">${week(0).map(heading)}</div>
        ${Array.from({ length: Math.ceil((blanks + count) / 7) }, row)}
      </div>`;
    renderControl(surface, template);
    if (this.props.labelledBy) surface.setAttribute("aria-labelledby", this.props.labelledBy);
    // Seven days share the width, whatever the size of text.
    surface.setStyle("font", resolvedFont(withTypeUpTo(environment, "xxLarge")).css);
    surface.setStyle("--faint", cssColorOf("secondaryLabel", environment));
    surface.setStyle("--mark", cssColorOf(colorOn("tint", environment), environment));
  }

  private pager(months: number, name: string, path: string): TemplateResult {
    const target = clampDate(this.monthAway(months), this.props.bounds);
    const isAtEnd = target.getMonth() === this.shown.getMonth();
    return html`<button
      type="button"
      aria-label=${name}
      aria-disabled=${String(isAtEnd)}
      ?disabled=${!isEnabled(this.environment)}
      @click=${() => isAtEnd || this.moveTo(target)}
    >
      <svg viewBox="0 0 10 16" aria-hidden="true"><path d=${path} /></svg>
    </button>`;
  }

  private cell(date: Date): TemplateResult {
    const allowed = clampDate(date, this.props.bounds);
    const isOn = (other: Date): boolean => dayNumber(other) === dayNumber(date);
    return html`<span role="gridcell" aria-selected=${String(isOn(this.value))}>
      <button
        type="button"
        tabindex=${isOn(clampDate(this.shown, this.props.bounds)) ? 0 : -1}
        aria-label=${this.words(date, { dateStyle: "full" })}
        aria-current=${isOn(new Date()) ? "date" : nothing}
        ?disabled=${!isOn(allowed) || !isEnabled(this.environment)}
        @click=${() => this.write(allowed)}
      >
        ${date.getDate().toLocaleString(languageTag(this.environment.get(systemKeys.locale)))}
      </button>
    </span>`;
  }

  private keyPressed(event: KeyboardEvent): void {
    const forward = isRightToLeft(this.environment) ? -1 : 1;
    const days = { ArrowLeft: -forward, ArrowRight: forward, ArrowUp: -7, ArrowDown: 7 }[event.key];
    const months = { PageUp: -1, PageDown: 1 }[event.key];
    if (days) this.moveTo(this.day(this.shown.getDate() + days));
    else if (months) this.moveTo(this.monthAway(months * (event.shiftKey ? 12 : 1)));
    else return;
    event.preventDefault();
    pageOf(this)?.afterCommit(() => this.surface?.element.querySelector<HTMLElement>('[tabindex="0"]')?.focus());
  }
}
