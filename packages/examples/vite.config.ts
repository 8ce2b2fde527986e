import { fileURLToPath } from "node:url";
import { defaultClientConditions, defineConfig } from "vite";
import martlet from "../core/vite/index.js";

export default defineConfig({
  root: fileURLToPath(new URL(".", import.meta.url)),
  base: "./",
  plugins: [martlet()],
  resolve: { conditions: ["source", ...defaultClientConditions] },
  // Nothing is inlined as a data: URL, which a strict Content Security Policy would refuse.
  build: { outDir: "../../site", emptyOutDir: true, assetsInlineLimit: 0 },
});
