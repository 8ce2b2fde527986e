import type { Point, Rect } from "../layout/geometry.js";
import type { Vector } from "../render/motion.js";
import type { Surface } from "../render/surface.js";
import { clockTime } from "./clock.js";
import type { AnimatedStyle } from "./compositor.js";
import { frameTransactionFor, mayAnimate, reducesMotion } from "./scope.js";
import { SurfaceMotion } from "./surface-motion.js";
import { onceAfterTracks, Track } from "./track.js";
import type { Transaction } from "./transaction.js";
import { sameNumbers } from "./vector.js";

const FRAME = "@frame";
/** How far a row can stray from a run of a long stack before the run clips it. */
const RUN_MARGIN = 300;

const vectorOf = ({ x, y, width, height }: Rect): number[] => [x, y, width, height];

class FrameTrack extends Track {
  /** When it last set off. */
  startedAt = -1;
  resizes = false;

  constructor(
    private readonly motion: SurfaceMotion,
    from: Vector,
  ) {
    super(motion.surface.box, from);
  }

  override show([x, y, width, height]: Vector): void {
    const { motion } = this;
    const { surface } = motion;
    const size = { width: Math.max(width, 0), height: Math.max(height, 0) };
    surface.writeFrame(x, y, size.width, size.height);
    if (!this.resizes) return;
    motion.size = width === surface.width && height === surface.height ? undefined : size;
    onceAfterTracks(motion.redraw);
  }

  protected override compositedStyles(): AnimatedStyle[] | undefined {
    const { surface } = this.motion;
    const { element } = surface;
    const isFree = (property: string): boolean =>
      !element.style.getPropertyValue(property) && !surface.animatesStyle(property);
    if (this.resizes) return undefined;
    const [left, top] = this.animator.target;
    if (isFree("translate")) return [{ element, property: "translate", css: ([x, y]) => `${x - left}px ${y - top}px` }];
    if (!["rotate", "scale", "transform"].every(isFree)) return undefined;
    return [{ element, property: "transform", css: ([x, y]) => `translate(${x - left}px,${y - top}px)` }];
  }

  protected override finished(): void {
    this.motion.remove(FRAME);
  }
}

function trackOf(surface: Surface): FrameTrack | undefined {
  return SurfaceMotion.of(surface)?.tracks.get(FRAME) as FrameTrack | undefined;
}

/** Where a surface is shown in its container at this moment. */
export function shownFrame(surface: Surface): Rect {
  const [x, y, width, height] = trackOf(surface)?.value ?? vectorOf(surface);
  return { x, y, width, height };
}

/** Where a surface is headed in its container. It differs from its own frame only if it was sent away. */
export function targetFrame(surface: Surface): Rect {
  const [x, y, width, height] = trackOf(surface)?.animator.target ?? vectorOf(surface);
  return { x, y, width, height };
}

function trackFrom(surface: Surface, frame: Rect): FrameTrack {
  return trackOf(surface) ?? SurfaceMotion.add(surface, FRAME, (motion) => new FrameTrack(motion, vectorOf(frame)));
}

/** Moves a surface to its own frame from another, in place of any move in flight. */
export function flyFrom(surface: Surface, from: Rect, transaction: Transaction): void {
  const track = trackFrom(surface, from);
  track.animator.jump(vectorOf(from));
  if (sameNumbers(vectorOf(from), vectorOf(surface))) track.finish();
  else setOff(surface, track, surface, transaction);
}

/** Moves a surface from where it shows to a frame, which need not be its own. */
export function flyTo(surface: Surface, to: Rect, transaction: Transaction): void {
  setOff(surface, trackFrom(surface, surface), to, transaction);
}

function setOff(surface: Surface, track: FrameTrack, to: Rect, transaction: Transaction): void {
  const { animator } = track;
  const [x, y, width, height] = animator.target;
  const target = vectorOf(to);
  if (surface.box.resizesAtOnce) animator.shift([x, y, (target[2] = surface.width), (target[3] = surface.height)]);
  else track.resizes ||= width !== to.width || height !== to.height;
  if (Math.abs(x - to.x) > RUN_MARGIN || Math.abs(y - to.y) > RUN_MARGIN) surface.spill();
  track.startedAt = clockTime();
  track.retarget(target, transaction.animation, transaction);
  track.play();
}

/** Where the surfaces that this commit has moved were before it. */
const moves = /* @__PURE__ */ new Map<Surface, { frame: Rect; container: Surface | undefined }>();

let newSurfaces: Set<Surface> | undefined;

/** Has the next commit note the surfaces that it makes. */
export function watchNewSurfaces(): void {
  newSurfaces ??= new Set();
}

/** Whether the running commit made a surface. */
export function isNewSurface(surface: Surface): boolean {
  return newSurfaces?.has(surface) ?? false;
}

/** Notes where a surface was, before it gets another frame or container. */
export function noteMove(surface: Surface): void {
  if (Number.isNaN(surface.x)) return void newSurfaces?.add(surface);
  if (moves.has(surface) || !(mayAnimate(surface.box) || trackOf(surface))) return;
  const { x, y, width, height, container } = surface;
  moves.set(surface, { frame: { x, y, width, height }, container });
}

/** Where a container's corner was on the page before this commit, scrolling aside. */
export function formerOrigin(container: Surface | undefined): Point {
  const origin = { x: 0, y: 0 };
  for (let outer = container; outer?.container; outer = outer.container) {
    const { x, y } = moves.get(outer)?.frame ?? outer;
    origin.x += x;
    origin.y += y;
  }
  return origin;
}

/** Changes the coordinates of a move in flight, for a surface that has gone to another container. */
export function rebase(surface: Surface, by: Point): void {
  const track = trackOf(surface);
  if (!track) return;
  const [x, y, width, height] = track.animator.target;
  track.animator.shift([x + by.x, y + by.y, width, height]);
  track.play();
}

/** Sets off the surfaces that the commit has moved. */
export function startMoves(): void {
  for (const [surface, { frame, container }] of moves) {
    const { box } = surface;
    if (box.isDisposed) continue;
    if (container && container !== surface.container) {
      const before = formerOrigin(container);
      const after = formerOrigin(surface.container);
      const by = { x: before.x - after.x, y: before.y - after.y };
      rebase(surface, by);
      follow(surface, { ...frame, x: frame.x + by.x, y: frame.y + by.y });
    } else {
      follow(surface, frame);
    }
  }
}

/** Forgets the moves of the commit that has just ended. */
export function forgetMoves(): void {
  moves.clear();
  newSurfaces = undefined;
}

function follow(surface: Surface, from: Rect): void {
  const { box } = surface;
  const transaction = frameTransactionFor(box);
  const track = trackOf(surface);
  if (transaction?.animation && box.isActive && !reducesMotion(box)) {
    setOff(surface, trackFrom(surface, from), surface, transaction);
  } else if (track) {
    // A later write that is not animated lands at once. A resize or a late measurement only corrects the course.
    if (box.host.hasStateChanged && track.startedAt !== clockTime()) track.animator.jumpChanged(vectorOf(surface));
    else track.animator.shift(vectorOf(surface));
    track.play();
  }
}
