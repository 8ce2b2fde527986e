import { View } from "../../core/index.js";
import type { SourcePlace } from "../source.js";

/** The expression that described a view. */
export interface Site {
  readonly name: string;
  /** The source of each chained call. */
  readonly modifiers: readonly string[];
  readonly place: SourcePlace;
}

const sites = new WeakMap<View, () => Site>();

/** Remembers where a value came from, if it is a view. A helper's call does not hide the expression inside it. */
export function noteSite(value: unknown, site: () => Site): void {
  if (value instanceof View && !sites.has(value)) sites.set(value, site);
}

/** Where the project's code described a view, if it did. */
export function siteOf(view: View): Site | undefined {
  return sites.get(view)?.();
}
