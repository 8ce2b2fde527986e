import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import type { Tally } from "./tally.js";

/** Runs files with node:test, each in its own process, against the source. */
export function runInNode(files: string[], grep?: string): Tally {
  const folder = mkdtempSync(join(tmpdir(), "martlet-test-"));
  const reportFile = join(folder, "report.tap");
  const { status } = spawnSync(
    process.execPath,
    [
      "--conditions=source",
      "--import=tsx",
      "--expose-gc",
      "--test",
      `--test-concurrency=${Math.min(availableParallelism(), 4)}`,
      "--test-timeout=900000",
      "--test-reporter=spec",
      "--test-reporter-destination=stdout",
      "--test-reporter=tap",
      `--test-reporter-destination=${reportFile}`,
      ...(grep ? [`--test-name-pattern=${grep}`] : []),
      ...files,
    ],
    { stdio: "inherit" },
  );
  const report = existsSync(reportFile) ? readFileSync(reportFile, "utf8") : "";
  rmSync(folder, { recursive: true });
  const count = (name: string): number => Number(new RegExp(`^# ${name} (\\d+)$`, "m").exec(report)?.[1] ?? 0);
  return {
    passed: count("pass"),
    failed: Math.max(count("fail") + count("cancelled"), status === 0 ? 0 : 1),
    // Node also calls the tests that a grep leaves out skipped.
    skipped: grep ? 0 : count("skipped"),
  };
}
