import { EnvironmentKey, type Environment } from "martlet/core";
import { isModifiedClick } from "../common/elements.js";
import { safeURL } from "./safe-url.js";

/** What a handler did with a URL. `"systemAction"` leaves it to the browser. */
export type OpenURLResult = "handled" | "discarded" | "systemAction";

/** Opens a URL, and tells `completion` whether it was accepted. A URL that could run script is refused. */
export type OpenURLAction = (url: string | URL, completion?: (accepted: boolean) => void) => void;

type Handler = (url: URL) => OpenURLResult | void;

const handlers = new WeakMap<OpenURLAction, Handler>();

/** Whether a URL is a page of another site, which opens in a tab of its own so that the app keeps its state. */
export function leavesSite(href: string): boolean {
  const { protocol, origin } = new URL(href, document.baseURI);
  return /^https?:$/.test(protocol) && origin !== location.origin;
}

/**
 * Makes an action that decides what links do.
 *
 * ```ts
 * content.environment("openURL", OpenURLAction((url) => (url.host === "help" ? "handled" : "systemAction")));
 * ```
 */
/* @__NO_SIDE_EFFECTS__ */
export function OpenURLAction(handler: Handler | { readonly handler: Handler }): OpenURLAction {
  const handle = typeof handler === "function" ? handler : handler.handler;
  const action: OpenURLAction = (url, completion) => {
    const href = safeURL(url);
    const result = href === undefined ? "discarded" : handle(new URL(href, document.baseURI));
    if (result === "systemAction") window.open(href, leavesSite(href!) ? "_blank" : "_self", "noopener");
    completion?.(result !== "discarded");
  };
  handlers.set(action, handle);
  return action;
}

declare module "martlet/core" {
  interface EnvironmentValues {
    /** Opens a URL. Set it to an `OpenURLAction` to decide what the links inside do. */
    openURL: OpenURLAction;
  }
}

export const openURLKey = EnvironmentKey({ name: "openURL", defaultValue: OpenURLAction(() => "systemAction") });

/** Offers a click on an anchor to the `openURL` in force. A click with a modifier key is always the browser's. */
export function followLink(event: MouseEvent, href: string, environment: Environment): void {
  const action = environment.get(openURLKey);

  if (action === openURLKey.defaultValue || isModifiedClick(event) || event.defaultPrevented) return;
  let result: OpenURLResult | void = undefined;
  try {
    result = (handlers.get(action) ?? action)(new URL(href, document.baseURI));
  } finally {
    if (result !== "systemAction") event.preventDefault();
  }
}
