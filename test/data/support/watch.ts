import { Watcher } from "martlet/core";

/** Stands for a view that shows what `read` reads, and counts how often it is told of a change. */
export function watch(read) {
  const seen = { changes: 0 };
  new Watcher({ sourceChanged: () => seen.changes++ }).run(read);
  return seen;
}

/** Ends the current event, as far as autosave, undo and queries can tell. */
export const nextEvent = () => new Promise((resolve) => setTimeout(resolve));

export async function until(condition, what = String(condition)) {
  const deadline = Date.now() + 60_000;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
