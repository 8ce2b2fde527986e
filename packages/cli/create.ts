import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { starterFiles } from "./starter.js";

const USAGE = `Usage: martlet create <folder> [--no-install]

Writes a Vite project with a view, a preview and a test into a new or empty folder, and installs its packages.`;

const OPTIONS = { "no-install": { type: "boolean" }, help: { type: "boolean", short: "h" } } as const;

interface Manifest {
  version: string;
  scripts?: object;
  devDependencies?: object;
}

export async function run(parameters: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args: parameters, options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  const [given] = positionals;
  if (positionals.length !== 1 || !given.trim()) throw new Error(`Name one folder for the app.\n\n${USAGE}`);
  const folder = resolve(given);
  if (existsSync(folder) && !isEmptyFolder(folder)) {
    throw new Error(`"${given}" already exists, and is not an empty folder. Choose another name.`);
  }

  const title = basename(folder);
  withOwnArchive((archive) => {
    const vendored = `vendor/${basename(archive)}`;
    for (const [path, content] of Object.entries(starterFiles(packageName(title), title, `file:${vendored}`))) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    cpSync(archive, join(folder, vendored));
  });

  const installs = !values["no-install"];
  if (installs && !npm(folder, ["install", "--no-audit", "--no-fund"], "inherit")) {
    throw new Error(`The app is in "${given}", but its packages could not be installed. Run "npm install" there.`);
  }
  const steps = [
    folder !== process.cwd() && `cd ${/^[\w./-]+$/.test(given) ? given : JSON.stringify(given)}`,
    !installs && "npm install",
    "npm run dev      the app and its previews",
    "npm test",
    "npm run build",
  ];
  console.log(`\nCreated ${title}. Next:\n\n  ${steps.filter(Boolean).join("\n  ")}\n`);
}

function isEmptyFolder(path: string): boolean {
  return statSync(path).isDirectory() && readdirSync(path).every((name) => name === ".git" || name === ".DS_Store");
}

/** The nearest name that npm accepts. A package cannot depend on one of its own name. */
function packageName(title: string): string {
  const words = title
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? ["app"];
  const name = words.join("-").slice(0, 200);
  return ["martlet", "vite", "vitest", "typescript", "playwright"].includes(name) ? `${name}-app` : name;
}

/** Packs the copy of Martlet that is running, so that the app gets that very one, wherever it came from. */
function withOwnArchive(use: (archive: string) => void): void {
  const root = fileURLToPath(new URL("../..", import.meta.url));
  if (!existsSync(join(root, "dist/index.js"))) throw new Error(`Martlet is not built. Run "npm install" in ${root}.`);
  const copy = mkdtempSync(join(tmpdir(), "martlet-"));
  try {
    // Without its scripts, as npm would run `prepare`, which only a checkout can.
    const { scripts, devDependencies, ...manifest } = JSON.parse(
      readFileSync(join(root, "package.json"), "utf8"),
    ) as Manifest;
    writeFileSync(join(copy, "package.json"), JSON.stringify(manifest, undefined, 2));
    for (const part of ["dist", "packages", "README.md", "LICENSE"]) {
      if (existsSync(join(root, part))) cpSync(join(root, part), join(copy, part), { recursive: true });
    }
    if (!npm(copy, ["pack", "--loglevel=error"], "ignore"))
      throw new Error("npm could not pack Martlet. Check that npm is on the PATH.");
    use(join(copy, `martlet-${manifest.version}.tgz`));
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

function npm(cwd: string, args: string[], output: "inherit" | "ignore"): boolean {
  // `npx` and `npm run` name the project that they were started in, which would win over `cwd`.
  const { npm_config_local_prefix, ...env } = process.env;
  const shell = process.platform === "win32";
  return spawnSync("npm", args, { cwd, env, shell, stdio: ["ignore", output, "inherit"] }).status === 0;
}
