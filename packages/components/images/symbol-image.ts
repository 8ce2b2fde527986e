import { describeValue, MartletError } from "martlet/core";
import { ImageView } from "./image-view.js";
import { SymbolBox } from "./symbol-box.js";

/** The image of a symbol. */
export function symbolImage(systemName: string, label?: string): ImageView {
  if (typeof systemName === "string") return new ImageView(SymbolBox, { systemName, label });
  const message = `A symbol's name must be a string such as "star.fill", but Image was given ${describeValue(systemName)}.`;
  throw new MartletError("invalid-image", message);
}
