import { warnOnce } from "martlet/core";
import type { Navigator } from "./navigator.js";

/** One screen above the root, and whose it is. */
export interface Step {
  readonly navigator?: Navigator;
  readonly key: object;
}

/** The screens that show at one history entry, bottom first. */
export type Trail = readonly Step[];

/** What an entry's `history.state` holds under `martlet`. It outlives a reload; the trails do not. */
export interface Mark {
  readonly version: 1;
  /** Names a run of entries that follow each other, each one screen deeper. */
  readonly run: string;
  /** The entry's place in its run. */
  readonly index: number;
  /** How many screens were above the root. */
  readonly depth: number;
}

/** The mark of the current entry, if it has one that this version can read. */
export function currentMark(): Mark | undefined {
  const mark = (history.state as { martlet?: Partial<Mark> } | null)?.martlet;
  const isValid = mark?.version === 1 && typeof mark.run === "string" && isCount(mark.index) && isCount(mark.depth);
  return isValid ? (mark as Mark) : undefined;
}

function isCount(value: unknown): boolean {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) < 100_000;
}

/** Adds an entry, or rewrites the current one. Returns false if the browser refused. */
export function writeEntry(kind: "push" | "replace", mark: Mark | undefined, address?: string): boolean {
  const others: unknown = kind === "replace" ? history.state : undefined;
  const state = { ...(typeof others === "object" && others), martlet: mark };
  try {
    history[`${kind}State`](state, "", address);
    return true;
  } catch (cause) {
    // Safari limits how often, and a sandboxed frame may not at all.
    warnOnce("history-refused", `The browser refused a history entry, so Back may skip a screen: ${String(cause)}`);
    return false;
  }
}

/** Whether `trail` begins with `start`. */
export function startsWith(trail: Trail, start: Trail): boolean {
  return start.length <= trail.length && start.every((step, at) => step.key === trail[at].key);
}

/** The trails of one run of entries. */
export class Journal {
  /** By index. There is none for an entry that was made before a reload and has not been seen since. */
  readonly trails: (Trail | undefined)[] = [];
  /** The current entry. */
  index = 0;
  /** The first entry that the browser still holds. */
  first = 0;

  constructor(readonly run: string = Math.random().toString(36).slice(2)) {}

  /** Takes `trail` to be what the current entry stands for, and the entries before it for the way there. */
  adopt(trail: Trail): void {
    for (let back = 0; back <= this.index && back <= trail.length; back++) {
      this.trails[this.index - back] = trail.slice(0, trail.length - back);
    }
  }

  /** Lets go of a navigator that has ended, and of the views that its steps hold. */
  forget(navigator: Navigator): void {
    this.trails.forEach((trail, index) => {
      this.trails[index] = trail?.map((step) => (step.navigator === navigator ? { key: {} } : step));
    });
  }

  /** The last entry, up to the current one, from which `trail` is reached by changing its top screen and pushing. */
  nearestTo(trail: Trail): number {
    for (let index = this.index; index > this.first; index--) {
      const known = this.trails[index];
      if (known && known.length <= trail.length && startsWith(trail, known.slice(0, -1))) return index;
    }
    return this.first;
  }

  /** Records a trail in the current entry, or in a new one after it. */
  write(kind: "push" | "replace", trail: Trail, address: string | undefined): boolean {
    const index = this.index + Number(kind === "push");
    if (!writeEntry(kind, { version: 1, run: this.run, index, depth: trail.length }, address)) return false;
    if (kind === "push") this.trails.length = index;
    this.trails[(this.index = index)] = trail;
    // Browsers keep only so many entries, and drop the oldest.
    this.first = Math.max(this.first, index + 1 - history.length);
    return true;
  }
}
