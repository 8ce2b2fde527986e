import { attachGesture } from "martlet/core";
import { cdp, hover, pointOf, resetMouse, sendMouse, touch } from "../../support/browser.js";
import { isFirefox, perform } from "../../support/firefox.js";

export const log: unknown[] = [];
const cleanups: (() => void)[] = [];

afterEach(async () => {
  await resetMouse();
  for (const cleanup of cleanups.splice(0)) cleanup();
  log.length = 0;
});

export function box(tag = "div", parent: Element = document.body, size = 300, style = {}) {
  const element = parent.appendChild(document.createElement(tag));
  Object.assign(element.style, { position: "absolute", left: "0", top: "0", width: `${size}px`, height: `${size}px` });
  Object.assign(element.style, style);
  cleanups.push(() => element.remove());
  return element;
}

export function attach(element, gesture, more = {}) {
  const attachment = attachGesture(element, { gesture, ...more });
  cleanups.push(() => attachment.detach());
  return attachment;
}

export const note = (entry) => () => void log.push(entry);

export async function mouseDown(target) {
  await hover(target);
  await sendMouse({ type: "down" });
}

export const mouseUp = () => sendMouse({ type: "up" });

/** Both clicks are queued at once, so that a busy machine cannot pull them apart. */
export async function doubleClick(target) {
  await hover(target);
  if (isFirefox) {
    const click = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
    const actions = [{ type: "pointerMove", ...pointOf(target) }, ...click, ...click];
    return perform({ type: "pointer", id: "double click", actions });
  }
  const send = (type, clickCount) =>
    cdp("Input.dispatchMouseEvent", { type, ...pointOf(target), button: "left", clickCount });
  await Promise.all([1, 2].flatMap((count) => [send("mousePressed", count), send("mouseReleased", count)]));
}

export async function slide(from, to) {
  for (let step = 1; step <= 4; step++) {
    await touch("touchMove", { x: from.x + ((to.x - from.x) * step) / 4, y: from.y + ((to.y - from.y) * step) / 4 });
  }
}

export async function swipe(from, to) {
  await touch("touchStart", from);
  await slide(from, to);
  await touch("touchEnd");
}
