import { Watcher } from "martlet/core";

/** Stands in for a body: it runs once, and again when asked for its value or count after a change. */
export function watch<T>(read: () => T) {
  let isStale = true;
  let runs = 0;
  let value: T;
  const changes: PropertyKey[] = [];
  const writes: PropertyKey[] = [];
  const watcher = new Watcher({
    sourceChanged(source) {
      isStale = true;
      changes.push(source.label);
    },
    wroteWhileRunning: (source) => void writes.push(source.label),
  });
  const refresh = () => {
    if (!isStale) return;
    isStale = false;
    runs++;
    value = watcher.run(read);
  };
  refresh();
  return {
    changes,
    writes,
    stop: () => watcher.stop(),
    get value() {
      refresh();
      return value;
    },
    get runs() {
      refresh();
      return runs;
    },
    get dependencies() {
      let count = 0;
      for (let edge = watcher.deps; edge; edge = edge.nextDep) count++;
      return count;
    },
  };
}

/** Whether nothing holds the target any longer. */
export async function isCollected(reference: WeakRef<object>) {
  // A WeakRef keeps its target until the task that made or read it is over.
  await new Promise((resolve) => setTimeout(resolve));
  await (globalThis as unknown as { gc(): void | Promise<void> }).gc();
  return reference.deref() === undefined;
}
