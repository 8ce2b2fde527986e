import { Watcher } from "martlet/core";

/** Stands for a view that shows what `read` reads, and counts how often it is told of a change. */
export function countChanges(read) {
  const seen = { changes: 0 };
  new Watcher({ sourceChanged: () => seen.changes++ }).run(read);
  return seen;
}

/** Ends the current event, as far as autosave, undo and queries can tell. */
export const nextEvent = () => new Promise((resolve) => setTimeout(resolve));
