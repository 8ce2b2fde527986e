import type { Size } from "martlet/core";
import { WIDTHS } from "./symbols/data/widths.js";
import { EM, type Bounds } from "./symbols/picture.js";
import { sizedName, USUAL_WIDTH } from "./symbols/sizing.js";

/** A symbol's box, in symbol units. It follows from the name alone, so layout never waits for a picture. */
export function symbolWidth(name: string): number {
  const key = ` ${sizedName(name.slice(0, 100))} `;
  return WIDTHS.find(([, names]) => names.includes(key))?.[0] ?? USUAL_WIDTH;
}

/** The size of a symbol's box in points. Whole points keep its lines sharp. */
export function symbolSize(width: number, fontSize: number): Size {
  return { width: Math.round((width / EM) * fontSize), height: Math.round((USUAL_WIDTH / EM) * fontSize) };
}

/** The part of the symbol plane that a box shows at the font's size: x, y, width and height. */
export function naturalViewBox([left, top, right, bottom]: Bounds, size: Size, fontSize: number): number[] {
  // A slash or a badge may reach a little past a narrow box. Anything larger is shrunk.
  const room = Math.max(size.width, size.height) * (EM / fontSize) * 0.52;
  const unitsPerPoint = (EM / fontSize) * Math.max(1, Math.max(-left, -top, right, bottom) / room);
  return centredViewBox(0, 0, size.width * unitsPerPoint, size.height * unitsPerPoint);
}

/**
 * The same for a resizable symbol, whose ink fills the frame. The ideal size only approximates the ink's shape, so in
 * a frame of that shape the ink keeps its own proportions. Any other frame stretches it.
 */
export function resizedViewBox([left, top, right, bottom]: Bounds, size: Size, ideal: Size): number[] {
  let [width, height] = [right - left, bottom - top];
  // Frames are rounded to pixels, hence the tolerance.
  if (Math.abs(size.width - (size.height * ideal.width) / ideal.height) <= 1.5) {
    const unitsPerPoint = Math.max(width / size.width, height / size.height);
    [width, height] = [size.width * unitsPerPoint, size.height * unitsPerPoint];
  }
  return centredViewBox((left + right) / 2, (top + bottom) / 2, width, height);
}

function centredViewBox(x: number, y: number, width: number, height: number): number[] {
  return [x - width / 2, y - height / 2, width, height].map((value) => Math.round(value * 10) / 10);
}
