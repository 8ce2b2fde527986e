import { fileURLToPath } from "node:url";
import { defaultClientConditions, defineConfig } from "vite";
import { exampleIndex } from "../../scripts/gallery/example-index.js";
import { playgroundSandbox } from "../../scripts/gallery/sandbox.js";
import martlet from "../core/vite/index.js";

const root = fileURLToPath(new URL(".", import.meta.url));

export default defineConfig({
  root,
  base: "./",
  plugins: [martlet(), exampleIndex(root), playgroundSandbox(root)],
  resolve: { conditions: ["source", ...defaultClientConditions] },
  // Nothing is inlined as a data: URL, which a strict Content Security Policy would refuse.
  build: { outDir: "../../site", emptyOutDir: true, assetsInlineLimit: 0 },
});
