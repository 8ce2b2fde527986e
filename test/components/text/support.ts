import { showInBox } from "../../support/stage.js";

/** Each styled run of a Text, with one of its computed properties. */
export const runs = (text, property) =>
  [...text.querySelectorAll("span span")].map((run) => `${run.textContent}:${getComputedStyle(run)[property]}`);

/** The strings that content shows. */
export const shown = async (content) => (await showInBox(content)).texts().map((text) => text.textContent);
