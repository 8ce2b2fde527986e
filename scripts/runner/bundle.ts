import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { context, type BuildContext, type Plugin } from "esbuild";
import { compileDecorators } from "../../packages/core/vite/decorators.js";
import { nameViews } from "../../packages/core/vite/view-names.js";
import { root } from "../setup.js";

/** The URL path of a bundle's entry, and the text of each output by its URL path. */
export interface Bundle {
  entry: string;
  outputs: Map<string, string>;
}

/**
 * Bundles modules for the browser, because a page loads one file far faster than hundreds of modules.
 * Every bundle is a rebuild of one context, so the library is parsed only once.
 */
export class Bundler {
  #context: Promise<BuildContext<{ write: false }>> | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #source = "";

  /** Bundles the text of a module, whose imports are resolved from the project's root. */
  bundle(source: string): Promise<Bundle> {
    const result = this.#queue.then(() => this.#rebuild(source));
    this.#queue = result.catch(() => {});
    return result;
  }

  async close(): Promise<void> {
    await this.#queue;
    await (await this.#context)?.dispose();
  }

  async #rebuild(source: string): Promise<Bundle> {
    this.#source = source;
    this.#context ??= context({
      absWorkingDir: root,
      entryPoints: ["entry"],
      outdir: root,
      entryNames: "bundle-[hash]",
      chunkNames: "chunk-[hash]",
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
      plugins: [entryModule(() => this.#source), projectModules],
    });
    const { outputFiles } = await (await this.#context).rebuild();
    const outputs = new Map(outputFiles.map((file) => [urlPath(file.path), file.text]));
    return { entry: [...outputs.keys()].find((path) => /^\/bundle-\w+\.js$/.test(path))!, outputs };
  }
}

function urlPath(file: string): string {
  return `/${relative(root, file).replaceAll("\\", "/")}`;
}

function entryModule(source: () => string): Plugin {
  return {
    name: "entry-module",
    setup(build) {
      build.onResolve({ filter: /^entry$/ }, () => ({ path: "entry", namespace: "entry" }));
      build.onLoad({ filter: /^/, namespace: "entry" }, () => ({ contents: source(), resolveDir: root }));
    },
  };
}

const projectModules: Plugin = {
  name: "project-modules",
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = readFileSync(path, "utf8");
      // Each module keeps its own address, so that it still finds the fonts and images beside it.
      const address = `new URL(${JSON.stringify(urlPath(path))}, location.href).href`;
      let contents = source.replaceAll("import.meta.url", address);
      if (path.startsWith(join(root, "packages/examples"))) {
        const { parseAst } = await import("vite");
        contents = nameViews(contents, parseAst(contents, { lang: "ts" }, path));
      }
      if (/^\s*(export )?@Observable\b/m.test(source)) {
        // As the Vite plugin does, so that a model behaves here as it does in an app.
        const options = { loader: "ts", sourcefile: path, sourcemap: "inline", keepNames: true } as const;
        return { contents: (await compileDecorators(contents, options)).code };
      }
      return contents === source ? undefined : { contents, loader: "ts" };
    });
  },
};
