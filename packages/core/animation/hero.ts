import type { Box } from "../layout/box.js";
import type { Point, Rect, Size } from "../layout/geometry.js";
import { WrapperBox } from "../layout/wrapper.js";
import type { Surface } from "../render/surface.js";
import { flyFrom, flyTo, shownFrame, targetFrame } from "./frame-motion.js";
import { containerOf, surfacesOf } from "./passage.js";
import { fillsWrapper } from "./scope.js";
import type { Transaction } from "./transaction.js";

type FrameOf = (surface: Surface) => Rect;

/** Where the inside of a surface's container starts on the page. */
function originOf(surface: Surface, frameOf: FrameOf): Point {
  const origin = { x: 0, y: 0 };
  for (let outer = containerOf(surface); outer && containerOf(outer); outer = containerOf(outer)) {
    const { x, y } = frameOf(outer);
    const offset = outer.box.childOffset?.();
    origin.x += x + (offset?.x ?? 0);
    origin.y += y + (offset?.y ?? 0);
  }
  return origin;
}

/** A surface's frame on the page: as it shows now, or where it is headed. */
export function pageFrame(surface: Surface, moment: "shown" | "target"): Rect {
  const frameOf = moment === "shown" ? shownFrame : targetFrame;
  const frame = frameOf(surface);
  const origin = originOf(surface, frameOf);
  const { width, height } = frame;
  return { x: origin.x + frame.x, y: origin.y + frame.y, width, height };
}

/** The outermost modifier that has a box's frame, and that the other view is not inside as well. */
function outermost(box: Box, other: Box): Box {
  const shared = new Set<Box>();
  for (let outer: Box | undefined = other; outer; outer = outer.layoutParent) shared.add(outer);
  let top = box;
  for (let outer = top.layoutParent; outer instanceof WrapperBox; outer = outer.layoutParent) {
    if (shared.has(outer) || outer.child !== top || top.x !== 0 || top.y !== 0 || !fillsWrapper(top, outer)) break;
    top = outer;
  }
  return top;
}

/** Where a part of a view lies once the view is stretched from one size to another. Text keeps its size. */
function stretched(surface: Surface, at: Point, from: Size, to: Size): Rect {
  const along = (start: number, length: number, whole: number, next: number): [number, number] => {
    const factor = whole > 0 ? next / whole : 1;
    if (!surface.box.resizesAtOnce) return [start * factor, length * factor];
    const share = Math.abs(whole - length) < 1 ? 0.5 : Math.min(Math.max(start / (whole - length), 0), 1);
    return [start + share * (next - whole), length];
  };
  const [x, width] = along(at.x, surface.width, from.width, to.width);
  const [y, height] = along(at.y, surface.height, from.height, to.height);
  return { x, y, width, height };
}

/**
 * Flies the view in `box` from, or to, a frame on the page, stretching what is inside it on the way. `"back"`
 * turns round a view that was flying away.
 */
export function flyHero(
  box: Box,
  other: Box,
  direction: "from" | "to" | "back",
  far: Rect,
  transaction: Transaction,
): void {
  const fly = (surface: Surface, frame: Rect): void => {
    if (direction === "from") flyFrom(surface, frame, transaction);
    else flyTo(surface, direction === "to" ? frame : surface, transaction);
    for (const child of surface.children) fly(child, stretched(child, child, surface, frame));
  };
  const surfaces = surfacesOf(outermost(box, other));
  // The view's own element, or the one around it, shows where its corner is among the others.
  const own = surfaces.find((surface) => surface.element.contains(box.surface!.element));
  if (!own) return;
  const origin = originOf(own, direction === "from" ? shownFrame : targetFrame);
  for (const surface of surfaces) {
    const frame = stretched(surface, { x: surface.x - own.x, y: surface.y - own.y }, own, far);
    fly(surface, { ...frame, x: frame.x + far.x - origin.x, y: frame.y + far.y - origin.y });
  }
}
