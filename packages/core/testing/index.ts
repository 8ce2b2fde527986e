export { clock } from "./clock.js";
export { layoutOf, type LayoutResult } from "./layout-of.js";
export { settled } from "./settled.js";
export { find, findAll, type Query, type Target } from "./find.js";
export { adjust, press, typeText } from "./keyboard.js";
export { drag, scroll, tap } from "./pointer.js";
