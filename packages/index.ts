export * from "./core/app.js";
export * from "./components/index.js";
