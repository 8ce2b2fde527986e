// Usage: node scripts/test.js [files or folders] [--grep text] [--firefox]. With no path it runs every test.
import { setUp } from "./setup.js";

const folder = process.env.INIT_CWD ?? process.cwd();
await setUp();
const { runTests } = await import("./runner/index.js");
process.exit(await runTests(process.argv.slice(2), folder));
