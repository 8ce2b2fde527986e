import { html, nothing } from "lit";
import { View, type Binding, type Content, type Page, type Size, type Surface } from "martlet/core";
import { Color } from "../../paint/color.js";
import { cssColor, fromHex, type RGBA } from "../../paint/rgba.js";
import { resolveColor } from "../../paint/style.js";
import type { TextContent } from "../../text/text.js";
import { labelOf, parseArguments, type LabelOptions } from "../shared/arguments.js";
import { BoundBox } from "../shared/bound-box.js";
import { checkBinding, control } from "../shared/control.js";
import { isEnabled } from "../shared/environment.js";
import { labelledRow, naming, type Naming } from "../shared/label.js";
import { createControlElement, renderControl } from "../shared/lit-element.js";
import { COVER, FOCUS_RING } from "../shared/look.js";

const SIZE = { width: 28, height: 28 };

const STYLE = `ml-color-well{border-radius:50%;forced-color-adjust:none}ml-color-well[data-disabled]{opacity:.45}
ml-color-well>span{position:absolute;inset:0;border-radius:50%}ml-color-well>input{${COVER}}
ml-color-well>.ml-hues{background:conic-gradient(#e5e349,#f2503c,#d53ee0,#5b5bf0,#3cc5f2,#5ce05c,#e5e349);
mask:radial-gradient(closest-side,#0000 10.5px,#000 11px)}
ml-color-well>.ml-swatch{inset:5px;box-shadow:inset 0 0 0 .5px #8e8e9380;
background:linear-gradient(var(--swatch) 0 0),linear-gradient(135deg,#000 50%,#fff 0) padding-box;border:.5px solid var(--swatch)}
ml-color-well:has(:focus-visible){${FOCUS_RING}}@media(hover:hover){ml-color-well:has(:enabled:hover){filter:brightness(.92)}}`;

interface WellProps extends Naming {
  readonly value: Binding<Color>;
  readonly supportsOpacity: boolean;
}

const hexOf = (bytes: readonly number[]): string =>
  `#${bytes.map((byte) => Math.round(byte).toString(16).padStart(2, "0")).join("")}`;

/** An input with `alpha` gives `color(srgb r g b / a)`, and any other gives hexadecimal. */
function parseColor(text: string): RGBA | undefined {
  if (text.startsWith("#")) return fromHex(text);
  const [red, green, blue, opacity = 1] = text.match(/\d*\.?\d+/g)?.map(Number) ?? [];
  return blue === undefined ? undefined : [red * 255, green * 255, blue * 255, opacity];
}

/** A native colour input over a swatch in a ring of hues. */
class ColorWellBox extends BoundBox<Color, WellProps> {
  protected override measure(): Size {
    return SIZE;
  }

  override createElement(page: Page): HTMLElement {
    return createControlElement(page, "ml-color-well", STYLE);
  }

  private editsOpacity(input: HTMLInputElement): boolean {
    return this.props.supportsOpacity && "alpha" in input;
  }

  private picked(input: HTMLInputElement): void {
    const color = parseColor(input.value);
    if (!color) return;
    const keepsOpacity = this.props.supportsOpacity && !this.editsOpacity(input);
    const opacity = keepsOpacity ? resolveColor(this.value, this.environment)[3] || 1 : color[3];
    this.write(Color({ red: color[0] / 255, green: color[1] / 255, blue: color[2] / 255, opacity }));
  }

  override draw(surface: Surface): void {
    const { id, labelledBy, supportsOpacity } = this.props;
    const template = html`<span class="ml-hues"></span><span class="ml-swatch"></span
      ><input
        type="color"
        id=${id}
        aria-labelledby=${labelledBy ?? nothing}
        ?alpha=${supportsOpacity}
        ?disabled=${!isEnabled(this.environment)}
        @input=${(event: Event) => this.picked(event.target as HTMLInputElement)}
      />`;
    renderControl(surface, template);
    const color = resolveColor(this.value, this.environment);
    const input = surface.element.lastElementChild as HTMLInputElement;
    const hex = hexOf(this.editsOpacity(input) ? [...color.slice(0, 3), color[3] * 255] : color.slice(0, 3));
    if (input.value !== hex) input.value = hex;
    surface.setStyle("--swatch", cssColor(color));
  }
}

/** Labelled arguments of `ColorPicker`. */
export interface ColorPickerOptions extends LabelOptions {
  /** The colour that it shows and sets. */
  readonly selection: Binding<Color>;
  /** By default true. Where the browser's picker has no opacity slider, the colour keeps the opacity that it had. */
  readonly supportsOpacity?: boolean;
}

const ColorPickerView = /* @__PURE__ */ control<ColorPickerOptions>("ColorPicker", (props, scope) => {
  const { label, supportsOpacity = true } = props;
  const value = checkBinding(props.selection, "ColorPicker's selection");
  return labelledRow(scope, label, new View(ColorWellBox, { ...naming(scope, label), value, supportsOpacity }));
});

/** A swatch that opens the browser's colour picker, at the end of a row that starts with the label. */
export function ColorPicker(title: TextContent, options: ColorPickerOptions): View;
export function ColorPicker(options: ColorPickerOptions, ...label: Content[]): View;
export function ColorPicker(...args: unknown[]): View {
  const parsed = parseArguments<ColorPickerOptions>(args);
  return ColorPickerView({ ...(parsed.options as ColorPickerOptions), label: labelOf(parsed, parsed.content) });
}
