import { clamp } from "../common/numbers.js";

/** A colour as it is drawn: sRGB red, green and blue from 0 to 255, and opacity from 0 to 1. */
export type RGBA = readonly [red: number, green: number, blue: number, opacity: number];

/** A colour as CSS. Any numbers give a valid colour, such as those of a spring that overshoots. */
export function cssColor(color: readonly number[]): string {
  const red = Math.round(clamp(color[0], 0, 255));
  const green = Math.round(clamp(color[1], 0, 255));
  const blue = Math.round(clamp(color[2], 0, 255));
  const opacity = clamp(color[3], 0, 1);
  return opacity === 1
    ? `rgb(${red},${green},${blue})`
    : `rgba(${red},${green},${blue},${Math.round(opacity * 1000) / 1000})`;
}

/** The colour with its opacity multiplied. */
export function fade(color: RGBA, opacity: number): RGBA {
  return opacity === 1 ? color : [color[0], color[1], color[2], clamp(color[3] * opacity, 0, 1)];
}

/** A blend that is `from` at 0 and `to` at 1. It is weighted by opacity, so that mixing with clear does not darken. */
export function mixColors(from: RGBA, to: RGBA, amount: number): RGBA {
  const opacity = from[3] + (to[3] - from[3]) * amount;
  const weight = opacity === 0 ? amount : (to[3] * amount) / opacity;
  const channel = (index: number): number => from[index] + (to[index] - from[index]) * weight;
  return [channel(0), channel(1), channel(2), opacity];
}

/** A colour as numbers that can be interpolated: weighted by opacity, so that fading in from clear is not dark. */
export function premultiplied(color: RGBA): readonly number[] {
  const opacity = color[3];
  return opacity === 1 ? color : [color[0] * opacity, color[1] * opacity, color[2] * opacity, opacity];
}

/** The inverse of {@link premultiplied}. */
export function unpremultiplied([red, green, blue, opacity]: readonly number[]): RGBA {
  return opacity > 0 ? [red / opacity, green / opacity, blue / opacity, opacity] : [0, 0, 0, 0];
}

/** Hue, saturation and brightness, each from 0 to 1, as a colour. The hue wraps round. */
export function fromHSB(hue: number, saturation: number, brightness: number, opacity: number): RGBA {
  const sector = (hue - Math.floor(hue)) * 6;
  const channel = (offset: number): number => {
    const k = (offset + sector) % 6;
    return 255 * brightness * (1 - saturation * clamp(Math.min(k, 4 - k), 0, 1));
  };
  return [channel(5), channel(3), channel(1), opacity];
}

/** Reads `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`. */
export function fromHex(text: string): RGBA | undefined {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) return undefined;
  const digits = text.length > 5 ? text.slice(1) : text.slice(1).replace(/./g, "$&$&");
  const byte = (index: number): number => parseInt(digits.slice(index * 2, index * 2 + 2) || "ff", 16);
  return [byte(0), byte(1), byte(2), byte(3) / 255];
}

function luminance(color: RGBA): number {
  const linear = (byte: number): number => (byte <= 10.31 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(color[0]) + 0.7152 * linear(color[1]) + 0.0722 * linear(color[2]);
}

/** WCAG's contrast ratio, from 1 to 21, of a colour drawn on an opaque background. */
export function contrastRatio(color: RGBA, background: RGBA): number {
  const front = luminance(mixColors(background, [color[0], color[1], color[2], 1], color[3])) + 0.05;
  const back = luminance(background) + 0.05;
  return Math.max(front / back, back / front);
}
