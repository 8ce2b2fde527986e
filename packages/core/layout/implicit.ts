import { View, type Content } from "../view/view.js";
import { Alignment, HorizontalAlignment } from "./alignment.js";
import { ImplicitContainerBox } from "./container.js";
import { LayeredArrangement, LinearArrangement } from "./stack-arrangement.js";

const COLUMN = /* @__PURE__ */ new LinearArrangement(false, HorizontalAlignment.center, undefined);
const LAYERS = /* @__PURE__ */ new LayeredArrangement(Alignment.center);

/** Any content as exactly one box: a single view as it is, and several in a centred column, as in a window. */
export function asColumn(content: Content): View {
  return new View(ImplicitContainerBox, COLUMN, content);
}

/** Any content as exactly one box: a single view as it is, and several on top of each other, as in an overlay. */
export function asLayers(content: Content): View {
  return new View(ImplicitContainerBox, LAYERS, content);
}
