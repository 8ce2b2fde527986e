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

/** Ends the running test as skipped. In an `after` hook there is nothing to undo, so it only returns. */
export function skip(): void {
  if (!(running instanceof Mocha.Hook && running.title.startsWith('"after'))) running.skip();
}

/** Skips the test in Firefox. The reason is for the reader: something that its driver or the browser cannot do. */
export function skipInFirefox(_reason: string): void {
  if (isFirefox) skip();
}

/** Where an edge or a baseline is painted. Firefox reports them before it snaps them to device pixels. */
export function painted(position: number): number {
  return isFirefox ? Math.round(position * devicePixelRatio) / devicePixelRatio : position;
}

/** Performs WebDriver action sequences, side by side. */
export async function perform(...actions: object[]): Promise<void> {
  await executeServerCommand("perform-actions", { actions });
}

const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });

export function wheelInFirefox(point: Point, delta: Point): Promise<void> {
  const scroll = { type: "scroll", ...rounded(point), deltaX: Math.round(delta.x), deltaY: Math.round(delta.y) };
  return perform({ type: "wheel", id: "wheel", actions: [scroll] });
}

let fingersDown = 0;
if (isFirefox) afterEach(() => (fingersDown > 0 ? touchInFirefox("touchEnd", []) : undefined));

export async function touchInFirefox(type: string, points: Point[]): Promise<void> {
  const before = fingersDown;
  // A touch is aimed at what was last laid out.
  if (before === 0) await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  fingersDown = points.length;
  const fingers = Array.from({ length: Math.max(before, points.length) }, (_, index) => ({
    type: "pointer",
    id: `finger ${index}`,
    parameters: { pointerType: "touch" },
    actions: points[index]
      ? [
          { type: "pointerMove", ...rounded(points[index]) },
          ...(index < before ? [] : [{ type: "pointerDown", button: 0 }]),
        ]
      : [{ type: "pointerUp", button: 0 }],
  }));
  await perform(...fingers);
  // WebDriver can only lift a finger, not cancel it.
  if (type === "touchCancel") skip();
}
