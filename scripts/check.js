// Type-checks, lints and checks the format. Every check runs, so that one run shows all that is wrong.
import { installDependencies, nodeProjects, runTool } from "./setup.js";

installDependencies();
const checks = [
  ...[".", "scripts", ...nodeProjects()].map((project) => `tsc -p ${project}`),
  "oxlint",
  "prettier --check --log-level=warn --cache .",
];
const failed = checks.filter((command) => !runTool(command));
for (const command of failed) console.error(`Failed: npx ${command}`);
process.exitCode = failed.length > 0 ? 1 : 0;
