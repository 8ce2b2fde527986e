import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Binding, Page, Size, Surface } from "martlet/core";
import { cssColorOf } from "../../paint/draw.js";
import { BoundBox } from "../shared/bound-box.js";
import { isEnabled } from "../shared/environment.js";
import { Knob } from "../shared/knob.js";
import type { Naming } from "../shared/label.js";
import { createControlElement, renderControl } from "../shared/lit-element.js";
import { colorOn, COVER, FOCUS_RING, TRACK } from "../shared/look.js";

const STYLE = `ml-toggle{--along:clamp(0,var(--on),1)}ml-toggle>input{${COVER}}ml-toggle>span{position:absolute;inset:0}
ml-toggle[data-disabled]{opacity:.45}ml-toggle>input:disabled{cursor:default}
ml-toggle:has(:focus-visible)>span{${FOCUS_RING}}
ml-toggle>.ml-switch{border-radius:16px;background:color-mix(in srgb,var(--tint) calc(var(--along)*100%),${TRACK})}
ml-toggle>.ml-switch::after{content:"";position:absolute;top:2px;inset-inline-start:calc(2px + var(--on)*20px);
width:27px;height:27px;border-radius:50%;background:#fff;box-shadow:0 3px 8px #00000026,0 1px 1px #0000001f}
ml-toggle>.ml-checkbox{border-radius:6px;background:color-mix(in srgb,var(--tint) calc(var(--along)*100%),#0000);
box-shadow:inset 0 0 0 1.5px color-mix(in srgb,var(--tint) calc(var(--along)*100%),#8e8e93)}
ml-toggle>.ml-checkbox::after{content:"";position:absolute;left:7.5px;top:3.5px;width:5px;height:10px;box-sizing:content-box;
border:solid var(--mark);border-width:0 2px 2px 0;rotate:42deg;opacity:var(--on)}
@media(hover:hover){ml-toggle:has(:enabled:hover)>span{filter:brightness(.96)}}
@media(prefers-contrast:more){ml-toggle>.ml-switch{box-shadow:inset 0 0 0 1px light-dark(#6c6c70,#aeaeb2)}}
@media(forced-colors:active){ml-toggle>span{outline:1px solid}
ml-toggle>.ml-switch::after{forced-color-adjust:none;background:CanvasText}
ml-toggle:has(:checked)>.ml-switch::after{background:Highlight}}`;

const SIZES = { switch: { width: 51, height: 31 }, checkbox: { width: 22, height: 22 } };

/** What a switch or a checkbox is configured with. */
export interface SwitchProps extends Naming {
  readonly value: Binding<boolean>;
  readonly kind: keyof typeof SIZES;
}

/** A native checkbox, drawn as a switch or as a box with a tick. */
export class SwitchBox extends BoundBox<boolean, SwitchProps> {
  private readonly knob = new Knob("--on");

  protected override measure(): Size {
    return SIZES[this.props.kind];
  }

  override createElement(page: Page): HTMLElement {
    return createControlElement(page, "ml-toggle", STYLE);
  }

  override draw(surface: Surface): void {
    const { id, labelledBy, kind } = this.props;
    const template = html`<span class="ml-${kind}"></span
      ><input
        type="checkbox"
        id=${id}
        role=${kind === "switch" ? "switch" : nothing}
        aria-labelledby=${labelledBy ?? nothing}
        .checked=${live(!!this.value)}
        ?disabled=${!isEnabled(this.environment)}
        @change=${(event: Event) => this.write((event.target as HTMLInputElement).checked)}
      />`;
    renderControl(surface, template, kind === "switch" ? "green" : "blue");
    if (kind === "checkbox")
      surface.setStyle("--mark", cssColorOf(colorOn("tint", this.environment), this.environment));
    this.knob.moveTo(surface, this.value ? 1 : 0);
  }

  override dispose(): void {
    super.dispose();
    this.knob.stop();
  }
}
