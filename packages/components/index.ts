export * from "./format/index.js";
export * from "./storage/index.js";
export * from "./animation/index.js";
export * from "./layout/index.js";
export * from "./stacks/index.js";
export * from "./paint/index.js";
export * from "./shapes/index.js";
export * from "./effects/index.js";
