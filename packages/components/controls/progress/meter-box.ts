import { html, svg, type TemplateResult } from "lit";
import { Box, type Page, type Proposed, type Size, type Surface } from "martlet/core";
import { tintPaint } from "../../paint/style.js";
import { controlSizeKey, type ControlSize } from "../shared/environment.js";
import type { Naming } from "../shared/label.js";
import { createControlElement, renderControl } from "../shared/lit-element.js";
import { TRACK } from "../shared/look.js";
import { FRACTION, fractionOf, type Bounds } from "../shared/range.js";

const IDEAL_WIDTH = 150;
const SPINNER_SIZES: Record<ControlSize, number> = { mini: 12, small: 16, regular: 20, large: 36, extraLarge: 48 };

// The two endless motions are CSS animations: they tell no state, and so keep turning while scripts are busy.
const STYLE = `ml-meter>*{position:absolute;inset:0;width:100%;height:100%}
ml-meter>span{border-radius:99px;overflow:hidden;background:${TRACK}}
ml-meter>span::before{content:"";position:absolute;inset:0 auto;inset-inline-start:0}
ml-meter>.ml-bar::before{width:calc(var(--fraction)*100%);border-radius:inherit;background:var(--fill,var(--tint))}
ml-meter:not([aria-valuenow])>.ml-bar::before{width:30%;animation:ml-sweep 1.2s ease-in-out infinite alternate}
ml-meter>.ml-scale{background:var(--fill,var(--tint))}
ml-meter>.ml-scale::before{width:8px;inset-inline-start:calc(var(--fraction)*(100% - 8px));border-radius:50%;
background:var(--tint);box-shadow:0 0 0 3px light-dark(#fff,#000)}
ml-meter>svg{fill:none;stroke:var(--tint);stroke-width:10;stroke-linecap:round;overflow:visible}
ml-meter .ml-faint{opacity:.22}ml-meter .ml-ring{stroke-dasharray:calc(var(--fraction)*100) 200;opacity:calc(var(--fraction)*999)}
ml-meter .ml-needle{rotate:calc(var(--fraction)*240deg - 120deg);fill:var(--tint);stroke:light-dark(#fff,#000);stroke-width:4}
ml-meter>.ml-spinner{stroke-width:12;animation:ml-spin .8s steps(8) infinite}
@keyframes ml-spin{to{rotate:1turn}}@keyframes ml-sweep{to{inset-inline-start:70%}}
@media(prefers-reduced-motion:reduce){ml-meter>.ml-spinner,ml-meter>.ml-bar::before{animation-duration:3s!important}}
@media(forced-colors:active){ml-meter>*{forced-color-adjust:none;--tint:CanvasText;--fill:Highlight}ml-meter>span{outline:1px solid}}`;

/** What a bar, a ring or a spinner is configured with. */
export interface MeterProps extends Naming {
  readonly role: "progressbar" | "meter";
  /** A `"scale"` and an `"arc"` mark the value with a dot; a `"bar"` and a `"ring"` fill up to it. */
  readonly shape: "bar" | "scale" | "ring" | "arc" | "spinner";
  /** The height of a bar or a scale, or the diameter of the others. By default, that of a spinner. */
  readonly length?: number;
  /** None where it is not known. */
  readonly value: number | undefined;
  readonly bounds: Bounds;
}

function round(content: unknown, className = ""): TemplateResult {
  return html`<svg class=${className} viewBox="-50 -50 100 100" aria-hidden="true">${content}</svg>`;
}

const TEMPLATES: Record<MeterProps["shape"], () => TemplateResult> = {
  bar: () => html`<span class="ml-bar"></span>`,
  scale: () => html`<span class="ml-scale"></span>`,
  ring: () =>
    round(
      svg`<circle class="ml-faint" r="45"/><circle class="ml-ring" r="45" pathLength="100" transform="rotate(-90)"/>`,
    ),
  arc: () => round(svg`<path d="M-39 22.5A45 45 0 1 1 39 22.5"/><circle class="ml-needle" cy="-45" r="7.5"/>`),
  spinner: () => {
    const spoke = (_: unknown, at: number): TemplateResult =>
      svg`<path d="M0-23V-44" transform="rotate(${-45 * at})" opacity=${Math.max(0.25, 1 - at * 0.17)}/>`;
    return round(Array.from({ length: 8 }, spoke), "ml-spinner");
  },
};

/** Shows how far along a value is, or that work is going on. */
export class MeterBox extends Box<MeterProps> {
  protected override measure(width: Proposed): Size {
    const { shape, length = SPINNER_SIZES[this.environment.get(controlSizeKey)] } = this.props;
    return { width: shape === "bar" || shape === "scale" ? (width ?? IDEAL_WIDTH) : length, height: length };
  }

  protected override propsChanged({ shape, length }: MeterProps): void {
    if (shape === this.props.shape && length === this.props.length) this.redraw();
    else this.invalidate();
  }

  override createElement(page: Page): HTMLElement {
    const element = createControlElement(page, "ml-meter", STYLE);
    element.role = this.props.role;
    element.ariaLabel = this.props.role === "meter" ? "Level" : "Progress";
    return element;
  }

  override draw(surface: Surface): void {
    const { shape, value, bounds, labelledBy } = this.props;
    const [lower, upper] = bounds;
    renderControl(surface, TEMPLATES[shape](), shape === "spinner" ? "gray" : "blue");
    if (labelledBy) surface.setAttribute("aria-labelledby", labelledBy);
    surface.setAttribute("aria-valuemin", String(lower));
    surface.setAttribute("aria-valuemax", String(upper));
    surface.setAttribute("aria-valuenow", value !== undefined && String(Math.min(upper, Math.max(lower, value))));
    surface.setStyle("--fill", tintPaint(this.environment).image?.(surface.width, surface.height));
    surface.animateStyle(FRACTION, [fractionOf(value ?? lower, bounds)]);
  }
}
