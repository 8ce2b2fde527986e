// Type-checks, lints and checks the format. Every check runs, so that one run shows all that is wrong.
import { installDependencies, runTool } from "./setup.js";

installDependencies();
const checks = ["tsc", "tsc -p scripts", "oxlint", "prettier --check --log-level=warn --cache ."];
const failed = checks.filter((command) => !runTool(command));
for (const command of failed) console.error(`Failed: npx ${command}`);
process.exitCode = failed.length > 0 ? 1 : 0;
