import { NavigationStack } from "martlet";
import { click } from "../../support/browser.js";
import { control, live } from "../../support/elements.js";
import { rest } from "../../support/paused.js";

/** A stack that leaves the browser's history alone. */
export const Stack = (...root) => NavigationStack({ history: false }, ...root);

export const text = (content) => live("ml-text,.ml-title").find((element) => element.textContent === content);
export const headings = () => live("[role=heading]").map((element) => element.textContent);

export async function tap(name) {
  await click(control(name));
  await rest();
}
