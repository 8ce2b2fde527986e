import type { Vector } from "../render/motion.js";
import { INACTIVE, type ViewNode } from "../view/node.js";
import type { Animation } from "./animation.js";
import { Animator } from "./animator.js";
import { clockTime, isClockPaused, onClockChange, onEveryFrame } from "./clock.js";
import { composite, type AnimatedStyle } from "./compositor.js";
import type { Transaction } from "./transaction.js";

const playing = /* @__PURE__ */ new Set<Track>();
const scripted = /* @__PURE__ */ new Set<Track>();
const afterTracks = /* @__PURE__ */ new Set<() => void>();
let stopFrames: (() => void) | undefined;

const isShown = (track: Track): boolean => !(track.owner.flags & INACTIVE);

function frame(now: number): void {
  let isNeeded = false;
  for (const track of scripted) {
    if (now >= track.animator.end || track.owner.isDisposed) track.finish();
    else if (isShown(track)) track.show(track.animator.valueAt(now));
    // What repeats for ever on a covered screen must not keep the page awake.
    isNeeded ||= scripted.has(track) && (isShown(track) || track.animator.end < Infinity);
  }
  runAfterTracks();
  if (isNeeded) return;
  stopFrames?.();
  stopFrames = undefined;
}

function replayAll(): void {
  // A copy, since playing a track lists it anew.
  for (const track of Array.from(playing)) track.play();
  runAfterTracks();
}

/** Does something once, after every track has shown its value: a redraw that several of them need. */
export function onceAfterTracks(action: () => void): void {
  afterTracks.add(action);
}

function runAfterTracks(): void {
  for (const action of afterTracks) {
    afterTracks.delete(action);
    action();
  }
}

/** Ends the tracks of views that have gone, and wakes those of views that have come back. Call it after a commit. */
export function reviewTracks(): void {
  for (const track of playing) {
    if (track.owner.isDisposed) track.finish();
    else if (!stopFrames && isShown(track) && scripted.has(track)) stopFrames = onEveryFrame(frame);
  }
  runAfterTracks();
}

/** Shows an animator's numbers as time passes: through the compositor if it can, or else from script on each frame. */
export abstract class Track {
  /** The numbers and where they are headed. */
  readonly animator: Animator;
  private composited: globalThis.Animation[] | undefined;

  constructor(
    /** The view with which it ends. */
    readonly owner: ViewNode,
    from: Vector,
  ) {
    this.animator = new Animator(from);
  }

  /** Puts the numbers on the page. */
  abstract show(value: Vector): void;

  /** Called when it has shown its target for good. */
  protected abstract finished(): void;

  /** The styles that show it, if the compositor can run them all. */
  protected compositedStyles(): readonly AnimatedStyle[] | undefined {
    return undefined;
  }

  /** The numbers as they stand now. */
  get value(): Vector {
    return this.animator.valueAt(clockTime());
  }

  /** Heads for a target: with an animation if there is one, or else at once. Call {@link play} afterwards. */
  retarget(target: Vector, animation: Animation | undefined, transaction: Transaction | undefined): void {
    if (!animation) return this.animator.jumpChanged(target);
    const now = clockTime();
    const course = this.animator.animate(target, animation, now);
    if (course) transaction?.noteStarted(course, now);
  }

  /** Starts showing the animator, or starts again after it has changed. */
  play(): void {
    const now = clockTime();
    if (now >= this.animator.end) return this.finish();
    this.halt();
    playing.add(this);
    onClockChange(replayAll);
    const styles = isClockPaused() ? undefined : this.compositedStyles();
    this.composited = styles?.length ? composite(this.animator, styles, now) : undefined;
    if (this.composited) {
      this.composited[0].onfinish = () => {
        this.finish();
        runAfterTracks();
      };
      this.show(this.animator.target);
    } else {
      scripted.add(this);
      stopFrames ??= onEveryFrame(frame);
      this.show(this.animator.valueAt(now));
    }
  }

  /** Shows the target, and ends. */
  finish(): void {
    this.halt();
    this.animator.jump(this.animator.target);
    this.show(this.animator.target);
    this.finished();
  }

  /** Stops showing it, and leaves the animator as it is. */
  protected halt(): void {
    playing.delete(this);
    scripted.delete(this);
    for (const animation of this.composited ?? []) {
      animation.onfinish = null;
      animation.cancel();
    }
    this.composited = undefined;
  }
}
