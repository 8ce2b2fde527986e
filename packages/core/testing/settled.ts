import { pendingLoads } from "../render/loading.js";
import { pages } from "../render/page.js";

/** Resolves after every microtask that is queued now, and those they queue. Unlike a timer, tests do not fake it. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener("message", () => resolve(port1.close()), { once: true });
    port1.start();
    port2.postMessage(undefined);
  });
}

/** Resolves when pending updates are drawn, and fonts and symbols have loaded. It never waits for an animation. */
export async function settled(): Promise<void> {
  do {
    await Promise.all(pendingLoads());
    await nextTask();
    // A resize is otherwise noticed only when the browser next paints.
    for (const page of pages) page.refresh();
  } while (pendingLoads().length > 0);
}
