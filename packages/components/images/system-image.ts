import { describeValue, MartletError } from "martlet/core";
import { ImageView } from "./image-view.js";
import { SymbolBox } from "./symbol-box.js";

/**
 * A symbol, without the code for pictures that `Image` brings. Components use it for their `systemImage` option.
 * An empty `label` hides it from screen readers, as beside a title.
 */
export function systemImage(systemName: string, label?: string): ImageView {
  if (typeof systemName === "string") return new ImageView(SymbolBox, { systemName, label });
  const message = `A symbol's name must be a string such as "star.fill", but Image was given ${describeValue(systemName)}.`;
  throw new MartletError("invalid-image", message);
}
