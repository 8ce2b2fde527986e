// Type-checks, lints, and checks the format, the support table, the package and its public API.
// Every check runs, so that one run shows all that is wrong.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installDependencies, nodeProjects, runTool } from "./setup.js";

installDependencies();
const checks = [
  ...[".", "scripts", "bench", ...nodeProjects()].map((project) => `tsc -p ${project}`),
  "oxlint",
  "tsx scripts/support/main.ts",
  "prettier --check --log-level=warn --cache .",
];
const failed = checks.filter((command) => !runTool(command));

// Packing builds dist/, which the report of the API is read from.
const folder = mkdtempSync(join(tmpdir(), "martlet-pack-"));
const pack = `npm pack --silent --ignore-scripts=false --pack-destination "${folder}"`;
if (runTool(pack)) {
  const tarball = `"${join(folder, readdirSync(folder)[0])}"`;
  const packageChecks = [
    `publint run --strict ${tarball}`,
    `attw --profile esm-only --no-definitely-typed --format ascii ${tarball}`,
    "tsx scripts/api/main.ts",
  ];
  failed.push(...packageChecks.filter((command) => !runTool(command)));
} else failed.push(pack);
rmSync(folder, { recursive: true });

for (const command of failed) console.error(`Failed: ${command}`);
process.exitCode = failed.length > 0 ? 1 : 0;
