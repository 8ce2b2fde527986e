// Builds the library into dist/ and, unless given --library, the gallery into site/.
// With --out, the library goes into the new folder named after it.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { installDependencies, nodeProjects, pathsUnder, root, runTool } from "./setup.js";

installDependencies();
const elsewhere = process.argv.includes("--out") ? process.argv[process.argv.indexOf("--out") + 1] : undefined;
const dist = resolve(root, elsewhere ?? "dist");
if (!elsewhere) rmSync(dist, { recursive: true, force: true });
const emit = `--noEmit false --declaration --declarationMap --sourceMap --rootDir packages --outDir "${dist}"`;
if (!["tsconfig.library.json", ...nodeProjects()].every((project) => runTool(`tsc -p ${project} ${emit}`))) {
  process.exit(1);
}
copyAssets();
keepClassesDroppable();
if (!process.argv.includes("--library") && !runTool("vite build --config packages/examples/vite.config.ts")) {
  process.exit(1);
}

/** Puts each file that is not code beside the built module that refers to it. */
function copyAssets() {
  const isAsset = /^(?!.*(\.ts|tsconfig\.json)$).*\.\w+$/;
  for (const path of pathsUnder(join(root, "packages"))) {
    if (!path.startsWith("examples/") && isAsset.test(path)) {
      cpSync(join(root, "packages", path), join(dist, path));
    }
  }
}

/**
 * Where a private method names its own class, tsc writes `_a = Class;`. A bundler takes that for a side effect, and keeps
 * the class in every app. A declaration means the same.
 */
function keepClassesDroppable() {
  for (const path of pathsUnder(dist)) {
    if (!path.endsWith(".js")) continue;
    const code = readFileSync(join(dist, path), "utf8");
    const mended = code.replace(/^_[a-z] = \w+;$/gm, "var $&");
    if (mended !== code) writeFileSync(join(dist, path), mended);
  }
}
