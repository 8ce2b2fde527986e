export { defineElement } from "./define-element.js";
export type { AttributeOptions, AttributeType, ElementOptions, ViewElement } from "./define-element.js";
export { ElementRepresentable, type RepresentableContext } from "./element-representable.js";
export { Slot } from "./slot.js";
