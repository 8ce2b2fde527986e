import { Cell, describeValue, trackLoading, warnOnce } from "martlet/core";
import type * as Library from "./symbols/library.js";
import type { Picture } from "./symbols/picture.js";

/** A symbol's picture, with the code that draws it. Both arrive only when an app shows a symbol. */
export interface LoadedSymbol {
  readonly picture: Picture;
  readonly library: typeof Library;
}

/** A symbol that has been asked for. */
export interface SymbolRequest {
  /** Empty until it has arrived. */
  readonly result: Cell<LoadedSymbol | undefined>;
  readonly arrival: Promise<void>;
}

/** Bounds the memory of an app that makes names up. */
const REMEMBERED_SYMBOLS = 2000;
const requests = new Map<string, SymbolRequest>();

/** Fetches a symbol, once. `variant` is the name to draw; messages use `name`, which the app wrote. */
export function requestSymbol(variant: string, name: string): SymbolRequest {
  let request = requests.get(variant);
  if (request) return request;
  if (requests.size >= REMEMBERED_SYMBOLS) requests.clear();
  const result = new Cell<LoadedSymbol | undefined>("symbol", undefined);
  const arrival = load(variant, name, result).catch((cause: unknown) => {
    // Forgotten, so that the next view to show it tries again.
    requests.delete(variant);
    warnOnce("symbol-not-loaded", `The symbol ${describeValue(name)} could not be fetched: ${String(cause)}`);
  });
  trackLoading(arrival);
  requests.set(variant, (request = { result, arrival }));
  return request;
}

async function load(variant: string, name: string, result: Cell<LoadedSymbol | undefined>): Promise<void> {
  const library = await import("./symbols/library.js");
  const picture = await library.findPicture(variant);
  result.set({ library, picture: picture ?? library.placeholder });
  if (picture) return;
  const nearest = (await library.nearestNames(name)).map(describeValue).join(", ");
  warnOnce("unknown-symbol", `Image has no symbol called ${describeValue(name)}. The nearest names are ${nearest}.`);
}

/** The SF Symbols names that have a picture of their own, sorted: for a symbol picker. The list is fetched on demand. */
export async function symbolNames(): Promise<string[]> {
  return (await import("./symbols/library.js")).allNames();
}
