import { ISOLATED, MOVED, PLACED, REORDERED, UNDRAWN } from "../layout/box-flags.js";
import type { Box } from "../layout/box.js";
import { motion } from "./motion.js";
import { isRightToLeft } from "../view/system-keys.js";
import type { Page } from "./page.js";
import { reorderChildren } from "./reorder.js";
import { drawnInside, Run } from "./runs.js";
import { drawStacking } from "./stacking.js";
import { Surface, surfaceOf } from "./surface.js";

/** Beyond this, browsers stop laying out correctly. */
const MAX_COORDINATE = 33_000_000;
/** An element that starts further back is cut short there, so that what shows inside it keeps small coordinates. */
const MIN_COORDINATE = -1_000_000;

/** A page's commits. Each writes what differs, rounded to device pixels, and reads nothing back. */
export class Commit {
  /** Pairs of a surface and the container that no longer lists it. Another container may yet take it in. */
  private readonly dropped: [Surface, Surface][] = [];
  /** A stack of the surfaces that have been listed for each holder on the way down. */
  private readonly listed: Surface[] = [];
  private listedCount = 0;
  private scale = 1;

  constructor(private readonly page: Page) {}

  /** Commits the changed boxes, and makes `top` hold the elements of the roots. */
  run(top: Surface, roots: Iterable<Box>, changed: readonly Box[], scale: number): void {
    this.scale = scale;
    // A commit that threw may have left some.
    this.listedCount = 0;
    for (const root of roots) this.visit(root, 0, 0, true);
    this.setChildren(top, this.takeListed(0));
    const holders = new Set<Surface | undefined>();
    for (const box of changed) {
      if (box.flags & REORDERED && !box.isDisposed) holders.add(box.surface ?? this.locate(box).holder);
      box.flags &= ~REORDERED;
    }
    for (const holder of holders) if (holder) this.visitInside(holder, true);
    for (const box of changed) {
      if (box.flags & MOVED && !box.isDisposed) this.move(box);
      const surface = box.flags & UNDRAWN && !box.isDisposed && surfaceOf(box);
      if (surface) this.draw(surface);
      box.flags &= ~(MOVED | UNDRAWN);
    }
    this.listed.length = 0;
    motion.driver?.committed(this.page);
    for (const [surface, container] of this.dropped.splice(0)) {
      if (surface.container !== container) continue;
      surface.container = undefined;
      surface.outerElement.remove();
    }
  }

  private move(box: Box): void {
    // A run's frame is that of its rows, so the stack must look at its runs again.
    const moved = box.drawnIn ? (box.layoutParent as Box) : box;
    if (moved !== box && moved.surface) return this.visitInside(moved.surface, false);
    const { holder, x, y } = this.locate(moved);
    if (holder) this.visit(moved, x, y, false);
  }

  /** The surface that holds a box's elements, and where in it the box's parent has its origin. */
  private locate(box: Box): { holder: Surface | undefined; x: number; y: number } {
    let x = 0;
    let y = 0;
    for (let outer = box.drawnIn ?? box.layoutParent; outer; outer = outer.drawnIn ?? outer.layoutParent) {
      const holder = outer.surface;
      if (holder) return { holder, x: x + originX(holder), y: y + originY(holder) };
      x += outer.x;
      y += outer.y;
    }
    return { holder: undefined, x, y };
  }

  /**
   * Places the outermost elements in a box whose parent has its origin at `x`, `y`. If it `lists`, it also makes
   * those that are missing, and lists them all.
   */
  private visit(box: Box, x: number, y: number, lists: boolean): void {
    const { flags } = box;
    if (!(flags & PLACED)) return;
    box.flags &= ~MOVED;
    const left = x + box.x;
    const top = y + box.y;
    if (!box.createElement && !(flags & ISOLATED)) {
      return this.visitEach(drawnInside(box), left, top, lists);
    }
    const isNew = !box.surface;
    if (isNew && box.layoutParent?.drawsChild?.(box)) return;
    const surface = box.surface ?? (lists && this.createSurface(box));
    if (!surface) return;
    if (lists) this.listed[this.listedCount++] = surface;
    const isShifted = this.place(surface, left, top);
    if (isNew) this.draw(surface);
    if (box instanceof Run) {
      box.flags &= ~REORDERED;
      if (flags & (REORDERED | MOVED) || isShifted) this.visitInside(surface, (flags & REORDERED) !== 0);
    } else if (isNew || isShifted) {
      this.visitInside(surface, isNew);
    }
  }

