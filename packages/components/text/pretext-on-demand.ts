import { trackLoading, warnOnce } from "martlet/core";
import { measureAgain } from "./font-loading.js";
import type { ResolvedFont } from "./typeface.js";
import { wordBreaker, type LineBreaker } from "./word-breaker.js";

let loaded: typeof wordBreaker | undefined;
let isRequested = false;

/**
 * What production builds have in place of `pretext.ts`, which weighs as much as the rest of a small app. It is fetched
 * when a text first needs it, as a font's subset is; until then the lines are estimated.
 */
export function pretextBreaker(text: string, font: ResolvedFont): LineBreaker {
  if (!isRequested) trackLoading(load());
  return (loaded ?? wordBreaker)(text, font);
}

async function load(): Promise<void> {
  isRequested = true;
  try {
    loaded = (await import("./pretext.js")).pretextBreaker;
    measureAgain();
  } catch (cause) {
    const effect = "Line counts are estimated, and corrected once they are drawn.";
    warnOnce("line-breaker-not-loaded", `The line breaker could not be loaded (${String(cause)}). ${effect}`);
  }
}
