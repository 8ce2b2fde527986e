// What the Vite plugin loads into pages from the dev server. Apps do not import it.
export { HotModule } from "./swap/hot-module.js";
export { showPreviews } from "./canvas/start.js";
