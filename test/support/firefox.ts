// What the helpers of browser.ts do in Firefox, which is driven over WebDriver BiDi.
/// <reference types="mocha" />
import { executeServerCommand } from "@web/test-runner-commands";

type Point = { x: number; y: number };

export const isFirefox = navigator.userAgent.includes("Firefox/");

// Mocha tells only a test's own function which test is running.
let running: Mocha.Runnable;
if (isFirefox) {
  const { run } = Mocha.Runnable.prototype;
  Mocha.Runnable.prototype.run = function (done) {
    running = this;
    run.call(this, done);
  };
}

/** Skips the test in Firefox. The reason is for the reader: something that its driver cannot do. */
export function skipInFirefox(_reason: string): void {
  if (isFirefox) running.skip();
}

/** Where an edge or a baseline is painted. Firefox reports them before it snaps them to device pixels. */
export function painted(position: number): number {
  return isFirefox ? Math.round(position * devicePixelRatio) / devicePixelRatio : position;
}

/** Performs WebDriver action sequences, side by side. */
export async function perform(...actions: object[]): Promise<void> {
  await executeServerCommand("perform-actions", { actions });
}

const CONTROL_KEY = "\uE009";
const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });

export function wheelInFirefox(point: Point, delta: Point, control: boolean): Promise<void> {
  const scroll = { type: "scroll", ...rounded(point), deltaX: Math.round(delta.x), deltaY: Math.round(delta.y) };
  if (!control) return perform({ type: "wheel", id: "wheel", actions: [scroll] });
  const [pause, value] = [{ type: "pause" }, CONTROL_KEY];
  return perform(
    { type: "key", id: "wheel's keys", actions: [{ type: "keyDown", value }, pause, { type: "keyUp", value }] },
    { type: "wheel", id: "wheel", actions: [pause, scroll] },
  );
}

/** Calls a method of scripts/runner/firefox-window.js. */
export async function inWindow(method: string, argument: object): Promise<void> {
  await executeServerCommand("firefox-window", { method, argument });
}

let hasComposed = false;
// The input method outlives a field that is removed, and would go on taking keys.
if (isFirefox) afterEach(() => (hasComposed ? ((hasComposed = false), inWindow("cancelComposition", {})) : undefined));

export function composeInFirefox(text: string): Promise<void> {
  hasComposed = true;
  return inWindow("compose", { text });
}

let fingersDown: Point[] = [];
if (isFirefox) afterEach(() => (fingersDown.length > 0 ? touchInFirefox("touchCancel", []) : undefined));

export async function touchInFirefox(type: string, points: Point[]): Promise<void> {
  const before = fingersDown;
  // A touch is aimed at what was last painted.
  if (before.length === 0) await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  fingersDown = points;
  const lifted = type === "touchCancel" ? "TOUCH_CANCEL" : "TOUCH_REMOVE";
  const fingers = Array.from({ length: Math.max(before.length, points.length) }, (_, id) => ({
    id,
    state: points[id] ? "TOUCH_CONTACT" : lifted,
    ...(points[id] ?? before[id]),
  }));
  await inWindow("touch", { fingers });
}
