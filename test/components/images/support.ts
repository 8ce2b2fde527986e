import { mount } from "martlet";
import { settled } from "martlet/testing";

const shown = [];

/** Mounts a view in a 300 by 300 host, which goes after the test. */
export function show(view, options?) {
  const host = document.body.appendChild(document.createElement("div"));
  Object.assign(host.style, { width: "300px", height: "300px" });
  shown.push([mount(view, host, options), host]);
  return host;
}

export async function showSettled(view) {
  const host = show(view);
  await settled();
  return host;
}

export const warnings = [];
const { warn } = console;

beforeEach(() => {
  warnings.length = 0;
  console.warn = (message) => warnings.push(message);
});

afterEach(() => {
  console.warn = warn;
  for (const [app, host] of shown.splice(0)) {
    app.unmount();
    host.remove();
  }
});

export function sizeOf(element) {
  const { width, height } = element.getBoundingClientRect();
  return [width, height];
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
