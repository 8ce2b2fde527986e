import { Host } from "../view/host.js";
import { DISPOSED } from "../view/node.js";
import { PLACED, STALE, UNARRANGED, UNCOMMITTED } from "./box-flags.js";
import type { Box } from "./box.js";
import { ZERO_INSETS, type EdgeInsets, type ProposedViewSize } from "./geometry.js";

/** Adds the layout phase to a tree: changes climb while sizes change, and placement runs down from where they stop. */
export abstract class LayoutHost extends Host {
  /** Counts layout passes. */
  pass = 0;
  /** Boxes that depend on where they are. Each has `geometryChanged` called after every pass. */
  readonly geometryWatchers: Set<Box> = new Set();
  /**
   * The same, but only after a pass in which some frame changed: not on a scroll, nor on a change that keeps its size.
   * For boxes that there may be thousands of, such as those that read the safe area.
   */
  readonly placementWatchers: Set<Box> = new Set();
  /** Set when a frame or a safe area changes, for {@link placementWatchers}. */
  hasMoved = false;
  /** The boxes that have no layout parent: the window first, then any layers. */
  readonly roots: Set<Box> = new Set();
  /** The device's insets. Leading is left here. */
  safeAreaInsets: EdgeInsets = ZERO_INSETS;
  /** Boxes whose frame, look or children differ from what was last committed. */
  protected uncommitted: Box[] = [];
  /** Indexed by depth. */
  private readonly stale: (Box[] | undefined)[] = [];
  private unarranged: Box[] = [];
  private hasWork = false;

  /** What a root box is offered. */
  protected abstract proposalFor(root: Box): ProposedViewSize;

  /** Asks for a layout pass though no box has changed: the window was resized, or something scrolled. */
  requestLayout(): void {
    this.hasWork = true;
    this.requestFrame();
  }

  /** @internal */
  addStale(box: Box): void {
    (this.stale[box.depth] ??= []).push(box);
    this.requestLayout();
  }

  /** @internal */
  addUnarranged(box: Box): void {
    this.unarranged.push(box);
    this.requestLayout();
  }

  /** @internal */
  addUncommitted(box: Box, flags: number): void {
    if (!(box.flags & UNCOMMITTED)) this.uncommitted.push(box);
    box.flags |= flags;
    this.requestFrame();
  }

  /**
   * Brings the answers of everything below a box up to date. A box that builds children while it is being laid out,
   * as a lazy container does, calls this before it measures them.
   */
  settleBelow(box: Box): void {
    this.revalidate(box.depth + 1);
  }

  protected override get needsLayout(): boolean {
    return this.hasWork;
  }

  protected override layOut(): void {
    if (!this.hasWork) return;
    this.pass++;
    this.revalidate(0);
    const unarranged = this.unarranged.sort((a, b) => a.depth - b.depth);
    this.unarranged = [];
    this.hasWork = this.stale.length > 0;
    for (const root of this.roots) {
      const { width, height } = this.proposalFor(root);
      root.setFrame(0, 0, root.sizeThatFits(width, height), width, height);
    }
    for (const box of unarranged) {
      if ((box.flags & (UNARRANGED | PLACED | DISPOSED)) !== (UNARRANGED | PLACED)) continue;
      box.setFrame(box.x, box.y, box.size, box.proposedWidth, box.proposedHeight);
    }
    for (const box of this.geometryWatchers) if (box.isPlaced && box.isActive) box.geometryChanged?.();
    if (!this.hasMoved) return;
    this.hasMoved = false;
    for (const box of this.placementWatchers) if (box.isPlaced) box.geometryChanged?.();
  }

  /** Deepest first, so that each box is measured once, with children that are already right. */
  private revalidate(shallowest: number): void {
    const { stale } = this;
    for (let depth = stale.length - 1; depth >= shallowest; depth--) {
      const boxes = stale[depth];
      if (!boxes) continue;
      stale[depth] = undefined;
      for (const box of boxes) {
        if ((box.flags & (STALE | DISPOSED)) !== STALE) continue;
        box.flags |= UNARRANGED;
        if (box.revalidate()) box.layoutParent?.invalidate();
        else this.unarranged.push(box);
      }
    }
    while (stale.length > 0 && !stale.at(-1)) stale.pop();
  }
}
