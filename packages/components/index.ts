export {};
export * from "./format/index.js";
export * from "./storage/index.js";
export * from "./animation/index.js";
