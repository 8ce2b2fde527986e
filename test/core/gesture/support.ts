import { attachGesture } from "martlet/core";
import { addElement, afterTest } from "../../support/stage.js";

/** A square element at its parent's top left. */
export function box(tag = "div", parent = document.body, size = 300, style = {}) {
  return addElement(
    tag,
    { position: "absolute", left: "0", top: "0", width: `${size}px`, height: `${size}px`, ...style },
    parent,
  );
}

/** Attaches a gesture until the test ends. */
export function attach(element, gesture, more = {}) {
  const attachment = attachGesture(element, { gesture, ...more });
  afterTest(() => attachment.detach());
  return attachment;
}
