import type { Candidate, GestureOwner } from "./contest.js";
import { isControl } from "./controls.js";

/** The gestures of each element, innermost first. */
export const ownersByElement = /* @__PURE__ */ new WeakMap<EventTarget, GestureOwner[]>();

/** What competes for a press. */
export interface Field {
  /** High-priority gestures from the outside in, then all the others from the inside out. */
  readonly candidates: Candidate[];
  /** The innermost control is turned off by a gesture mask. */
  readonly masksControl: boolean;
}

/** The part of an event's path that gestures see: a dialog or popover hides the views that it sprang from. */
export function gesturePath(event: Event): EventTarget[] {
  const path = event.composedPath();
  const layer = path.findIndex((target) => target instanceof Element && target.matches("dialog,[popover]"));
  return layer < 0 ? path : path.slice(0, layer + 1);
}

export function fieldAlong(path: readonly EventTarget[]): Field {
  let candidates: Candidate[] = [];
  let hasControl = false;
  let masksControl = false;
  for (const target of path) {
    const element = target as HTMLElement;
    if (!hasControl && isControl(target) && !target.matches(":disabled")) {
      hasControl = true;
      candidates.push({ element });
    }
    for (const owner of ownersByElement.get(target) ?? []) {
      if (owner.excludesSubviews) {
        candidates = [];
        masksControl = hasControl;
      }
      if (owner.gesture) candidates[owner.gesturePriority === "high" ? "unshift" : "push"]({ element, owner });
    }
  }
  return { candidates, masksControl };
}
