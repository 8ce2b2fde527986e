import { mount, view } from "martlet";
import { clock, settled } from "martlet/testing";
import { accessibilityTree, click } from "../../support/browser.js";

const apps = [];

beforeEach(() => clock.pause());
afterEach(() => {
  for (const app of apps.splice(0)) app.unmount();
  clock.resume();
});

/** Mounts a body on the whole viewport until the test ends, with the clock paused. */
export function showNow(body) {
  const errors = [];
  apps.push(mount(view(body)(), document.body, { onError: (error) => errors.push(error) }));
  return { errors, app: apps.at(-1) };
}

export async function show(body) {
  const shown = showNow(body);
  await settled();
  return shown;
}

/** Lets every slide end. */
export async function rest() {
  await settled();
  clock.advance(2000);
  await settled();
}

/** The elements that match and that are not inert. */
export function live(selector) {
  return [...document.querySelectorAll(selector)].filter((element) => !element.closest("[inert]"));
}

/** The control with this name that people can reach. */
export function control(name) {
  return live("a,button").find((element) => (element.ariaLabel ?? element.textContent) === name);
}

export function text(content) {
  return live("ml-text").find((element) => element.textContent === content);
}

export async function tap(name) {
  await click(control(name));
  await rest();
}

export const headings = () => live("[role=heading]").map((element) => element.textContent);
export const rectOf = (element) => element.getBoundingClientRect();
export const identified = (id) => document.querySelector(`[data-testid=${id}]`);

export async function namesOf(role) {
  return (await accessibilityTree()).filter((node) => node.role === role).map((node) => node.name);
}
