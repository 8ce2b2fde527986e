import { settled } from "martlet/testing";
import { sizeOf } from "../../support/elements.js";
import { showInCorner } from "../../support/stage.js";

/** Shows a view in a room of 300 by 300, and returns the element that holds it. */
export const showAtOnce = (view) => showInCorner(view, 300, 300);

export async function showSettled(view) {
  const host = showAtOnce(view);
  await settled();
  return host;
}

/** The URL of a new picture, red on the left and clear on the right. */
export async function halfRed(width, height) {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext("2d");
  context.fillStyle = "#f00";
  context.fillRect(0, 0, width / 2, height);
  return URL.createObjectURL(await canvas.convertToBlob());
}

/** The colour of a canvas at fractions of its size. */
export function pixelAt(canvas, x, y) {
  return [...canvas.getContext("2d").getImageData(x * canvas.width, y * canvas.height, 1, 1).data];
}

/** The URL of a picture that cannot be decoded. */
export const BROKEN = "data:image/png;base64,AAAA";

export const frameOf = (host) => sizeOf(host.querySelector("ml-image"));
