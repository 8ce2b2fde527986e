import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, defaultClientConditions, type Rolldown } from "vite";
import solid from "vite-plugin-solid";
import martlet from "../packages/core/vite/index.js";
import { serve, type Site } from "../test/support/server.js";

/** Builds a module for production with Vite, as an app's author would, and serves it on a page of its own. */
export async function serveBuilt(entry: string, { minify = true } = {}): Promise<Site> {
  const outDir = await mkdtemp(join(tmpdir(), "martlet-bench-"));
  const { output } = (await build({
    configFile: false,
    logLevel: "error",
    base: "./",
    plugins: [martlet(), entry.endsWith("solid.tsx") && solid()],
    resolve: { conditions: ["source", ...defaultClientConditions] },
    build: { outDir, minify, emptyOutDir: true, assetsInlineLimit: 0, rolldownOptions: { input: entry } },
  })) as Rolldown.RolldownOutput;
  const tags = output.map((file) => {
    if (file.fileName.endsWith(".css")) return `<link rel="stylesheet" href="${file.fileName}">`;
    return file.type === "chunk" && file.isEntry ? `<script type="module" src="${file.fileName}"></script>` : "";
  });
  const html = `<!doctype html><html lang="en"><meta charset="utf-8">${tags.join("")}<body></body></html>`;
  const site = await serve(outDir, { override: ({ pathname }) => (pathname === "/" ? html : undefined) });
  return {
    url: site.url,
    close() {
      site.close();
      void rm(outDir, { recursive: true });
    },
  };
}
