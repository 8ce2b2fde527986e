import { readFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { build, type Plugin } from "esbuild";
import { languageOf } from "../../packages/core/vite/syntax.js";
import { nameViews } from "../../packages/core/vite/view-names.js";
import { root } from "../setup.js";

/** A module of the project by its path from the root, or the text of one and the path it stands at. */
export interface Entry {
  path: string;
  contents?: string;
}

/**
 * Bundles an entry for the browser, because a page loads one file far faster than hundreds of modules.
 * Returns each output by its URL path. The entry's is `/<path>.js`.
 */
export async function bundle({ path, contents }: Entry): Promise<Map<string, string>> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    ...(contents === undefined ? { entryPoints: [path] } : { stdin: { contents, resolveDir: root, loader: "ts" } }),
    outdir: root,
    entryNames: path,
    chunkNames: `${path}-[name]-[hash]`,
    bundle: true,
    splitting: true,
    write: false,
    format: "esm",
    target: "es2022",
    conditions: ["source", "module"],
    external: ["/__web-dev-server__web-socket.js"],
    keepNames: true,
    sourcemap: "linked",
    sourcesContent: false,
    logLevel: "silent",
    plugins: [projectModules],
  });
  return new Map(outputFiles.map((file) => [urlPath(file.path), file.text]));
}

function urlPath(file: string): string {
  return `/${relative(root, file).replaceAll("\\", "/")}`;
}

const projectModules: Plugin = {
  name: "project-modules",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      // Each module keeps its own address, so that it still finds the fonts and images beside it.
      const address = `new URL(${JSON.stringify(urlPath(path))}, location.href).href`;
      let contents = (await readFile(path, "utf8")).replaceAll("import.meta.url", address);
      if (path.startsWith(join(root, "packages/examples"))) {
        const { parseAst } = await import("vite");
        contents = nameViews(contents, parseAst(contents, { lang: languageOf(path) }, path));
      }
      return { contents, loader: "ts" };
    });
  },
};
