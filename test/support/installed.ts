import { cpSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type InlineConfig, type Rolldown } from "vite";
import type { MartletOptions } from "martlet/vite";
import { root } from "../../scripts/setup.js";
import { run, temporaryFolder } from "./project.js";

let modules: Promise<string> | undefined;

/** A node_modules folder with a fresh build of the package in it, and links to all that the checkout has installed. */
async function install(): Promise<string> {
  const folder = join(temporaryFolder(), "node_modules");
  const martlet = join(folder, "martlet");
  mkdirSync(martlet, { recursive: true });
  cpSync(join(root, "package.json"), join(martlet, "package.json"));
  await run(root, "node", "scripts/build.js", "--library", "--out", join(martlet, "dist"));
  for (const name of readdirSync(join(root, "node_modules"))) {
    if (name !== "martlet" && !name.startsWith(".vite"))
      symlinkSync(join(root, "node_modules", name), join(folder, name));
  }
  return folder;
}

/** Writes an app that has Martlet installed, as built files. The package is built once for each process. */
export async function installedApp(files: Record<string, string | object>): Promise<string> {
  const app = temporaryFolder({
    "package.json": { name: "app", private: true, type: "module" },
    "index.html": `<!doctype html><html lang="en"><title>App</title><body><script type="module" src="/main.ts"></script>`,
    ...files,
  });
  symlinkSync(await (modules ??= install()), join(app, "node_modules"));
  return app;
}

/** The settings of a production build with the plugin that the app has installed. */
export async function appConfig(app: string, options?: MartletOptions): Promise<InlineConfig> {
  const plugin = pathToFileURL(join(app, "node_modules/martlet/dist/core/vite/index.js")).href;
  const { default: martlet } = (await import(plugin)) as typeof import("martlet/vite");
  return { root: app, configFile: false, logLevel: "error", plugins: [martlet(options)] };
}

/** Builds an app into its dist/ and returns the scripts. */
export async function buildApp(
  app: string,
  options?: MartletOptions,
  settings: InlineConfig["build"] = {},
): Promise<Rolldown.OutputChunk[]> {
  const config = { ...(await appConfig(app, options)), build: { assetsInlineLimit: 0, ...settings } };
  const { output } = (await build(config)) as Rolldown.RolldownOutput;
  return output.filter((file) => file.type === "chunk");
}
