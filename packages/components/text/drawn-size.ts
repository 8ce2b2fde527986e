import { trackLoading } from "martlet/core";
import { checkFonts } from "./font-loading.js";

/** A Text whose element is being observed. */
export interface Checked {
  /** If its element, at this size, has outgrown what was measured: a function that adopts the size. */
  compareDrawn(width: number, height: number): (() => void) | undefined;
}

/**
 * Plain strings in the system font are drawn as measured unless something interferes with all text, such as a
 * reader's style sheet or minimum font size. So a sample of them is observed, until any text is found to be larger.
 */
const SAMPLE = 32;

const checked = /* @__PURE__ */ new Map<Element, Checked>();
let observer: ResizeObserver | undefined;
let isSuspicious = false;

/** Whether text that is expected to be drawn as measured should be observed all the same. */
export function wantsSample(): boolean {
  return isSuspicious || checked.size < SAMPLE;
}

/** Observes an element, or has it reported once more if it already is. */
export function startChecking(element: Element, text: Checked): void {
  observer ??= new ResizeObserver(resized);
  if (checked.has(element)) observer.unobserve(element);
  checked.set(element, text);
  observer.observe(element);
}

/** Stops observing an element. */
export function stopChecking(element: Element): void {
  if (!checked.delete(element)) return;
  observer?.unobserve(element);
  if (checked.size > 0) return;
  observer?.disconnect();
  observer = undefined;
  isSuspicious = false;
}

/** Says that a text was drawn too large. True the first time, when all the others need observing too. */
export function becomeSuspicious(): boolean {
  return !isSuspicious && (isSuspicious = true);
}

function resized(entries: ResizeObserverEntry[]): void {
  const adoptions = entries.flatMap(
    ({ target, contentRect }) => checked.get(target)?.compareDrawn(contentRect.width, contentRect.height) ?? [],
  );
  if (adoptions.length === 0) return;
  // Resizing the elements from inside their observer would raise an error on the window.
  const nextFrame = new Promise(requestAnimationFrame);
  trackLoading(
    nextFrame.then(() => {
      checkFonts();
      for (const adopt of adoptions) adopt();
    }),
  );
}
