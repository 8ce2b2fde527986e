import { Color, mount } from "martlet";
import { nextFrame } from "../../support/browser.js";

let app;
afterEach(() => app?.unmount());

export const show = (view) => (app = mount(view, document.body));
export const scroller = () => document.querySelector("ml-scroll");
export const element = (id) => document.querySelector(`[data-testid="${id}"]`);
export const rect = (id) => element(id)?.getBoundingClientRect();
const heightOf = (n) => 30 + ((n * 7919) % 61);
export const block = (n, height = heightOf(n)) => Color.red.frame({ height }).accessibilityIdentifier(`r${n}`);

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
