import { describeValue, MartletError } from "../state/diagnostics.js";

/** What to look for. An element must match every part that is given. Strings match whole, spaces aside. */
export interface Query {
  /** Its `accessibilityIdentifier`. */
  readonly identifier?: string;
  /** The text that it shows. */
  readonly text?: string | RegExp;
  /** Its ARIA role, such as `"button"`, `"switch"`, `"textbox"` or `"slider"`. */
  readonly role?: string;
  /** What a screen reader calls it. */
  readonly name?: string | RegExp;
  /** Looks only inside this. */
  readonly within?: Target;
}

/** An element, or a query that matches exactly one. */
export type Target = Element | Query;

const ROLES: Record<string, string> = {
  button: "button,input[type=button],input[type=submit]",
  checkbox: "input[type=checkbox]",
  combobox: "select",
  dialog: "dialog",
  heading: "h1,h2,h3,h4,h5,h6",
  img: "img",
  link: "a[href]",
  progressbar: "progress",
  radio: "input[type=radio]",
  searchbox: "input[type=search]",
  slider: "input[type=range]",
  textbox: "textarea,input:not([type]),input:is([type=text],[type=email],[type=password],[type=tel],[type=url])",
};

const tidy = (text: string | null): string => (text ?? "").replaceAll(/\s+/g, " ").trim();

function matches(text: string | null, wanted: string | RegExp): boolean {
  return typeof wanted === "string" ? tidy(text) === tidy(wanted) : tidy(text).search(wanted) >= 0;
}

function hasRole(element: Element, role: string): boolean {
  const stated = element.getAttribute("role");
  return stated ? stated === role : Object.hasOwn(ROLES, role) && element.matches(ROLES[role]);
}

function spoken(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
  if (node.getAttribute("aria-hidden") === "true") return "";
  const own = node.getAttribute("aria-label") ?? node.getAttribute("alt");
  const text = own ?? [...node.childNodes].map(spoken).join("");
  return getComputedStyle(node).display === "inline" ? text : ` ${text} `;
}

function nameOf(element: Element): string {
  const ids = element.getAttribute("aria-labelledby")?.split(" ");
  const labels = ids?.flatMap((id) => document.getElementById(id) ?? []) ?? [];
  if (labels.length === 0 && !element.hasAttribute("aria-label")) {
    labels.push(...((element as HTMLInputElement).labels ?? []));
  }
  return (
    tidy((labels.length > 0 ? labels : [element]).map(spoken).join(" ")) || tidy(element.getAttribute("placeholder"))
  );
}

/** Whether a person could get at it: it is not hidden, on a covered screen or on its way out. */
export function isAvailable(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true }) && !element.closest("[inert]");
}

/** The part of the page that takes input: the topmost modal presentation, if there is one. */
export function frontmost(): Element {
  const modals = [...document.querySelectorAll("dialog:modal")].filter(isAvailable);
  return modals.findLast((dialog) => dialog.contains(document.activeElement)) ?? modals.at(-1) ?? document.body;
}

/** The elements that match and that a person could get at, in reading order. Those behind a sheet are left out. */
export function findAll({ identifier, text, role, name, within }: Query): HTMLElement[] {
  const root = within ? find(within) : frontmost();
  const found = [root, ...root.querySelectorAll("*")].filter(
    (element) =>
      (identifier === undefined || element.getAttribute("data-testid") === identifier) &&
      (role === undefined || hasRole(element, role)) &&
      (text === undefined || matches(element.textContent, text)) &&
      isAvailable(element) &&
      (name === undefined || matches(nameOf(element), name)),
  ) as HTMLElement[];
  if (identifier !== undefined || role !== undefined) return found;
  // Whatever holds a text matches too. In document order, an element's first matching descendant follows it.
  return found.filter((element, at) => !element.contains(found[at + 1] ?? null));
}

/**
 * The one element that matches. It throws if there is none, or more than one.
 *
 * ```ts
 * find({ role: "button", name: "Save" });
 * find({ text: /items?$/, within: { identifier: "footer" } });
 * ```
 */
export function find(target: Target): HTMLElement {
  if (target instanceof Element) return target as HTMLElement;
  if (typeof target !== "object" || target === null) {
    const remedy = "Pass an element, or a query such as { text }, { identifier } or { role, name }.";
    throw new MartletError("invalid-query", `${describeValue(target)} is not a query. ${remedy}`);
  }
  const found = findAll(target);
  if (found.length === 1) return found[0];
  const asked = Object.entries(target)
    .map(([part, value]) => `${part} ${value instanceof RegExp ? value : describeValue(value)}`)
    .join(", ");
  const shown = tidy((frontmost() as HTMLElement).innerText).slice(0, 300);
  throw found.length === 0
    ? new MartletError("not-found", `Nothing has ${asked}. The page shows: ${shown}`)
    : new MartletError("ambiguous-query", `${found.length} elements have ${asked}. Add "within", or use findAll.`);
}
