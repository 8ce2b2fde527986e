import { view } from "martlet";
import { accessibilityTree } from "../../support/browser.js";
import { show } from "../text/support.js";

export { warningsOf } from "../text/support.js";

/** Mounts a body until the test ends. */
export async function showBody(body) {
  const shown = await show(view(body)());
  const all = (selector) => [...shown.host.querySelectorAll(selector)];
  const named = (text, selector = "button") => all(selector).find((element) => element.textContent.trim() === text);
  return { ...shown, all, one: (selector) => all(selector)[0], named, codes: () => shown.errors.map((e) => e.code) };
}

/** What a screen reader is given for each node with this role. */
export async function withRole(role) {
  return (await accessibilityTree()).filter((node) => node.role === role);
}

export async function namesOf(role) {
  return (await withRole(role)).map((node) => node.name);
}
