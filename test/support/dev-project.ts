import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { transform } from "esbuild";
import { createServer, defaultClientConditions } from "vite";
import martlet from "../../packages/core/vite/index.js";
import { freePort } from "../../scripts/runner/free-port.js";
import { root } from "../../scripts/setup.js";
import { temporaryFolder } from "./project.js";

/** The library's source has decorators, which its own build lowers and Vite's bundling of dependencies does not. */
const lowerDecorators = {
  name: "lower-decorators",
  transform: {
    filter: { id: /\.ts$/, code: /^\s*@[A-Z]/m },
    handler: async (code: string) => (await transform(code, { loader: "ts", target: "es2022" })).code,
  },
};

/** Serves files as a user's project on Vite's dev server, with the library's source as its `martlet`. */
export async function devProject(files: Record<string, string>, base = "/") {
  const folder = temporaryFolder({ "package.json": { type: "module" }, ...files });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/martlet"));
  const server = await createServer({
    root: folder,
    base,
    configFile: false,
    logLevel: "silent",
    plugins: [martlet()],
    resolve: { conditions: ["source", ...defaultClientConditions] },
    // Bundled as an installed copy is, which spares each frame hundreds of requests.
    optimizeDeps: { include: ["martlet", "martlet/development"], rolldownOptions: { plugins: [lowerDecorators] } },
    server: { port: await freePort(), fs: { allow: [folder, root] } },
  });
  await server.listen();
  const write = async (path: string, text: string) => {
    // Vite's watcher drops a change within 50 ms of the last. Its timer is in this process, so it fires before this one.
    await setTimeout(100);
    writeFileSync(join(folder, path), text);
  };
  return {
    folder,
    url: server.resolvedUrls!.local[0],
    write,
    remove: (path: string) => rmSync(join(folder, path)),
    /** Saves a file with each of the texts replaced. */
    edit(path: string, replacements: Record<string, string>) {
      let text = readFileSync(join(folder, path), "utf8");
      for (const [old, now] of Object.entries(replacements)) {
        if (!text.includes(old)) throw new Error(`${path} does not say ${old}.`);
        text = text.replace(old, () => now);
      }
      return write(path, text);
    },
    close: () => server.close(),
  };
}

/** A page that runs one module. */
export function pageRunning(path: string): string {
  return `<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="/${path}"></script>`;
}
