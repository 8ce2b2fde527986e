// Numbered rows in a scroll view.
import { Color, ForEach, range, VStack } from "martlet";
import { nextFrame } from "./browser.js";

export const scroller = () => document.querySelector("ml-scroll");

const heightOf = (n) => 30 + ((n * 7919) % 61);
export const block = (n, height = heightOf(n)) => Color.red.frame({ height }).accessibilityIdentifier(`r${n}`);

/** A stack of rows that are each 50 high. */
export const column = (count = 100) =>
  VStack(
    { spacing: 0 },
    ForEach(range(0, count), (n) => block(n, 50)),
  );

/** The rows that are drawn, top first. */
export const drawn = () =>
  [...document.querySelectorAll('[data-testid^="r"]')].map((row) => {
    const { top, bottom } = row.getBoundingClientRect();
    return { n: Number(row.dataset.testid.slice(1)), top, bottom };
  });
export const topRow = () => drawn().find(({ bottom }) => bottom > 0);

export async function scrollTo(top) {
  scroller().scrollTop = top;
  await nextFrame();
  await nextFrame();
}
