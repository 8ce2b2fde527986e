import { mount } from "martlet";
import { settled } from "martlet/testing";

const shown = [];

afterEach(() => {
  for (const { app, host } of shown.splice(0)) {
    app.unmount();
    host.remove();
  }
});

/** Mounts a view in a box of its own until the test ends, and waits for its fonts. */
export async function show(view, { width = 400, height = 500 } = {}) {
  const host = document.createElement("div");
  Object.assign(host.style, { width: `${width}px`, height: `${height}px` });
  document.body.append(host);
  const errors = [];
  const app = mount(view, host, { onError: (error) => errors.push(error) });
  shown.push({ app, host });
  await settled();
  const texts = () => [...host.querySelectorAll("ml-text")];
  return { app, host, errors, texts, text: texts()[0] };
}

/** Where an element's letters are drawn, and on how many lines. */
export function ink(element) {
  const rects = [];
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (walker.nextNode()) {
    // Word by word, since the space at the end of a line hangs outside it.
    for (const { 0: word, index } of walker.currentNode.nodeValue.matchAll(/\S+/g)) {
      range.setStart(walker.currentNode, index);
      range.setEnd(walker.currentNode, index + word.length);
      rects.push(...[...range.getClientRects()].filter((rect) => rect.width > 0));
    }
  }
  const [left, top] = ["left", "top"].map((side) => Math.min(...rects.map((rect) => rect[side])));
  const [right, bottom] = ["right", "bottom"].map((side) => Math.max(...rects.map((rect) => rect[side])));
  const lines = new Set(rects.map((rect) => Math.round(rect.top))).size;
  return { left, top, right, bottom, width: right - left, lines };
}

/** The size that layout gave an element. */
export function frame(element) {
  return { width: parseFloat(element.style.width), height: parseFloat(element.style.height) };
}

/** The warnings that are logged while a function runs. */
export async function warningsOf(run) {
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    await run();
  } finally {
    console.warn = warn;
  }
  return warnings;
}
