import { extendView, radiansOf, wrap, type AngleLike, type StyleChannel, type Surface, type View } from "martlet/core";
import { finite } from "../common/checked-arguments.js";
import { svgElement, uniqueId } from "../common/elements.js";
import { short } from "../common/numbers.js";
import { Color, type ColorLike } from "../paint/color.js";
import { resolveColor } from "../paint/style.js";
import { SPILL_MARGIN } from "../shapes/shape-box.js";
import { EffectBox, type CanvasEffect } from "./effect-box.js";
import * as kinds from "./filters.js";

interface FilterProps {
  readonly kind: kinds.FilterKind;
  readonly values: readonly number[];
  /** Once resolved, it follows the other values. */
  readonly color?: ColorLike;
}

const channels = new Map<kinds.FilterKind, StyleChannel>();

function channelOf(kind: kinds.FilterKind): StyleChannel {
  if (!channels.has(kind)) channels.set(kind, { property: "filter", css: (values) => kind.css!(values, 1) });
  return channels.get(kind)!;
}

/** A filter that CSS has. */
export class FilterBox<Props extends FilterProps = FilterProps> extends EffectBox<Props> {
  override accepts(next: View): boolean {
    return (next.props as FilterProps).kind === this.props.kind;
  }

  protected get values(): readonly number[] {
    const { values, color } = this.props;
    return color ? [...values, ...resolveColor(color, this.environment)] : values;
  }

  override draw(surface: Surface): void {
    surface.animateStyle(channelOf(this.props.kind), this.values);
  }

  override canvasEffect(): CanvasEffect {
    return { filter: { kind: this.props.kind, values: this.values } };
  }
}

class BlurBox extends FilterBox {
  override draw(surface: Surface): void {
    super.draw(surface);
    if (this.props.values[0] * 2 > SPILL_MARGIN) surface.spill();
  }
}

/** A filter that only SVG has. Its definition lives inside the element, and so goes with it. */
class MatrixBox extends FilterBox {
  private matrix: Element | undefined;

  override draw(surface: Surface): void {
    this.matrix ??= defineFilter(surface);
    const weights = this.props.kind.matrix!(surface.animated("filter", this.values));
    this.matrix.setAttribute("values", weights.map(short).join(" "));
  }
}

function defineFilter(surface: Surface): Element {
  const svg = svgElement("svg", { "aria-hidden": "true" });
  // By default a filter works in linear light, and clips what lies a tenth outside the frame.
  const filter = svgElement("filter", { "color-interpolation-filters": "sRGB", x: -1, y: -1, width: 3, height: 3 });
  const matrix = svgElement("feColorMatrix");
  filter.id = uniqueId();
  Object.assign(svg.style, { position: "absolute", width: "0", height: "0" });
  filter.append(matrix);
  svg.append(filter);
  surface.element.append(svg);
  surface.setStyle("filter", `url(#${filter.id})`);
  return matrix;
}

function filtered(view: View, name: string, kind: kinds.FilterKind, amount: number, neutral = 0): View {
  return wrap(view, kind === kinds.BLUR ? BlurBox : FilterBox, { kind, values: [finite(amount, name, neutral)] });
}

declare module "martlet/core" {
  interface View {
    /** Blurs the view. With `opaque`, its edges stay sharp instead of fading out. */
    blur(options: { radius: number; opaque?: boolean }): View;
    /** Adds to each colour channel: -1 gives black, and 1 white. */
    brightness(amount: number): View;
    /** Spreads colours away from the middle grey: 1 leaves them, 0 gives grey, and a negative amount inverts. */
    contrast(amount: number): View;
    /** Multiplies the saturation: 0 gives greys. */
    saturation(amount: number): View;
    /** Takes colour away: 1 gives greys. */
    grayscale(amount: number): View;
    /** Turns every hue round the colour wheel. */
    hueRotation(angle: AngleLike): View;
    /** Inverts every colour. */
    colorInvert(): View;
    /** Multiplies every colour by this one. */
    colorMultiply(color: ColorLike): View;
    /** Draws black whose opacity is the view's brightness, for use in a mask. */
    luminanceToAlpha(): View;
  }
}

class OpaqueBlurBox extends FilterBox {
  // A pane in front blurs what it covers, and mirrors that at its edges instead of fading out.
  private pane: HTMLElement | undefined;

  override draw(surface: Surface): void {
    if (!this.pane) {
      this.pane = surface.element.appendChild(document.createElement("div"));
      Object.assign(this.pane.style, { position: "absolute", inset: "0", zIndex: "2147483647" });
      surface.setStyle("isolation", "isolate");
    }
    this.pane.style.backdropFilter = kinds.BLUR.css!(surface.animated("radius", this.values), 1);
  }
}

extendView({
  blur({ radius, opaque }): View {
    if (!opaque) return filtered(this, "blur's radius", kinds.BLUR, radius);
    return wrap(this, OpaqueBlurBox, { kind: kinds.BLUR, values: [finite(radius, "blur's radius")] });
  },
  brightness(amount): View {
    return filtered(this, "brightness", kinds.BRIGHTNESS, amount);
  },
  contrast(amount): View {
    return filtered(this, "contrast", kinds.CONTRAST, amount, 1);
  },
  saturation(amount): View {
    return filtered(this, "saturation", kinds.SATURATION, amount, 1);
  },
  grayscale(amount): View {
    return filtered(this, "grayscale", kinds.GRAYSCALE, amount);
  },
  hueRotation(angle): View {
    return filtered(this, "hueRotation", kinds.HUE_ROTATION, radiansOf(angle));
  },
  colorInvert(): View {
    return filtered(this, "colorInvert", kinds.INVERT, 1);
  },
  colorMultiply(color): View {
    return wrap(this, MatrixBox, { kind: kinds.MULTIPLY, values: [], color: Color(color) });
  },
  luminanceToAlpha(): View {
    return wrap(this, MatrixBox, { kind: kinds.LUMINANCE_TO_ALPHA, values: [] });
  },
});
