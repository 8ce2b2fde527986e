import { reportUncaught } from "../state/diagnostics.js";

/** Called once a frame with the clock's time in milliseconds. */
export type FrameCallback = (now: number) => void;

interface Alarm {
  readonly time: number;
  readonly action: () => void;
  handle?: ReturnType<typeof setTimeout>;
}

/** The length of a frame, in milliseconds. */
export const FRAME = 1000 / 60;
/** A long `advance` takes bigger steps, so that an hour of an endless animation does not take an hour. */
const MOST_STEPS = 600;
/** `setTimeout` fires at once for anything longer. */
export const LONGEST_TIMEOUT = 2 ** 31 - 1;

const callbacks = /* @__PURE__ */ new Set<FrameCallback>();
const alarms = /* @__PURE__ */ new Set<Alarm>();
const modeListeners = /* @__PURE__ */ new Set<() => void>();
let skew = 0;
let paused: { time: number; dateSkew: number } | undefined;
/** The time is read once a turn, so that all that one update starts is in step. */
let isHeld = false;
let latest = 0;
let isFrameRequested = false;

function contained(action: (now: number) => void, time: number): void {
  try {
    action(time);
  } catch (error) {
    reportUncaught(error);
  }
}

/** The time that all animation runs on, in milliseconds. It stands still while a test has paused it. */
export function clockTime(): number {
  if (paused) return paused.time;
  if (!isHeld) hold(performance.now());
  return latest;
}

function hold(pageTime: number): void {
  latest = Math.max(latest, pageTime + skew);
  isHeld = true;
  // Twice deferred, to outlast the update that this turn has asked for.
  queueMicrotask(() => queueMicrotask(() => (isHeld = false)));
}

/** A time of the running clock, on the document's timeline. */
export function timelineTime(time: number): number {
  return time - skew;
}

/** `Date.now()`, except that it follows the clock while that is paused. */
export function clockDate(): number {
  return paused ? paused.time + paused.dateSkew : Date.now();
}

/** Whether a test is driving the clock, so that nothing may be left to the browser's own timelines. */
export function isClockPaused(): boolean {
  return paused !== undefined;
}

/** Calls `listener` when the clock is paused, resumed or made to skip. */
export function onClockChange(listener: () => void): void {
  modeListeners.add(listener);
}

function runFrame(): void {
  const time = clockTime();
  // A copy: a callback that is added during a frame waits for the next.
  for (const callback of Array.from(callbacks)) if (callbacks.has(callback)) contained(callback, time);
}

function requestFrame(): void {
  if (isFrameRequested || paused || callbacks.size === 0) return;
  isFrameRequested = true;
  const frame = (frameTime = performance.now()): void => {
    isFrameRequested = false;
    if (paused) return;
    // The frame's own time, which is what the browser gives the animations that it runs.
    hold(frameTime);
    runFrame();
    requestFrame();
  };
  if (typeof requestAnimationFrame === "function") requestAnimationFrame(frame);
  else setTimeout(frame, FRAME);
}

/** Calls `callback` on every frame until the returned function is called. With no callbacks, no frames are asked for. */
export function onEveryFrame(callback: FrameCallback): () => void {
  callbacks.add(callback);
  requestFrame();
  return () => void callbacks.delete(callback);
}

function arm(alarm: Alarm): void {
  clearTimeout(alarm.handle);
  if (paused) return;
  const wait = alarm.time - (performance.now() + skew);
  const ring = (): void => (clockTime() < alarm.time ? arm(alarm) : sound(alarm));
  alarm.handle = setTimeout(ring, Math.min(Math.ceil(wait), LONGEST_TIMEOUT));
}

function sound(alarm: Alarm): void {
  if (alarms.delete(alarm)) contained(alarm.action, alarm.time);
}

/** Calls `action` when the clock reaches `time`, without asking for frames meanwhile. Returns a way to cancel. */
export function atClockTime(time: number, action: () => void): () => void {
  const alarm: Alarm = { time, action };
  if (time < Infinity) {
    alarms.add(alarm);
    arm(alarm);
  }
  return () => {
    alarms.delete(alarm);
    clearTimeout(alarm.handle);
  };
}

function changeMode(): void {
  isHeld = false;
  for (const alarm of alarms) arm(alarm);
  for (const listener of modeListeners) listener();
  requestFrame();
}

/** Stops the clock where it is. */
export function pauseClock(): void {
  if (paused) return;
  // Whole milliseconds add up exactly, so an animation of 1 s is over after two steps of 500.
  const time = Math.ceil(clockTime());
  paused = { time, dateSkew: Date.now() - time };
  changeMode();
}

/** Lets the clock run on from where it is. */
export function resumeClock(): void {
  if (!paused) return;
  skew = paused.time - performance.now();
  paused = undefined;
  changeMode();
}

/** Moves a paused clock on, frame by frame, stopping at each alarm. `flush` applies what each step has changed. */
export function advanceClock(milliseconds: number, flush: () => void): void {
  const clock = paused!;
  const end = clock.time + milliseconds;
  const step = Math.max(Math.ceil(FRAME), Math.ceil(milliseconds / MOST_STEPS));
  do {
    let next = callbacks.size > 0 ? Math.min(clock.time + step, end) : end;
    // An alarm that is already due costs a millisecond, so one that keeps setting itself cannot hang the loop.
    for (const { time } of alarms) next = Math.min(next, time > clock.time ? time : clock.time + 1);
    clock.time = next;
    runFrame();
    flush();
    const due = [...alarms].filter(({ time }) => time <= next + 1e-6).sort((a, b) => a.time - b.time);
    for (const alarm of due) sound(alarm);
    flush();
  } while (clock.time < end && paused === clock);
}
