/// <reference types="vite/client" />

// Made by the plugins in scripts/gallery.
declare module "virtual:example-index" {
  const summaries: import("./summary.js").ExampleSummary[];
  export default summaries;
}
