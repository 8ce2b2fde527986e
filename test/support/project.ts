import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const folders: string[] = [];
process.on("exit", () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 10 })));

/** Writes files into a new folder outside the checkout, which goes when the process ends. Objects become JSON. */
export function temporaryFolder(files: Record<string, string | object> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "martlet-")));
  folders.push(folder);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof content === "string" ? content : JSON.stringify(content));
  }
  return folder;
}

/** A path where there is nothing yet, in a temporary folder. */
export const temporaryPath = (name: string): string => join(temporaryFolder(), name);

/** The environment of a person's shell: without what `npm test` and node:test add to it. */
export function plainEnvironment(): NodeJS.ProcessEnv {
  const isAdded = /^(npm_(package|lifecycle|config_local_prefix)|INIT_CWD|NODE_TEST|NODE_ENV)/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !isAdded.test(name)));
}

/** Runs a command in `folder` and returns what it printed. Rejects, with all its output, if it fails. */
export function run(folder: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd: folder, env: plainEnvironment(), maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}
