import { mount, view } from "martlet";
import { clock, settled } from "martlet/testing";
import { click, setViewport } from "../../support/browser.js";

export const PHONE = { width: 390, height: 700 };
export const DESKTOP = { width: 1000, height: 800 };
export const errors = [];
let app;

/** Call it in a `describe`: each test runs on a paused clock, and ends unmounted with no error left over. */
export function onStage() {
  beforeEach(() => clock.pause());
  afterEach(() => {
    unmount();
    clock.resume();
    if (errors.length > 0) throw errors.splice(0)[0];
  });
}

export function unmount() {
  app?.unmount();
  app = undefined;
}

export async function show(body, viewport = PHONE) {
  await setViewport(viewport);
  app = mount(view(body)(), document.body, { onError: (error) => errors.push(error) });
  await rest();
}

/** Lets every update and movement finish. */
export async function rest() {
  await settled();
  clock.advance(3000);
  await settled();
}

export const dialogs = () => [...document.querySelectorAll("dialog")];
export const top = () => dialogs().findLast((dialog) => dialog.open);
export const frame = () => top().getBoundingClientRect();
export const buttons = (within = top()) => [...within.querySelectorAll("button")];
export const button = (title) => buttons(top() ?? document).find((one) => one.textContent === title);

export async function tap(title) {
  await click(button(title));
  await rest();
}
