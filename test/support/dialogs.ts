// Looks at, and works, the sheets and alerts that show.
import { click } from "./browser.js";
import { rest } from "./paused.js";

export const dialogs = () => [...document.querySelectorAll("dialog")];
export const top = () => dialogs().findLast((dialog) => dialog.open);
export const frame = () => top().getBoundingClientRect();
export const buttons = (within = top()) => [...within.querySelectorAll("button")];
export const button = (title) => buttons(top() ?? document).find((one) => one.textContent === title);

export async function tap(title) {
  await click(button(title));
  await rest();
}
