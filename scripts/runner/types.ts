import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../setup.js";
import type { Tally } from "./tally.js";

/** Type-checks the files together. Each is one test, which fails on any error, an unused `@ts-expect-error` included. */
export function runTypeTests(files: string[]): Tally {
  const cache = join(root, "node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "type-tests-"));
  const config = {
    extends: join(root, "test/types/tsconfig.json"),
    include: [],
    files: files.map((file) => join(root, file)),
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, "-p", folder, "--pretty", "false"], {
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  process.stdout.write(stdout + stderr);
  const failed = files.filter((file) => stdout.includes(`${file}(`)).length;
  return { passed: files.length - failed, failed: Math.max(failed, status === 0 ? 0 : 1) };
}
