// Compares the table in docs/support.md with the source. With --update, rewrites the table.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../setup.js";
import { familiesIn } from "./families.js";
import { withTable, wronglyLeftOut } from "./page.js";

const PAGE = "docs/support.md";

const families = familiesIn(join(root, "packages"));
const page = readFileSync(join(root, PAGE), "utf8").replaceAll("\r\n", "\n");
const fresh = withTable(page, families);
const problems = wronglyLeftOut(page, families).map((name) => `${PAGE} says that ${name} is left out, but it exists.`);
if (process.argv.includes("--update")) writeFileSync(join(root, PAGE), fresh);
else if (fresh !== page) problems.push(`The table in ${PAGE} differs from the source. Run "npm run support".`);
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
