// Real input for tests that run in the browser. The page is 800 × 600 and light until a test says otherwise.
import {
  emulateMedia as emulateInChromium,
  executeServerCommand,
  resetMouse,
  sendMouse,
  setViewport,
  type Media,
  type SendKeysPayload,
} from "@web/test-runner-commands";
import { composeInFirefox, inWindow, isFirefox, perform, touchInFirefox, wheelInFirefox } from "./firefox.js";

export { setViewport } from "@web/test-runner-commands";

type Point = { x: number; y: number };
/** A point in the viewport, or an element, which stands for its centre. */
export type Target = Element | Point;

/** Sends a Chrome DevTools Protocol command to this page. Firefox has none: use `skipInFirefox` first. */
export function cdp<Result = any>(method: string, params: object = {}): Promise<Result> {
  return executeServerCommand("cdp", { method, params });
}

/** Sets the user's preferences. Those left out go back to their defaults. */
export async function emulateMedia(media: Pick<Media, "colorScheme" | "reducedMotion">): Promise<void> {
  await (isFirefox ? executeServerCommand("set-media-preferences", media) : emulateInChromium(media));
}

export async function forceColors(forcedColors: "active" | "none"): Promise<void> {
  if (isFirefox) await executeServerCommand("set-media-preferences", { forcedColors });
  else await cdp("Emulation.setEmulatedMedia", { features: [{ name: "forced-colors", value: forcedColors }] });
}

/** Changes the pixel ratio alone, as a move to another monitor does. */
export async function setPixelRatio(deviceScaleFactor: number): Promise<void> {
  const viewport = { width: innerWidth, height: innerHeight, deviceScaleFactor };
  await setViewport(viewport);
  // Chromium's emulation changes the ratio without telling media queries, until something else has them evaluated.
  if (!isFirefox) for (const media of ["screen", ""]) await cdp("Emulation.setEmulatedMedia", { media });
  await until(() => devicePixelRatio === deviceScaleFactor);
}

/** Magnifies the page as a pinch does, or with 1 puts it back. */
export async function pinchPage(scale: number): Promise<void> {
  if (isFirefox) await inWindow("pinch", { scale: scale === 1 ? 0.01 : scale });
  else await cdp("Emulation.setPageScaleFactor", { pageScaleFactor: scale });
  await until(() => (scale === 1 ? visualViewport!.scale === 1 : visualViewport!.scale > 1));
}

/** A PNG, in base 64, of the top left of the viewport. */
export function screenshot(width: number, height: number): Promise<string> {
  return executeServerCommand("screenshot", { width, height });
}

/** Moves the page to an IANA time zone, or with no name back to the machine's. */
export async function setTimeZone(name?: string): Promise<void> {
  await executeServerCommand("set-time-zone", { name });
}

