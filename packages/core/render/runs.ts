import { GROUPED, MOVED, PLACED, REORDERED, UNDRAWN } from "../layout/box-flags.js";
import { Box } from "../layout/box.js";
import type { Size } from "../layout/geometry.js";
import type { Page } from "./page.js";

/** A stack with more children than this has them grouped in runs. */
const LONG_STACK = 64;
const RUN_LENGTH = 32;

// The margin keeps shadows and focus rings from being clipped. Without it, skipping would cost more than it saves.
const RUN_STYLE = `ml-run{pointer-events:none}
@supports (overflow-clip-margin:1px){ml-run{content-visibility:auto;overflow-clip-margin:300px}}`;

/**
 * Neighbouring children of a long stack, under one element. The browser skips a run that is off screen, yet can
 * still find text in it; and when rows shift, only their runs are written. Layout knows nothing of runs: a member's
 * position stays relative to its stack.
 */
export class Run extends Box {
  rows: Box[] = [];
  /** Each row's x and y from the run's own corner, as last committed. */
  offsets: number[] = [];

  protected override measure(): Size {
    return this.size;
  }

  override drawnChildren(): readonly Box[] {
    return this.rows;
  }

  override createElement(page: Page): HTMLElement {
    return page.createElement("ml-run", RUN_STYLE);
  }
}

interface Grouping {
  readonly children: readonly Box[];
  readonly runs: Run[];
}

const groupings = new WeakMap<Box, Grouping>();

declare module "../layout/box.js" {
  interface Box {
    /** @internal The run that it is drawn in. */
    drawnIn?: Run;
  }
}

/** What is drawn directly inside a box: its children, or for a long stack their runs, with their frames up to date. */
export function drawnInside(box: Box): readonly Box[] {
  const children = box.drawnChildren();
  if (!(box.flags & GROUPED)) {
    if (children.length <= LONG_STACK || box.childAxis() === undefined || box.buildsLazily()) return children;
    box.flags |= GROUPED;
  }
  let grouping = groupings.get(box);
  // A short list of children is updated in place.
  if (grouping?.children !== children || children.length <= LONG_STACK) {
    grouping = { children, runs: regroup(box, children) };
    groupings.set(box, grouping);
  }
  grouping.runs.forEach(fit);
  return grouping.runs;
}

/** Keeps each child in the run that it had wherever order allows, so that few elements change parent. */
function regroup(stack: Box, children: readonly Box[]): Run[] {
  const rowsOf = new Map<Run, Box[]>();
  let current: Run | undefined;
  let rows: Box[] = [];
  for (let index = 0; index < children.length; index++) {
    const own = children[index].drawnIn;
    // A child that was moved alone, as by a swap, joins its new neighbours instead of bringing its run along.
    const bringsRun = own && !rowsOf.has(own) && (children[index + 1]?.drawnIn === own || own.rows.length === 1);
    const limit = own || children[index + 1]?.drawnIn === current ? 2 * RUN_LENGTH : RUN_LENGTH;
    if (bringsRun || !current || rows.length >= limit) {
      current = bringsRun ? own : newRun(stack);
      rowsOf.set(current, (rows = []));
    }
    rows.push(children[index]);
  }
  for (const [run, members] of rowsOf) {
    if (members.length === run.rows.length && members.every((member, index) => member === run.rows[index])) continue;
    for (const member of members) member.drawnIn = run;
    run.rows = members;
    run.flags |= REORDERED;
  }
  return [...rowsOf.keys()];
}

function newRun(stack: Box): Run {
  const run = new Run(stack.view, stack, stack.environment);
  run.layoutParent = stack;
  run.flags |= PLACED;
  return run;
}

function fit(run: Run): void {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { x, y, size } of run.rows) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + size.width);
    bottom = Math.max(bottom, y + size.height);
  }
  const { offsets } = run;
  let at = 0;
  for (const row of run.rows) {
    // A row that only moved with its run has nothing to write.
    const isCarried = offsets[at] === row.x - left && offsets[at + 1] === row.y - top;
    if (!isCarried || (row.flags & (MOVED | UNDRAWN)) === (MOVED | UNDRAWN)) run.flags |= MOVED;
    row.flags &= ~MOVED;
    offsets[at++] = row.x - left;
    offsets[at++] = row.y - top;
  }
  run.x = left;
  run.y = top;
  run.size = { width: right - left, height: bottom - top };
}
