// Runs before anything is installed, so it uses only what comes with Node.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The project's folder. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** Installs the locked dependencies, unless they are all there. */
export function installDependencies() {
  const { packages } = readJson("package-lock.json");
  const { dependencies, devDependencies } = packages[""];
  const isInstalled = Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(join(root, manifest)) && readJson(manifest).version === packages[`node_modules/${name}`].version;
  });
  if (isInstalled) return;
  console.log("Installing dependencies…");
  // No dependency needs its install script, and the gallery must start even while the library does not build.
  const { status } = spawnSync("npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund", {
    cwd: root,
    stdio: "inherit",
    shell: true,
  });
  if (status !== 0) {
    console.error("The dependencies could not be installed: see npm's message above.");
    process.exit(1);
  }
}

/** Installs what is missing, and lets this process import TypeScript. */
export async function setUp() {
  process.chdir(root);
  installDependencies();
  const { register } = await import("tsx/esm/api");
  register();
}

/**
 * Runs a command of an installed package in the project's folder, and tells whether it succeeded.
 * @param {string} command
 */
export function runTool(command) {
  const env = { ...process.env, PATH: join(root, "node_modules/.bin") + delimiter + process.env.PATH };
  return spawnSync(command, { cwd: root, env, stdio: "inherit", shell: true }).status === 0;
}

/**
 * The paths of all that is under a folder, from that folder, with forward slashes.
 * @param {string} folder
 */
export function pathsUnder(folder) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => path.replaceAll("\\", "/"));
}

/** The parts of the package that run in Node. Each has its own tsconfig.json, which adds Node's types. */
export function nodeProjects() {
  return pathsUnder(join(root, "packages"))
    .map((path) => `packages/${path}`)
    .filter((path) => path.endsWith("/tsconfig.json") && !path.startsWith("packages/examples/"));
}

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(join(root, path), "utf8"));
}
