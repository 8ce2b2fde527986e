import type { Point } from "../layout/geometry.js";
import { MartletError } from "../state/diagnostics.js";
import { find, type Target } from "./find.js";
import { settled } from "./settled.js";

const nextFrame = (): Promise<number> => new Promise((resolve) => requestAnimationFrame(resolve));

/** A view that never stops moving is pressed where it is after this many frames. */
const MOST_FRAMES = 120;
const DRAG_STEPS = 10;
/** In milliseconds: longer than gestures look back for a velocity. */
const REST = 150;

function centerOf(element: Element): Point {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Where to press a view, once it is in sight and has stopped sliding. */
async function aimAt(target: Target): Promise<Point> {
  await settled();
  const element = find(target);
  let point = centerOf(element);
  for (let frame = 0, still = 0; frame < MOST_FRAMES && still < 2; frame++) {
    await nextFrame();
    const before = point;
    point = centerOf(element);
    still = before.x === point.x && before.y === point.y ? still + 1 : 0;
  }
  if (element.contains(document.elementFromPoint(point.x, point.y))) return point;
  element.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
  await nextFrame();
  await settled();
  return centerOf(element);
}

function elementAt({ x, y }: Point): Element {
  const element = document.elementFromPoint(x, y);
  if (element) return element;
  const remedy = "If it is sliding in under a paused clock, advance the clock first.";
  throw new MartletError("out-of-sight", `The view is at ${x}, ${y}, outside the window. ${remedy}`);
}

/** Answers whether the browser would go on to its own response. */
function send(element: Element, type: string, { x, y }: Point, details: PointerEventInit = {}): boolean {
  const place = { clientX: x, clientY: y, view: window, bubbles: true, cancelable: true, composed: true };
  const init = { ...place, pointerId: 1, pointerType: "mouse", isPrimary: true, ...details };
  return element.dispatchEvent(type.startsWith("mouse") ? new MouseEvent(type, init) : new PointerEvent(type, init));
}

function down(point: Point, count: number): Element {
  const element = elementAt(point);
  send(element, "pointerdown", point, { buttons: 1 });
  if (!send(element, "mousedown", point, { buttons: 1, detail: count })) return element;
  const focusable = element.closest<HTMLElement>("a[href],button,input,select,textarea,dialog,[tabindex]");
  if (focusable) focusable.focus({ preventScroll: true });
  else (document.activeElement as HTMLElement | null)?.blur();
  return element;
}

function up(pressed: Element, point: Point, count: number): void {
  const element = document.elementFromPoint(point.x, point.y) ?? document.documentElement;
  send(element, "pointerup", point);
  send(element, "mouseup", point, { detail: count });
  let common: Element | null = pressed;
  while (common && !common.contains(element)) common = common.parentElement;
  if (common && !common.closest("button:disabled")) send(common, "click", point, { detail: count });
}

/** Presses and releases at a view's centre, `count` times. Whatever lies on top there gets the press. */
export async function tap(target: Target, { count = 1 }: { readonly count?: number } = {}): Promise<void> {
  const point = await aimAt(target);
  for (let done = 1; done <= count; done++) up(down(point, done), point, done);
  await settled();
}

/** Presses at a view's centre, moves `by` a distance or `to` another view, and releases. */
export async function drag(
  target: Target,
  path: { readonly by: Partial<Point> } | { readonly to: Target },
): Promise<void> {
  const start = await aimAt(target);
  const end = "to" in path ? centerOf(find(path.to)) : { x: start.x + (path.by.x ?? 0), y: start.y + (path.by.y ?? 0) };
  const pressed = down(start, 1);
  for (let step = 1; step <= DRAG_STEPS; step++) {
    const part = step / DRAG_STEPS;
    const point = { x: start.x + (end.x - start.x) * part, y: start.y + (end.y - start.y) * part };
    send(document.elementFromPoint(point.x, point.y) ?? document.documentElement, "pointermove", point, { buttons: 1 });
    await nextFrame();
  }
  // The pointer rests before it lifts, so that the machine's speed cannot turn a drag into a flick.
  for (const since = performance.now(); performance.now() - since < REST;) await nextFrame();
  up(pressed, end, 1);
  await settled();
}

/** Scrolls the scroll view or list that a view is, or is in, `by` a distance. It stops at the ends. */
export async function scroll(target: Target, { by }: { readonly by: Partial<Point> }): Promise<void> {
  await settled();
  const element = find(target);
  const scrolls = (one: Element): boolean =>
    /auto|scroll/.test(getComputedStyle(one)[by.y ? "overflowY" : "overflowX"]);
  const around: Element[] = [];
  for (let outer: Element | null = element; outer; outer = outer.parentElement) around.push(outer);
  const scroller = [element, ...element.querySelectorAll("*"), ...around].find(scrolls);
  if (!scroller) {
    const remedy = "Pass a List or a ScrollView that scrolls along that axis, or a view inside one.";
    throw new MartletError("not-scrollable", `Nothing scrolls there. ${remedy}`);
  }
  const furthest = (distance = 0): number => Math.max(-1e9, Math.min(1e9, distance));
  scroller.scrollBy({ left: furthest(by.x), top: furthest(by.y), behavior: "instant" });
  // The browser reports a scroll with its next frame.
  await nextFrame();
  await settled();
}
