export { clock } from "./clock.js";
export { layoutOf, type LayoutResult } from "./layout-of.js";
export { settled } from "./settled.js";
