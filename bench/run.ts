// Runs each folder's benchmark in turn, or those that are named: `npm run bench -- rows --rounds 5`.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

const scriptOf = (name: string): string => fileURLToPath(new URL(`${name}/run.ts`, import.meta.url));

const all = readdirSync(new URL(".", import.meta.url)).filter((name) => existsSync(scriptOf(name)));
const args = process.argv.slice(2);
const named = args.filter((name) => all.includes(name));
const options = args.filter((name) => !all.includes(name));
if (options.length > 0 && named.length !== 1) {
  throw new Error(`"${options[0]}" is not a benchmark, and options need exactly one. There are: ${all.join(", ")}.`);
}

for (const name of named.length > 0 ? named : all) {
  console.log(`\n## ${name}`);
  const { status } = spawnSync(process.execPath, ["--conditions=source", "--import=tsx", scriptOf(name), ...options], {
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
