import { fieldAlong, gesturePath, ownersByElement } from "./candidates.js";
import { Contest, isSameCandidate, type Candidate, type GestureOwner } from "./contest.js";
import { isControl } from "./controls.js";
import { GestureNeeds } from "./gesture.js";
import { focusedElement, isComposing, isTextEntry } from "./keys.js";
import type { Pointer } from "./recognizer.js";
import { SharedListeners } from "./shared-listeners.js";
import { Trackpad } from "./trackpad.js";

const contests = /* @__PURE__ */ new Set<Contest>();
/** The latest press, kept until the click that the browser makes of it. */
let press: { contest: Contest; masksControl: boolean; byMouse: boolean; focused: Element | undefined } | undefined;
let releaseTimer: ReturnType<typeof setTimeout> | undefined;
/** A touch's click can follow its release by this many milliseconds. */
const CLICK_DELAY = 400;

const idleListeners = /* @__PURE__ */ new SharedListeners({ pointerdown: pointerDown }, { capture: true });
// These bubble, so that whatever is nearer to the target has the first say.
const activationListeners = /* @__PURE__ */ new SharedListeners({ keydown: keyDown, click: virtualClick });
const clickListener = /* @__PURE__ */ new SharedListeners({ click, mousedown: mouseDown }, { capture: true });
const contestListeners = /* @__PURE__ */ new SharedListeners(
  {
    pointermove: pointerMove,
    pointerup: pointerUp,
    pointercancel: (event) => contestOf(event)?.cancel(),
    blur: (event) => event.target === window && cancelGestures(),
    contextmenu: contextMenu,
    dragstart: dragStart,
    selectstart: (event) => preventFor(event, (contest) => contest.forbidsSelection),
  },
  { capture: true },
);
// `touch-action` is fixed before the finger lands, too early to tell a drag from a scroll. Browsers honour this
// listener only if it too was there before, so it stays for as long as any gesture follows movement.
const touchListener = /* @__PURE__ */ new SharedListeners({ touchmove: touchMove }, { capture: true, passive: false });
const trackpad = /* @__PURE__ */ new Trackpad((candidates) =>
  [...contests].some((contest) => contest.pointers.size > 0) ? undefined : open(candidates),
);

/** A gesture's hold on an element, from {@link attachGesture}. */
export class GestureAttachment {
  #needs = 0;
  #attached = true;

  constructor(
    private readonly element: HTMLElement,
    private readonly owner: GestureOwner,
  ) {
    const owners = ownersByElement.get(element);
    if (owners) owners.push(owner);
    else ownersByElement.set(element, [owner]);
    idleListeners.retain();
    this.update();
  }

  /** Call it after the owner's gesture has been turned on or off, or has become another kind. */
  update(): void {
    const gesture = this.#attached ? this.owner.gesture : undefined;
    const needs = gesture?.needs ?? 0;
    const changed = needs ^ this.#needs;
    this.#needs = needs;
    const { activation, movement, fingers } = GestureNeeds;
    if (changed & activation) activationListeners[needs & activation ? "retain" : "release"]();
    if (changed & movement) touchListener[needs & movement ? "retain" : "release"]();
    if (changed & fingers) trackpad.listen(this.element, (needs & fingers) !== 0);
    if (!gesture) for (const contest of contests) if (contest.has(this.owner)) contest.cancel(this.owner);
  }

