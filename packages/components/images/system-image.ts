// The Vite plugin replaces this module in a build (see core/vite/symbols.ts), so it should hold nothing else.
import type { ImageView } from "./image-view.js";
import { symbolImage } from "./symbol-image.js";

/**
 * A symbol for a component. One that only hands on its `systemImage` option adds no symbol code to an app that never
 * writes that option. An empty `label` hides the symbol from screen readers, as beside a title.
 */
export function systemImage(systemName: string, label?: string): ImageView {
  return symbolImage(systemName, label);
}
