// Reads back what the browser really shows.
import { expect } from "chai";
import { settled } from "martlet/testing";
import { screenshot } from "./browser.js";

export class Pixels {
  readonly image: ImageData;

  constructor(source: ImageBitmap | HTMLCanvasElement) {
    const context = new OffscreenCanvas(source.width, source.height).getContext("2d")!;
    context.drawImage(source, 0, 0);
    this.image = context.getImageData(0, 0, source.width, source.height);
  }

  at(x: number, y: number): number[] {
    const start = (y * this.image.width + x) * 4;
    return [...this.image.data.slice(start, start + 4)];
  }

  /** Checks as many channels as `color` has. */
  expect(x: number, y: number, color: number[], tolerance = 4): this {
    const actual = this.at(x, y);
    const isNear = color.every((channel, index) => Math.abs(channel - actual[index]) <= tolerance);
    expect(isNear, `(${x}, ${y}) is ${actual.join()}, not ${color.join()}`).to.equal(true);
    return this;
  }

  /** The box of the pixels that pass a test, and how many do. */
  find(test: (pixel: number[]) => boolean) {
    const found = { left: Infinity, top: Infinity, right: -1, bottom: -1, count: 0 };
    for (let y = 0; y < this.image.height; y++) {
      for (let x = 0; x < this.image.width; x++) {
        if (!test(this.at(x, y))) continue;
        found.left = Math.min(found.left, x);
        found.top = Math.min(found.top, y);
        found.right = Math.max(found.right, x + 1);
        found.bottom = y + 1;
        found.count++;
      }
    }
    return found;
  }
}

export async function screen(width = 100, height = 100): Promise<Pixels> {
  await settled();
  const data = await screenshot(width, height);
  return new Pixels(await createImageBitmap(new Blob([Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))])));
}

export const RED = [255, 0, 0];
export const GREEN = [0, 255, 0];
export const BLUE = [0, 0, 255];
export const WHITE = [255, 255, 255];
export const BLACK = [0, 0, 0];

export const isRed = ([red, green]: number[]): boolean => red > 200 && green < 128;