  private visitInside(holder: Surface, mayReorder: boolean): void {
    const children = drawnInside(holder.box);
    if (children.length === 0 && holder.children.length === 0) return;
    const start = this.listedCount;
    this.visitEach(children, originX(holder), originY(holder), mayReorder);
    if (mayReorder) this.setChildren(holder, this.takeListed(start));
  }

  private visitEach(boxes: readonly Box[], x: number, y: number, lists: boolean): void {
    for (let index = 0; index < boxes.length; index++) this.visit(boxes[index], x, y, lists);
  }

  private takeListed(start: number): Surface[] {
    const surfaces = this.listed.slice(start, this.listedCount);
    this.listedCount = start;
    return surfaces;
  }

  private setChildren(holder: Surface, surfaces: Surface[]): void {
    if (holdsExactly(holder, surfaces)) return;
    if (holder.children.length > 0) {
      const kept = new Set(surfaces);
      for (const surface of holder.children) if (!kept.has(surface)) this.dropped.push([surface, holder]);
    }
    reorderChildren(holder, surfaces);
    for (let outer: Surface | undefined = holder; outer; outer = outer.container) outer.box.contentChanged?.();
    if (surfaces.some(spills)) holder.spill();
  }

  /** Rounds each edge on its own, so that neighbours stay flush. True if the children would now round otherwise. */
  private place(surface: Surface, left: number, top: number): boolean {
    const { width, height } = surface.box.size;
    // Content that scrolls from right to left lies at negative positions.
    const leastX = left < MIN_COORDINATE && isRightToLeft(surface.box.environment) ? -MAX_COORDINATE : MIN_COORDINATE;
    const x = this.round(left, leastX);
    const y = this.round(top);
    surface.setFrame(x, y, this.round(left + width, leastX) - x, this.round(top + height) - y);
    const residueX = Number.isFinite(left) ? left - x : 0;
    const residueY = Number.isFinite(top) ? top - y : 0;
    if (residueX === surface.residueX && residueY === surface.residueY) return false;
    surface.residueX = residueX;
    surface.residueY = residueY;
    return true;
  }

  private round(length: number, least = MIN_COORDINATE): number {
    const bounded = Math.max(least, Math.min(MAX_COORDINATE, length || 0));
    // The nudge keeps an exact half from falling either way with the order in which it was summed.
    return Math.floor(bounded * this.scale + 0.500001) / this.scale;
  }

  private createSurface(box: Box): Surface {
    let element: HTMLElement | undefined;
    let isBlank = false;
    try {
      element = box.createElement?.(this.page);
      isBlank = box.startsBlank?.() ?? false;
    } catch (cause) {
      box.reportThrown("draw-threw", "Making an element", cause);
    }
    const surface = (box.surface = new Surface(box, this.page.adoptElement(element ?? this.page.createGroup())));
    surface.isBlank = isBlank;
    return surface;
  }

  private draw(surface: Surface): void {
    const { box } = surface;
    box.flags &= ~UNDRAWN;
    if (box.flags & ISOLATED) drawStacking(surface);
    try {
      box.draw?.(surface);
    } catch (cause) {
      box.reportThrown("draw-threw", "Drawing", cause);
    }
  }
}

const spills = (surface: Surface): boolean => surface.spills;

function holdsExactly(holder: Surface, surfaces: readonly Surface[]): boolean {
  const { children } = holder;
  if (children.length !== surfaces.length) return false;
  for (let index = 0; index < children.length; index++) {
    if (children[index] !== surfaces[index] || children[index].container !== holder) return false;
  }
  return true;
}

/** Where, in a surface's content, the coordinates of its box's children start. */
function originX({ box, residueX }: Surface): number {
  return box instanceof Run ? residueX - box.x : residueX;
}

function originY({ box, residueY }: Surface): number {
  return box instanceof Run ? residueY - box.y : residueY;
}