function pointOf(target: Target): Point {
  if (!(target instanceof Element)) return target;
  const { x, y, width, height } = target.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

function position(target: Target): [number, number] {
  const { x, y } = pointOf(target);
  return [Math.round(x), Math.round(y)];
}

let isMouseInUse = false;

/** Lets go of the mouse's buttons and moves it to the corner, if a test has used it. */
export async function releaseMouse(): Promise<void> {
  if (isMouseInUse) await resetMouse();
  isMouseInUse = false;
}

export function click(target: Target, button: "left" | "middle" | "right" = "left"): Promise<void> {
  isMouseInUse = true;
  return sendMouse({ type: "click", position: position(target), button });
}

export function hover(target: Target): Promise<void> {
  isMouseInUse = true;
  return sendMouse({ type: "move", position: position(target) });
}

export async function mouseDown(target: Target): Promise<void> {
  await hover(target);
  await sendMouse({ type: "down" });
}

export function mouseUp(): Promise<void> {
  return sendMouse({ type: "up" });
}

/** Both clicks are queued at once, so that a busy machine cannot pull them apart. */
export async function doubleClick(target: Target): Promise<void> {
  await hover(target);
  if (isFirefox) {
    const once = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
    const actions = [{ type: "pointerMove", ...pointOf(target) }, ...once, ...once];
    return perform({ type: "pointer", id: "double click", actions });
  }
  const send = (type: string, clickCount: number): Promise<unknown> =>
    cdp("Input.dispatchMouseEvent", { type, ...pointOf(target), button: "left", clickCount });
  await Promise.all([1, 2].flatMap((count) => [send("mousePressed", count), send("mouseReleased", count)]));
}

/** Evenly spaced points, of which the last is the end. */
function pointsAlong(from: Target, to: Target, steps: number): Point[] {
  const [start, end] = [pointOf(from), pointOf(to)];
  return Array.from({ length: steps }, (_, index) => ({
    x: start.x + ((end.x - start.x) * (index + 1)) / steps,
    y: start.y + ((end.y - start.y) * (index + 1)) / steps,
  }));
}

export async function drag(from: Target, to: Target, steps = 4): Promise<void> {
  const points = pointsAlong(from, to, steps);
  await mouseDown(from);
  for (const point of points) await hover(point);
  await mouseUp();
}

export async function wheel(target: Target, { x = 0, y = 0, control = false }): Promise<void> {
  if (isFirefox) return wheelInFirefox(pointOf(target), { x, y }, control);
  const modifiers = control ? 2 : 0;
  await cdp("Input.dispatchMouseEvent", { type: "mouseWheel", ...pointOf(target), deltaX: x, deltaY: y, modifiers });
}

/** One step of a touch. `fingers` lists those that are down, so it is empty for "touchEnd". */
export async function touch(
  type: "touchStart" | "touchMove" | "touchEnd" | "touchCancel",
  ...fingers: Target[]
): Promise<void> {
  if (isFirefox) return touchInFirefox(type, fingers.map(pointOf));
  const touchPoints = fingers.map((finger, id) => ({ ...pointOf(finger), id }));
  await cdp("Input.dispatchTouchEvent", { type, touchPoints });
}

/** Moves a finger that is already down. */
export async function slide(from: Target, to: Target, steps = 4): Promise<void> {
  for (const point of pointsAlong(from, to, steps)) await touch("touchMove", point);
}

export async function swipe(from: Target, to: Target, steps = 4): Promise<void> {
  await touch("touchStart", from);
  await slide(from, to, steps);
  await touch("touchEnd");
}

/** Resolves once every timer that the page has set so far, for up to this long, has fired. Timers keep their order. */
export function outlastTimers(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Starts a press, and keeps it still for longer than a long press takes from when the page hears of it. */
export async function holdStill(start: () => Promise<void>): Promise<void> {
  const heard = new Promise((resolve) => addEventListener("pointerdown", resolve, { capture: true, once: true }));
  await start();
  await heard;
  await outlastTimers(600);
}

export async function sendKeys(action: SendKeysPayload): Promise<void> {
  // Puppeteer knows the space bar as "Space" only in Chromium.
  const keys = Object.entries(action).map(([kind, key]) => [kind, kind !== "type" && key === "Space" ? " " : key]);
  await executeServerCommand("send-keys", Object.fromEntries(keys));
}

/** Presses a key or a chord: "Enter", "Shift+Tab". */
export async function press(chord: string): Promise<void> {
  const keys = chord.split(/\+(?=.)/);
  for (const key of keys) await sendKeys({ down: key });
  for (const key of keys.reverse()) await sendKeys({ up: key });
}

/** Presses a key that the browser's own parts hear first, such as an open list of options. */
export function pressInBrowser(key: string): Promise<void> {
  return isFirefox ? inWindow("press", { key }) : press(key);
}

/** Has an input method show text that is not yet confirmed. */
export async function compose(text: string): Promise<void> {
  if (isFirefox) await composeInFirefox(text);
  else await cdp("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
}

/** Presses a key that the input method takes for itself. */
export async function pressWhileComposing(key: string): Promise<void> {
  if (isFirefox) await inWindow("press", { key });
  else await cdp("Input.dispatchKeyEvent", { type: "rawKeyDown", key, code: key, windowsVirtualKeyCode: 229 });
}

/** Has an input method insert text, in place of any that it was composing. */
export async function insertText(text: string): Promise<void> {
  await (isFirefox ? inWindow("commit", { text }) : cdp("Input.insertText", { text }));
}

export function type(text: string): Promise<void> {
  return sendKeys({ type: text });
}

export function nextFrame(): Promise<number> {
  return new Promise((resolve) => requestAnimationFrame(resolve));
}

/** Resolves with the condition's first truthy result, checking once a frame. */
export async function until<T>(condition: () => T): Promise<NonNullable<T>> {
  const deadline = performance.now() + 15_000;
  for (;;) {
    const result = condition();
    if (result) return result;
    if (performance.now() > deadline) throw new Error(`Never became true: ${condition.toString()}`);
    await nextFrame();
  }
}
