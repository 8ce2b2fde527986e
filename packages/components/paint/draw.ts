import { systemKeys, type Environment, type StyleChannel, type Surface } from "martlet/core";
import { short } from "../common/numbers.js";
import type { Paint } from "./paint.js";
import { cssColor, premultiplied, unpremultiplied } from "./rgba.js";
import { foregroundPaint, resolveColor, type ShapeStyle } from "./style.js";

/** A CSS property that holds one colour. Write it with `surface.animateStyle(channel, paint.numbers)`. */
/* @__NO_SIDE_EFFECTS__ */
export function colorChannel(property: string): StyleChannel {
  // Neighbouring elements mostly have the same colour.
  let last: readonly number[] = [];
  let css = "";
  return {
    property,
    css(value: readonly number[]): string {
      if (value[0] !== last[0] || value[1] !== last[1] || value[2] !== last[2] || value[3] !== last[3]) {
        last = [...value];
        css = cssColor(unpremultiplied(value));
      }
      return css;
    },
  };
}

const BACKGROUND = /* @__PURE__ */ colorChannel("background-color");
const TEXT = /* @__PURE__ */ colorChannel("color");
const CLEAR = [0, 0, 0, 0];

/** A style as one CSS colour. */
export function cssColorOf(style: ShapeStyle, environment: Environment): string {
  return cssColor(resolveColor(style, environment));
}

/** The paint to draw now: under an animation, one on its way to `paint`. */
export function animatedPaint(surface: Surface, key: string, paint: Paint): Paint {
  const target = paint.numbers;
  // Gradients with different numbers of stops have no path between them, so each count has a key of its own.
  const now = surface.animated(key + target.length, target);
  return now === target ? paint : paint.withNumbers(now);
}

/** The value of `backdrop-filter` for a material. */
export function backdropOf({ blur }: Paint): string | undefined {
  return blur ? `blur(${short(blur)}px) saturate(1.8)` : undefined;
}

function gradientOf(surface: Surface, paint: Paint): string | undefined {
  if (!paint.image) return undefined;
  const { width, height } = surface;
  return animatedPaint(surface, "gradient", paint).image!(width, height);
}

/** Fills a box's element with any paint. Call it from `draw`; it animates. */
export function paintBackground(surface: Surface, paint: Paint): void {
  surface.animateStyle(BACKGROUND, paint.image ? CLEAR : paint.numbers);
  surface.setStyle("background-image", gradientOf(surface, paint));
  surface.setStyle("backdrop-filter", backdropOf(paint));
}

/** Colours the text in a box's element, by default with the foreground style. Call it from `draw`; it animates. */
export function paintText(surface: Surface, environment: Environment, paint = foregroundPaint(environment)): void {
  // Under forced colours the browser drops the gradient, which would leave the text clear.
  const isGradient = paint.image && !environment.get(systemKeys.accessibilityDifferentiateWithoutColor);
  surface.animateStyle(TEXT, paint.image ? premultiplied(paint.color) : paint.numbers);
  surface.setStyle("background-image", isGradient ? gradientOf(surface, paint) : undefined);
  surface.setStyle("background-clip", isGradient ? "text" : undefined);
  surface.setStyle("-webkit-text-fill-color", isGradient ? "transparent" : undefined);
}
