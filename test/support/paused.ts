// Views that slide and fade, shown on a paused clock so that a test decides when they arrive.
import { clock, settled } from "martlet/testing";
import { setViewport } from "./browser.js";
import { show } from "./stage.js";

export const PHONE = { width: 390, height: 700 };
export const DESKTOP = { width: 1000, height: 800 };

/** Lets every update and movement finish. */
export async function rest() {
  await settled();
  clock.advance(3000);
  await settled();
}

/** Shows content on the whole viewport, at rest. */
export async function showPaused(content) {
  clock.pause();
  const app = show(content);
  await rest();
  return app;
}

/** The same, in a viewport of another size, which stays for the file's later tests. */
export async function showOnDevice(content, viewport = PHONE) {
  await setViewport(viewport);
  return showPaused(content);
}
