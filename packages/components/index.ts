export {};
export * from "./format/index.js";
