import { describeValue, warnOnce, type ViewNode } from "martlet/core";

/** Maps what a container shows to an address, and back. */
export interface NavigationRoute<State> {
  /** The address, relative to the page's: `"#/fruit/apple"` or `"/fruit/apple"`. Encode what users wrote. */
  format(state: State): string | URL;
  /** What an address names. Where it returns nothing, or throws, the root shows. */
  parse(url: URL): State | null | undefined;
}

/** The whole address for a state. One that leads off the page's origin is reported, and left out. */
export function formatRoute<State>(node: ViewNode, route: NavigationRoute<State>, state: State): string | undefined {
  const address = node.run(() => route.format(state));
  if (address === undefined || typeof location === "undefined") return undefined;
  const url = URL.canParse(address, location.href) ? new URL(address, location.href) : undefined;
  if (url?.origin === location.origin && url.protocol === location.protocol) return url.href;
  node.report("bad-route", `A route made the address ${describeValue(address)}. Return one on this page's origin.`);
  return undefined;
}

/** What an address names. Anyone can type one, so a parser that throws is no error of the app's. */
export function parseRoute<State>(route: NavigationRoute<State>, url: URL): State | undefined {
  try {
    return route.parse(url) ?? undefined;
  } catch (cause) {
    warnOnce(
      "unparsed-address",
      `The address ${describeValue(url.href)} could not be read, so the root shows: ${String(cause)}`,
    );
    return undefined;
  }
}
