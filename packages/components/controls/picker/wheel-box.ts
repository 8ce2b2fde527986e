import { html, type TemplateResult } from "lit";
import { pageOf, systemKeys } from "martlet/core";
import type { Environment, Placer, Point, Proposed, Size, Surface } from "martlet/core";
import { resolvedFont } from "../../text/resolved-font.js";
import { fontKey, lineLimitKey, minimumScaleKey } from "../../text/text-environment.js";
import { FILL, FOCUS_RING } from "../shared/look.js";
import { RadioGroupBox, type OptionLayout } from "./radio-box.js";

const HEIGHT = 216;
/** How long after its last scroll event a wheel is taken to be at rest, where browsers do not say. */
const REST_MS = 150;

const PICKER = 'ml-picker[data-style="wheel"]';
const STYLE = `${PICKER}>.ml-band{position:absolute;inset:calc(50% - var(--row)/2) 4px;border-radius:8px;background:${FILL}}
${PICKER}:has(:focus-visible)>.ml-band{${FOCUS_RING};outline-offset:0}
${PICKER}>div{position:absolute;inset:0;overflow:hidden auto;scrollbar-width:none;overscroll-behavior:contain;
scroll-snap-type:y mandatory;outline:0;mask-image:linear-gradient(#0000,#0007 calc(50% - var(--row)/2),
#000 0 calc(50% + var(--row)/2),#0007 0,#0000)}
${PICKER}[data-disabled]>div{overflow:hidden}
${PICKER} .ml-content{bottom:auto;height:var(--length)}${PICKER} .ml-option{scroll-snap-align:center}
@media(prefers-contrast:more){${PICKER}>div{mask-image:none}${PICKER}>.ml-band{outline:1px solid}}
@media(forced-colors:active){${PICKER}>.ml-band{outline:2px solid Highlight}}`;

/** How a wheel's row holds its views. */
export const WHEEL_ROW: OptionLayout = { leading: 8, trailing: 8, down: 0, minHeight: 0, isCentred: true };

/** Options in a column that scrolls natively, and selects the one that comes to rest in its middle. */
export class WheelBox extends RadioGroupBox {
  /** Whether a finger or a mouse wheel, rather than the binding, set it in motion. */
  private isTurned = false;
  private shownOffset: number | undefined;
  private restTimer: ReturnType<typeof setTimeout> | undefined;

  protected override get look(): readonly [string, string] {
    return ["wheel", STYLE];
  }

  protected override optionEnvironment(environment: Environment): Environment {
    return environment
      .with(fontKey, environment.get(fontKey) ?? "title3")
      .with(lineLimitKey, 1)
      .with(minimumScaleKey, 0.6);
  }

  private get rowHeight(): number {
    return Math.ceil(resolvedFont(this.environment).lineHeight) + 10;
  }

  private get scroller(): HTMLElement | undefined {
    return this.surface?.element.lastElementChild as HTMLElement | undefined;
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    const widest = (most: number, option: (typeof this.children)[number]): number =>
      Math.max(most, option.sizeThatFits(undefined, undefined).width);
    const least = this.rowHeight;
    return {
      width: width ?? this.children.reduce(widest, 44),
      height: Math.max(least, Math.min(height ?? HEIGHT, HEIGHT)),
    };
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    const row = { width: size.width, height: this.rowHeight };
    const top = (size.height - row.height) / 2;
    this.children.forEach((option, at) => place(option, 0, top + at * row.height, row, row.width, row.height));
  }

  override childOffset(): Point {
    return { x: 0, y: -(this.shownOffset ?? 0) };
  }

  protected override template(): TemplateResult {
    const turned = { handleEvent: () => (this.isTurned = true), passive: true };
    return html`<span class="ml-band"></span>
      <div @wheel=${turned} @touchmove=${turned} @scroll=${() => this.scrolled()} @scrollend=${() => this.cameToRest()}>
        <span class="ml-content"></span>
      </div>`;
  }

  private scrolled(): void {
    if ("onscrollend" in window) return;
    clearTimeout(this.restTimer);
    this.restTimer = setTimeout(() => this.cameToRest(), REST_MS);
  }

  private cameToRest(): void {
    if (!this.isTurned || !this.scroller) return;
    this.isTurned = false;
    const index = Math.round(this.scroller.scrollTop / this.rowHeight);
    this.shownOffset = index * this.rowHeight;
    if (index !== this.selectedIndex) this.choose(this.children[index]);
  }

  override draw(surface: Surface): void {
    super.draw(surface);
    const { rowHeight } = this;
    surface.setStyle("--row", `${rowHeight}px`);
    surface.setStyle("--length", `${(this.children.length - 1) * rowHeight + surface.height}px`);
    const top = Math.max(0, this.selectedIndex) * rowHeight;
    if (top === this.shownOffset) return;
    const jumps = this.shownOffset === undefined || this.environment.get(systemKeys.accessibilityReduceMotion);
    this.shownOffset = top;
    this.isTurned = false;
    pageOf(this)?.afterCommit(() => this.scroller?.scrollTo({ top, behavior: jumps ? "instant" : "smooth" }));
  }

  override dispose(): void {
    super.dispose();
    clearTimeout(this.restTimer);
  }
}
