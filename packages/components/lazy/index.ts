export { GridItem, type GridItemOptions } from "./grid-item.js";
export { LazyHGrid, LazyVGrid } from "./lazy-grid.js";
export { LazyHStack, LazyVStack, type LazyStackOptions, type PinnedScrollableViews } from "./lazy-stack.js";
export { Section, type SectionOptions } from "./section.js";
