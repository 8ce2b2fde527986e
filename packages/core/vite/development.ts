import { posix, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { styleText } from "node:util";
import type { Plugin, ViteDevServer } from "vite";
import { instrument } from "./instrument.js";
import { PreviewFiles, SCRIPT } from "./preview-files.js";
import { removePreviews } from "./preview-syntax.js";
import { martletImports, parsed } from "./syntax.js";

const PAGE = "__previews/";
const LIST = "/@martlet/previews";

const slashed = (path: string): string => path.replaceAll("\\", "/");

/** Previews, hot swapping and the inspector for the dev server, and the removal of previews from a build. */
export function development(): Plugin[] {
  return [swapViews(), servePreviews(), dropPreviews()];
}

/** Vitest runs a dev server too, but its modules are never swapped. */
const isDevServer: Plugin["apply"] = (_config, { command }) => command === "serve" && !process.env.VITEST;

function swapViews(): Plugin {
  const library = slashed(resolve(fileURLToPath(import.meta.url), "../../.."));
  const isOwn = (id: string): boolean => id.startsWith(`${library}/`) && !id.startsWith(`${library}/examples/`);
  return {
    name: "martlet:swap",
    enforce: "pre",
    apply: isDevServer,
    applyToEnvironment: ({ config }) => config.consumer === "client",
    // Vite's scan cannot see the import that is added below. Bundled later or apart, it would get a core of its own.
    config: () =>
      library.includes("/node_modules/") ? { optimizeDeps: { include: ["martlet", "martlet/development"] } } : {},
    transform: {
      filter: { id: { include: SCRIPT, exclude: [/\/node_modules\//, /^\0|\?/] }, code: /["']martlet["'/]/ },
      handler(code, id) {
        const program = isOwn(id) || code.startsWith("#!") ? undefined : parsed(this, code, id);
        if (!program || martletImports(program).length === 0) return undefined;
        return { code: instrument(code, program, posix.relative(this.environment.config.root, id), id), map: null };
      },
    },
  };
}

function servePreviews(): Plugin {
  let files: PreviewFiles;
  return {
    name: "martlet:previews",
    apply: isDevServer,
    configureServer(server) {
      const { root, base, build, publicDir } = server.config;
      const outputs = [resolve(root, build.outDir), publicDir].map(slashed);
      files = new PreviewFiles(
        root,
        outputs.filter((folder) => folder.startsWith(`${root}/`)),
      );
      server.watcher.on("all", (_event, path) => void updateList(server, files, slashed(path)));
      server.middlewares.use((request, response, next) => {
        const path = request.url?.replace(/\?.*/, "").replace(/\/?$/, "/");
        if (path !== base + PAGE) return next();
        const headers = { ...server.config.server.headers, "Content-Type": "text/html; charset=utf-8" };
        response.writeHead(200, headers).end(pageFor(base));
      });
      const printUrls = server.printUrls.bind(server);
      server.printUrls = () => {
        printUrls();
        const [address] = [...(server.resolvedUrls?.local ?? []), ...(server.resolvedUrls?.network ?? [])];
        if (!address) return;
        const link = styleText("cyan", address.replace(/\/?$/, "/") + PAGE);
        server.config.logger.info(`  ${styleText("green", "➜")}  ${styleText("bold", "Previews")}: ${link}`);
      };
    },
    resolveId: { filter: { id: /^\/@martlet\/previews$/ }, handler: () => LIST },
    load: {
      filter: { id: /^\/@martlet\/previews$/ },
      async handler() {
        const loaders = (await files.list()).map(
          (file) => `${JSON.stringify(file)}: () => import(${JSON.stringify(`/${file}`)}),`,
        );
        // As their importer, it runs again for an edit that a module cannot take by itself.
        return `import { showPreviews } from "martlet/development";
import.meta.hot?.accept();
await showPreviews({\n${loaders.join("\n")}\n}, import.meta.hot);`;
      },
    },
  };
}

async function updateList(server: ViteDevServer, files: PreviewFiles, path: string): Promise<void> {
  const { client } = server.environments;
  const list = (await files.update(path)) && client.moduleGraph.getModuleById(LIST);
  if (!list) return;
  client.moduleGraph.invalidateModule(list);
  await client.reloadModule(list);
}

function pageFor(base: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>Previews</title>
<body>
<script type="module" src="${base}${LIST.slice(1)}"></script>
`;
}

function dropPreviews(): Plugin {
  return {
    name: "martlet:drop-previews",
    enforce: "pre",
    apply: "build",
    transform: {
      filter: { id: { include: SCRIPT, exclude: /^\0|\?/ }, code: /\bPreview(Provider)?\b/ },
      handler(code, id) {
        const program = parsed(this, code, id);
        const rest = program ? removePreviews(code, program) : code;
        return rest === code ? undefined : { code: rest, map: null };
      },
    },
  };
}
