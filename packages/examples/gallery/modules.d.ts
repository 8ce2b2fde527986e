/// <reference types="vite/client" />

// Made by the plugins in scripts/gallery.
declare module "virtual:example-index" {
  const summaries: import("./summary.js").ExampleSummary[];
  export default summaries;
}

declare module "virtual:playground-sandbox" {
  /** The addresses, relative to the gallery's page, of the sandbox's page and of its script. */
  export const frameURL: string;
  export const runtimeURL: string;
  /** Data URLs of the examples' pictures, by path. */
  export const assets: Record<string, string>;
}
