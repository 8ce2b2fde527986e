// Finds and measures what is on the page.

export const find = (selector) => document.querySelector(selector);
export const rectOf = (element) => element.getBoundingClientRect();
export const sizeOf = (element) => [rectOf(element).width, rectOf(element).height];

/** The element of an `accessibilityIdentifier`. */
export const identified = (id) => find(`[data-testid="${id}"]`);
/** The frame of an `accessibilityIdentifier`, if it is on the page. */
export const rect = (id) => identified(id)?.getBoundingClientRect();

/** The elements that match and that are not inert. */
export function live(selector) {
  return [...document.querySelectorAll(selector)].filter((element) => !element.closest("[inert]"));
}

/** The link or button with this name that people can reach. */
export function control(name) {
  return live("a,button").find((element) => (element.ariaLabel ?? element.textContent) === name);
}

/** The opacity that an `accessibilityIdentifier` is seen with, its ancestors' included. */
export function opacity(id) {
  const through = (element) =>
    getComputedStyle(element).opacity * (element.parentElement ? through(element.parentElement) : 1);
  return through(identified(id));
}
