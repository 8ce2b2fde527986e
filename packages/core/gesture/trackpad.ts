import { fieldAlong, gesturePath } from "./candidates.js";
import type { Candidate, Contest } from "./contest.js";
import { GestureNeeds } from "./gesture.js";

/** Safari's own event for two fingers on a trackpad. */
interface SafariGestureEvent extends MouseEvent {
  readonly scale: number;
  readonly rotation: number;
}

/** A wheel has no end event, so a pinch is over after this many milliseconds of quiet. */
const QUIET = 200;
/** A mouse wheel's notch reports about 100, which would nearly treble the scale. */
const LARGEST_STEP = 25;
const EVENTS = ["wheel", "gesturestart", "gesturechange", "gestureend"];

/** Turns a trackpad's pinch into gesture input. It listens on single elements: elsewhere the page zooms as usual. */
export class Trackpad {
  #contest: Contest | undefined;
  #scale = 1;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** @param open Starts a contest, or declines because fingers on the screen already have one. */
  constructor(private readonly open: (candidates: Candidate[]) => Contest | undefined) {}

  listen(element: HTMLElement, listens: boolean): void {
    const method = listens ? "addEventListener" : "removeEventListener";
    for (const type of EVENTS) element[method](type, this, { passive: false });
  }

  handleEvent(event: WheelEvent | SafariGestureEvent): void {
    if (event.type === "gestureend") return this.#end();
    const isWheel = event instanceof WheelEvent;
    if (event.defaultPrevented || (isWheel && !event.ctrlKey)) return;
    if (!this.#contest) {
      const needs = isWheel ? GestureNeeds.zoom : GestureNeeds.fingers;
      const { candidates } = fieldAlong(gesturePath(event));
      const pinches = candidates.filter(({ owner }) => (owner?.gesture?.needs ?? 0) & needs);
      this.#contest = pinches.length > 0 ? this.open(pinches) : undefined;
      this.#scale = 1;
      if (!this.#contest) return;
    }
    event.preventDefault();
    let radians = 0;
    if (isWheel) {
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 16);
      this.#scale *= Math.exp(-Math.max(-LARGEST_STEP, Math.min(LARGEST_STEP, pixels)) / 100);
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#end(), QUIET);
    } else {
      this.#scale = event.scale;
      radians = (event.rotation * Math.PI) / 180;
    }
    const at = { x: event.clientX, y: event.clientY };
    this.#contest.feed({ type: "trackpad", at, scale: this.#scale, radians, time: event.timeStamp });
  }

  /** Forgets `contest`, which is over. */
  forget(contest: Contest): void {
    if (contest === this.#contest) this.#contest = undefined;
  }

  #end(): void {
    this.#contest?.feed({ type: "trackpadEnd", time: performance.now() });
    this.#contest?.cancel();
  }
}
