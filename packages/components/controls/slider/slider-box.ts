import { html, nothing } from "lit";
import type { Binding, Page, Proposed, Size, Surface } from "martlet/core";
import { BoundBox } from "../shared/bound-box.js";
import { isEnabled } from "../shared/environment.js";
import type { Naming } from "../shared/label.js";
import { createControlElement, renderControl } from "../shared/lit-element.js";
import { COVER, FOCUS_RING, TRACK } from "../shared/look.js";
import { FRACTION, fractionOf, type Bounds } from "../shared/range.js";

const KNOB = 27;
const HEIGHT = 31;
const IDEAL_WIDTH = 150;

// The native thumb has the size of the drawn one, so that the two travel together.
const NATIVE_THUMB = `appearance:none;width:${KNOB}px;height:${HEIGHT}px;border:0`;
const STYLE = `ml-slider{--along:calc(var(--fraction)*(100% - ${KNOB}px))}ml-slider[data-disabled]{opacity:.45}
ml-slider>input{${COVER};touch-action:pan-y pinch-zoom}ml-slider>input:disabled{cursor:default}
ml-slider>input::-webkit-slider-thumb{${NATIVE_THUMB}}ml-slider>input::-moz-range-thumb{${NATIVE_THUMB}}
ml-slider>.ml-track{position:absolute;inset:13.5px 0;border-radius:2px;overflow:hidden;background:${TRACK}}
ml-slider>.ml-track::before{content:"";display:block;height:100%;width:calc(var(--along) + ${KNOB / 2}px);background:var(--tint)}
ml-slider>.ml-knob{position:absolute;top:2px;inset-inline-start:var(--along);width:${KNOB}px;height:${KNOB}px;
border-radius:50%;background:#fff;box-shadow:0 0 0 .5px #0000000f,0 .5px 4px #0000001f,0 4px 10px #0000001f}
@media(hover:hover){ml-slider:has(:enabled:hover)>.ml-knob{box-shadow:0 0 0 .5px #0002,0 .5px 4px #0003,0 4px 12px #0003}}
ml-slider:has(:focus-visible)>.ml-knob{${FOCUS_RING}}
@media(prefers-contrast:more){ml-slider>.ml-track{background:#8e8e93}ml-slider>.ml-knob{border:1px solid #6c6c70;box-sizing:border-box}}
@media(forced-colors:active){ml-slider>span{forced-color-adjust:none;--tint:Highlight}
ml-slider>.ml-track{background:GrayText}ml-slider>.ml-knob{background:CanvasText}}`;

/** What a slider's track is configured with. */
export interface TrackProps extends Naming {
  readonly value: Binding<number>;
  /** None if they were invalid. */
  readonly bounds: Bounds | undefined;
  readonly step: number | undefined;
  readonly onEditingChanged: ((isEditing: boolean) => void) | undefined;
}

/** A native range input over a drawn track and knob. */
export class SliderBox extends BoundBox<number, TrackProps> {
  private editor: "pointer" | "keys" | undefined;

  protected override measure(width: Proposed): Size {
    return { width: Math.max(KNOB, width ?? IDEAL_WIDTH), height: HEIGHT };
  }

  protected override propsChanged(): void {
    this.redraw();
  }

  protected override read(): number {
    const value = super.read();
    if (!Number.isFinite(value))
      this.report("invalid-value", `Slider's value is ${value}. Bind it to a finite number.`);
    return value;
  }

  override createElement(page: Page): HTMLElement {
    return createControlElement(page, "ml-slider", STYLE);
  }

  override draw(surface: Surface): void {
    const { id, labelledBy, step, bounds } = this.props;
    const [lower, upper] = bounds ?? [0, 1];
    const template = html`<span class="ml-track"></span><span class="ml-knob"></span
      ><input
        type="range"
        id=${id}
        aria-labelledby=${labelledBy ?? nothing}
        min=${lower}
        max=${upper}
        step=${step ?? "any"}
        ?disabled=${!bounds || !isEnabled(this.environment)}
        @pointerdown=${this}
        @pointerup=${this}
        @pointercancel=${this}
        @input=${this}
        @change=${this}
        @blur=${this}
      />`;
    renderControl(surface, template);
    const input = surface.element.lastElementChild as HTMLInputElement;
    const value = Number.isFinite(this.value) ? this.value : lower;
    if (input.valueAsNumber !== value) input.value = String(value);
    surface.animateStyle(FRACTION, [fractionOf(value, [lower, upper])]);
  }

  /** @internal */
  handleEvent(event: Event): void {
    const input = event.target as HTMLInputElement;
    if (event.type === "pointerdown") {
      if ((event as PointerEvent).button === 0 && !input.disabled) this.setEditor("pointer");
    } else if (event.type === "input") {
      this.setEditor(this.editor ?? "keys");
      this.write(input.valueAsNumber);
    } else if (event.type !== "change" || this.editor === "keys") {
      this.setEditor(undefined);
    }
  }

  private setEditor(editor: SliderBox["editor"]): void {
    const changes = !editor !== !this.editor;
    this.editor = editor;
    if (changes) this.run(this.props.onEditingChanged, !!editor);
  }

  override dispose(): void {
    super.dispose();
    if (this.editor) this.host.addEffect("disappear", () => this.setEditor(undefined));
  }
}
