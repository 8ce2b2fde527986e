import { html, type TemplateResult } from "lit";
import type { Environment, Placer, Proposed, Size, Surface } from "martlet/core";
import { automaticLabelStyleKey } from "../../text/label-layout.js";
import { fontKey, lineLimitKey, minimumScaleKey, weightKey } from "../../text/text-environment.js";
import { withTypeUpTo } from "../../text/type-limit.js";
import { Knob } from "../shared/knob.js";
import { FILL, FOCUS_RING } from "../shared/look.js";
import { RadioGroupBox, type OptionLayout } from "./radio-box.js";

const PICKER = 'ml-picker[data-style="segmented"]';
const STYLE = `${PICKER}{border-radius:9px;background:${FILL}}
${PICKER}>.ml-thumb{position:absolute;top:2px;bottom:2px;width:calc(100%/var(--count) - 4px);border-radius:7px;
inset-inline-start:calc(var(--index)*100%/var(--count) + 2px);background:light-dark(#fff,#636366);
box-shadow:0 0 0 .5px #0000000a,0 3px 8px #0000001f,0 3px 1px #0000000a}
${PICKER}:not(:has(:checked))>.ml-thumb{display:none}
${PICKER} .ml-option:not(:has(:checked))+:not(:has(:checked))::before{content:"";position:absolute;inset-block:9px;
inset-inline-start:-.5px;width:1px;background:#8e8e934d}
${PICKER} .ml-option:has(:focus-visible){${FOCUS_RING};outline-offset:-1px;border-radius:8px}
@media(hover:hover){${PICKER} .ml-option:has(:enabled:hover:not(:checked))>span{opacity:.65}}
@media(prefers-contrast:more){${PICKER}>.ml-thumb{outline:1px solid light-dark(#6c6c70,#d1d1d6)}}
@media(forced-colors:active){${PICKER}{outline:1px solid}${PICKER}>.ml-thumb{outline:2px solid Highlight}}`;

/** How a segment holds its views. */
export const SEGMENT: OptionLayout = { leading: 4, trailing: 4, down: 6, minHeight: 31, isCentred: true };

/** Options side by side in equal widths, with a thumb that slides to the selected one. */
export class SegmentedBox extends RadioGroupBox {
  private readonly thumb = new Knob("--index");

  protected override get look(): readonly [string, string] {
    return ["segmented", STYLE];
  }

  protected override optionEnvironment(environment: Environment): Environment {
    // Segments share one line, so larger text would only be cut shorter.
    return withTypeUpTo(environment, "xLarge")
      .with(minimumScaleKey, 0.7)
      .with(fontKey, "footnote")
      .with(weightKey, "medium")
      .with(lineLimitKey, 1)
      .with(automaticLabelStyleKey, "titleOnly");
  }

  protected override measure(width: Proposed): Size {
    const sizes = this.children.map((option) => option.sizeThatFits(undefined, undefined));
    const widest = sizes.reduce((most, size) => Math.max(most, size.width), 0);
    const height = sizes.reduce((most, size) => Math.max(most, size.height), SEGMENT.minHeight);
    return { width: width ?? (widest + 16) * sizes.length, height };
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    const segment = { width: size.width / this.children.length, height: size.height };
    this.children.forEach((option, at) => place(option, at * segment.width, 0, segment, segment.width, segment.height));
  }

  protected override template(): TemplateResult {
    return html`<span class="ml-thumb"></span><span class="ml-content"></span>`;
  }

  override draw(surface: Surface): void {
    super.draw(surface);
    surface.setStyle("--count", String(this.children.length || 1));
    const index = this.selectedIndex;
    if (index >= 0) this.thumb.moveTo(surface, index);
  }

  override dispose(): void {
    super.dispose();
    this.thumb.stop();
  }
}
