import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The first of the commands that is on `PATH`, else the first of the other places that holds a file. */
export function findProgram(commands: string[], places: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...places].find((path) => existsSync(path));
}

/** Installs a browser's package where that is possible, and tells whether it did. */
export function installDebianPackage(name: string): boolean {
  // Debian's package brings the system libraries with it. Ubuntu's is only a pointer to a snap.
  if (process.getuid?.() !== 0 || !existsSync("/etc/debian_version") || existsSync("/etc/lsb-release")) return false;
  console.log(`The browser was not found: installing Debian's ${name} package.`);
  run("apt-get", "update", "-qq");
  return run("apt-get", "install", "-y", "-qq", name);
}

/** Runs an installer in view of the user, and tells whether it succeeded. */
export function run(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, args, { stdio: "inherit", env }).status === 0;
}

/** The path that an environment variable gives for a browser, if it is set. Throws if there is no such file. */
export function chosenPath(variable: string, browser: string): string | undefined {
  const chosen = process.env[variable];
  if (!chosen || existsSync(chosen)) return chosen;
  throw new Error(`${variable} is "${chosen}", where there is no file. Point it at ${browser}, or unset it.`);
}