  /** Removes the gesture, and cancels it if it is under way. */
  detach(): void {
    if (!this.#attached) return;
    this.#attached = false;
    const owners = ownersByElement.get(this.element)!;
    owners.splice(owners.indexOf(this.owner), 1);
    this.update();
    idleListeners.release();
  }
}

/**
 * Enters a gesture in the contest for every press on `element`. It costs one map entry: listeners are shared, and
 * recognizers are made when a pointer comes down. Native controls take part without being attached.
 * @example attachGesture(row, { gesture: DragGesture({ shouldBegin: ({ axis }) => axis === "horizontal" }).onChanged(slide) })
 */
export function attachGesture(element: HTMLElement, owner: GestureOwner): GestureAttachment {
  return new GestureAttachment(element, owner);
}

/** Cancels every gesture that is under way, as when a menu opens under the finger. */
export function cancelGestures(): void {
  const held = press?.contest.winner && press.contest.pointers.size > 0 ? press : undefined;
  for (const contest of contests) contest.cancel();
  if (!held || press !== held) return;
  // The finger may stay down for long, and its click must still be kept from the control under it.
  clearTimeout(releaseTimer);
  const waiting = new AbortController();
  const lifted = (): void => {
    waiting.abort();
    if (press === held) releaseTimer = setTimeout(() => setPress(undefined), CLICK_DELAY);
  };
  for (const type of ["pointerup", "pointercancel"]) {
    addEventListener(type, lifted, { capture: true, signal: waiting.signal });
  }
}

function open(candidates: Candidate[]): Contest {
  const contest = new Contest(candidates, close);
  contests.add(contest);
  contestListeners.retain();
  contest.enter();
  return contest;
}

function close(contest: Contest): void {
  if (!contests.delete(contest)) return;
  contestListeners.release();
  trackpad.forget(contest);
  if (press?.contest === contest) releaseTimer = setTimeout(() => setPress(undefined), CLICK_DELAY);
}

/** The click guard outlives the gesture's view, which the gesture itself may have removed from inside a link. */
function setPress(next: typeof press): void {
  clearTimeout(releaseTimer);
  if (next) clickListener.retain();
  if (press) clickListener.release();
  press = next;
}

function contestOf(event: PointerEvent): Contest | undefined {
  return [...contests].find((contest) => contest.pointers.has(event.pointerId));
}

function pointerOf(event: PointerEvent): Pointer {
  const target = event.composedPath()[0] as Element;
  return { id: event.pointerId, type: event.pointerType, x: event.clientX, y: event.clientY, target };
}

function pointerDown(event: PointerEvent): void {
  // A pointer cannot come down twice: its release was lost, as it is over a native menu.
  contestOf(event)?.cancel();
  setPress(undefined);
  if (event.button !== 0 || isOnScrollBar(event)) return;
  const path = gesturePath(event);
  const time = event.timeStamp;
  let contest = [...contests].find((other) => other.pointers.size > 0 && other.needs(GestureNeeds.fingers, path));
  if (!contest) {
    const { candidates, masksControl } = fieldAlong(path);
    for (const waiting of contests) {
      if (waiting.pointers.size > 0) continue;
      const earlier = waiting.candidates;
      if (earlier.length === candidates.length && earlier.every((one, i) => isSameCandidate(one, candidates[i]))) {
        contest = waiting;
        contest.enter();
      } else {
        waiting.feed({ type: "expire", time });
        waiting.cancel();
      }
    }
    const free = candidates.filter(({ owner }) => !owner || ![...contests].some((other) => other.has(owner)));
    for (const other of contests) if (other !== contest && other.pointers.size > 0) other.yieldTo(candidates);
    if (!contest && !masksControl && !free.some(({ owner }) => owner)) return;
    contest ??= open(free);
    setPress({ contest, masksControl, byMouse: event.pointerType === "mouse", focused: focusedElement() });
  }
  contest.feed({ type: "down", pointer: pointerOf(event), time });
}

function isOnScrollBar(event: PointerEvent): boolean {
  const target = event.composedPath()[0];
  if (event.pointerType !== "mouse" || !(target instanceof HTMLElement)) return false;
  const { offsetX, offsetY } = event;
  const outside = offsetX < 0 || offsetX > target.clientWidth || offsetY > target.clientHeight;
  return outside && /auto|scroll/.test(getComputedStyle(target).overflow);
}

function pointerMove(event: PointerEvent): void {
  const contest = contestOf(event);
  if (event.isTrusted && event.pointerType === "mouse" && event.buttons === 0) contest?.cancel();
  else contest?.feed({ type: "move", pointer: pointerOf(event), time: event.timeStamp });
}

function pointerUp(event: PointerEvent): void {
  contestOf(event)?.feed({ type: "up", pointer: pointerOf(event), time: event.timeStamp });
}

function touchMove(event: TouchEvent): void {
  if (event.cancelable && [...contests].some((contest) => contest.holdsTouch)) event.preventDefault();
}

function preventFor(event: Event, forbids: (contest: Contest) => boolean): void {
  if (isTextEntry(event.composedPath()[0])) return;
  if ([...contests].some((contest) => contest.pointers.size > 0 && forbids(contest))) event.preventDefault();
}

/** Links and images must not be dragged away from a gesture, but a view that asked to be draggable may. */
function dragStart(event: DragEvent): void {
  const asked = (event.composedPath()[0] as Element).closest?.('[draggable="true"]');
  if (asked && ![...contests].some(({ winner }) => winner?.owner)) return;
  preventFor(event, (contest) => contest.needs(GestureNeeds.movement));
}

/** Android answers a held finger with a menu, which would cancel the gesture that is using it. */
function contextMenu(event: MouseEvent): void {
  for (const contest of contests) {
    const byFinger = [...contest.pointers.values()].some(({ type }) => type !== "mouse");
    const isInUse = contest.winner?.owner || contest.hasHeld || contest.needs(GestureNeeds.hold);
    if (byFinger && isInUse) event.preventDefault();
    else contest.cancel();
  }
}

/** After a touch this event comes late, and would take back the focus that the tap's action has just moved. */
function mouseDown(event: MouseEvent): void {
  if (press && press.focused !== focusedElement()) event.preventDefault();
}

/** Keeps the click of a press from the controls that lost it. */
function click(event: MouseEvent): void {
  if (!press || event.detail === 0) return;
  const { contest, masksControl, byMouse } = press;
  setPress(undefined);
  const control = gesturePath(event).find(isControl);
  // A touch's click is aimed anew, and may land on something that the tap's action has just shown.
  if (!control && (byMouse || !contest.winner?.owner)) return;
  if (contest.controlIsWaiting) contest.withheldClick = control;
  else if (!masksControl && !contest.winner?.owner) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Screen readers and `element.click()` send a click with no press before it. */
function virtualClick(event: MouseEvent): void {
  if (event.detail === 0 && !event.defaultPrevented) activate(gesturePath(event), event);
}

function keyDown(event: KeyboardEvent): void {
  if (event.key !== "Enter" && event.key !== " ") return;
  if (event.defaultPrevented || isComposing(event) || event.ctrlKey || event.metaKey || event.altKey) return;
  const path = gesturePath(event);
  if (isControl(path[0]) || !(path[0] as Element).matches?.('[data-ml-gesture="tap"]')) return;
  event.preventDefault();
  if (!event.repeat) activate(path, event);
}

/** Fires the innermost tap along `path`, unless a control is nearer. */
function activate(path: EventTarget[], event: Event): void {
  for (const target of path) {
    if (isControl(target)) return;
    const owner = ownersByElement.get(target)?.find(({ gesture }) => (gesture?.needs ?? 0) & GestureNeeds.activation);
    if (!owner) continue;
    const contest = open([{ element: target as HTMLElement, owner }]);
    contest.feed({ type: "activate", time: event.timeStamp });
    return contest.cancel();
  }
}
