import { html, nothing, type TemplateResult } from "lit";
import { atClockTime, Box, clockTime, type Page, type Size, type Surface } from "martlet/core";
import { isEnabled } from "../shared/environment.js";
import type { Naming } from "../shared/label.js";
import { createControlElement, renderControl } from "../shared/lit-element.js";
import { FILL, FOCUS_RING, UNSELECTABLE } from "../shared/look.js";

const SIZE = { width: 94, height: 32 };
const REPEAT_DELAY_MS = 500;
const REPEAT_MS = 100;

const STYLE = `ml-stepper{display:flex;border-radius:8px;background:${FILL};${UNSELECTABLE};-webkit-touch-callout:none}
ml-stepper::after{content:"";position:absolute;inset:7px calc(50% - .5px);background:#8e8e9359;pointer-events:none}
ml-stepper>button{all:unset;flex:1;display:grid;place-items:center;border-radius:8px;cursor:pointer;
color:light-dark(#000,#fff);touch-action:manipulation}
ml-stepper svg{width:16px;height:16px;stroke:currentColor;stroke-width:1.7;stroke-linecap:round}
ml-stepper>[aria-disabled="true"]{cursor:default}ml-stepper>[aria-disabled="true"]>svg{opacity:.25}
@media(hover:hover){ml-stepper>[aria-disabled="false"]:hover{background:${FILL}}}
ml-stepper>[aria-disabled="false"]:active{background:#78788052}ml-stepper>:focus-visible{${FOCUS_RING};outline-offset:0}
@media(forced-colors:active){ml-stepper{outline:1px solid}}`;

/** What a stepper's buttons are configured with. One that has no action is disabled. */
export interface StepperButtonsProps extends Naming {
  readonly decrement: (() => unknown) | undefined;
  readonly increment: (() => unknown) | undefined;
  readonly onEditingChanged: ((isEditing: boolean) => void) | undefined;
}

type Direction = "decrement" | "increment";

/** The minus and plus buttons. They repeat while they are held. */
export class StepperBox extends Box<StepperButtonsProps> {
  private cancelRepeat: (() => void) | undefined;
  private hasRepeated = false;
  private isEditing = false;

  protected override measure(): Size {
    return SIZE;
  }

  protected override propsChanged(): void {
    this.redraw();
  }

  override createElement(page: Page): HTMLElement {
    const element = createControlElement(page, "ml-stepper", STYLE);
    element.role = "group";
    element.addEventListener("keydown", (event) => {
      if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
      event.preventDefault();
      this.stepOnce(event.key === "ArrowUp" ? "increment" : "decrement");
    });
    return element;
  }

  override draw(surface: Surface): void {
    if (this.props.labelledBy) surface.setAttribute("aria-labelledby", this.props.labelledBy);
    const minus = this.button("decrement", "Decrement", "M1 8h14");
    renderControl(surface, html`${minus}${this.button("increment", "Increment", "M1 8h14M8 1v14")}`);
  }

  /** At a bound it is only `aria-disabled`, so that it keeps the keyboard's focus. */
  private button(direction: Direction, name: string, path: string): TemplateResult {
    const enabled = isEnabled(this.environment);
    const release = (): void => this.release();
    return html`<button
      type="button"
      aria-label=${name}
      aria-describedby=${this.props.labelledBy ?? nothing}
      aria-disabled=${String(!enabled || !this.props[direction])}
      ?disabled=${!enabled}
      @click=${(event: MouseEvent) => (this.hasRepeated && event.detail > 0) || this.stepOnce(direction)}
      @pointerdown=${(event: PointerEvent) => event.button === 0 && this.hold(direction)}
      @pointerup=${release}
      @pointercancel=${release}
      @pointerleave=${release}
      @contextmenu=${(event: Event) => this.cancelRepeat && event.preventDefault()}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>
    </button>`;
  }

  private step(direction: Direction): boolean {
    const action = isEnabled(this.environment) && this.props[direction];
    if (!action) return false;
    this.setEditing(true);
    this.run(action);
    return true;
  }

  private stepOnce(direction: Direction): void {
    this.step(direction);
    this.setEditing(false);
  }

  private hold(direction: Direction): void {
    const repeatAfter = (delay: number): void => {
      this.cancelRepeat = atClockTime(clockTime() + delay, () => {
        this.hasRepeated = true;
        if (this.step(direction)) repeatAfter(REPEAT_MS);
      });
    };
    this.release();
    this.hasRepeated = false;
    repeatAfter(REPEAT_DELAY_MS);
  }

  private release(): void {
    this.cancelRepeat?.();
    this.cancelRepeat = undefined;
    this.setEditing(false);
  }

  private setEditing(isEditing: boolean): void {
    if (isEditing !== this.isEditing) this.run(this.props.onEditingChanged, (this.isEditing = isEditing));
  }

  override dispose(): void {
    super.dispose();
    this.cancelRepeat?.();
  }
}
