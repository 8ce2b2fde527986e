import { readFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { build, type Plugin as EsbuildPlugin } from "esbuild";
import type { Plugin } from "vite";
import { compileDecorators } from "../../packages/core/vite/decorators.js";
import { pathsUnder } from "../setup.js";

const ID = "virtual:playground-sandbox";
const FRAME = "sandbox/index.html";
const RUNTIME = "sandbox/runtime.js";
const TYPES: Record<string, string | undefined> = {
  ".woff2": "font/woff2",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".webp": "image/webp",
};

function dataURL(file: string): string {
  return `data:${TYPES[extname(file)]};base64,${readFileSync(file, "base64")}`;
}

/** A frame without an origin can fetch fonts and modules only with CORS headers, so it is given everything inline. */
const inlineAssets: EsbuildPlugin = {
  name: "inline-assets",
  setup(builder) {
    builder.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const contents = readFileSync(path, "utf8").replace(
        /new URL\("(\.[^"]+\.woff2)", import\.meta\.url\)/g,
        (_, file: string) => JSON.stringify(dataURL(join(dirname(path), file))),
      );
      if (!/^\s*(export )?@[A-Z]/m.test(contents)) return { contents, loader: "ts" };
      return { contents: (await compileDecorators(contents, { loader: "ts" })).code };
    });
  },
};

/**
 * The sandbox's script. It is the development build, for its error messages, and is made apart from Vite's, which
 * drops whatever the examples do not use.
 */
async function bundleRuntime(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    globalName: "MartletSandbox",
    target: "es2022",
    minifyWhitespace: true,
    // Hocuspocus has a "source" condition too, which leads to code that only its own build can compile.
    alias: { "@hocuspocus/provider": "./node_modules/@hocuspocus/provider/dist/hocuspocus-provider.esm.js" },
    absWorkingDir: join(dirname(entry), "../../../../.."),
    conditions: ["source"],
    plugins: [inlineAssets],
  });
  return outputFiles[0].text;
}

function picturesIn(folder: string): Record<string, string> {
  const paths = pathsUnder(folder).filter((path) => TYPES[extname(path)]?.startsWith("image/"));
  return Object.fromEntries(paths.map((path) => [path, dataURL(join(folder, path))]));
}

/** Serves and builds the playground's sandbox, for the examples in a folder. */
export function playgroundSandbox(folder: string): Plugin {
  const source = join(folder, "gallery/playground/sandbox");
  const files: Record<string, () => Promise<string>> = {
    [FRAME]: async () => readFileSync(join(source, "index.html"), "utf8"),
    [RUNTIME]: () => bundleRuntime(join(source, "runtime.ts")),
  };
  return {
    name: "gallery:playground-sandbox",
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load(id) {
      if (id !== `\0${ID}`) return undefined;
      const values = {
        frameURL: FRAME,
        runtimeURL: RUNTIME,
        assets: picturesIn(folder),
      };
      return Object.entries(values)
        .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
        .join("\n");
    },
    configureServer(server) {
      for (const [name, make] of Object.entries(files)) {
        const headers = { "Content-Type": `text/${name === FRAME ? "html" : "javascript"}; charset=utf-8` };
        server.middlewares.use(`/${name}`, (_request, response, next) => {
          make().then((text) => response.writeHead(200, headers).end(text), next);
        });
      }
    },
    async generateBundle() {
      for (const [fileName, make] of Object.entries(files)) {
        this.emitFile({ type: "asset", fileName, source: await make() });
      }
    },
  };
}
