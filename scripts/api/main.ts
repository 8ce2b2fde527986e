// Compares the public API in dist/ with the report in docs/api-report.txt. With --update, rewrites the report.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../setup.js";
import { Declarations, type Declaration } from "./declarations.js";

const REPORT = "docs/api-report.txt";

const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as {
  exports: Record<string, { types?: string }>;
};
const entries = new Map<string, string>();
for (const [path, { types }] of Object.entries(manifest.exports)) {
  if (types) entries.set(`martlet${path.slice(1)}`, join(root, types));
}

const declarations = new Declarations(entries);
const shown = new Map<string, Declaration>();
const lines = ['The public API, from the built declarations. "npm run api" writes this file.'];
const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
const byName = (a: Declaration, b: Declaration): number => compare(a.name, b.name) || compare(a.path, b.path);

function isNew(declaration: Declaration): boolean {
  const key = `${declaration.path} ${declaration.text}`;
  return !shown.has(key) && Boolean(shown.set(key, declaration));
}

for (const [entry, path] of entries) {
  lines.push("", `# ${entry}`, "");
  for (const name of declarations.namesIn(path).sort(compare)) {
    const declaration = declarations.exported(path, name);
    if (!declaration || !isNew(declaration)) lines.push(`${name}: as ${declaration ? "above" : "in its own package"}`);
    else lines.push(declaration.name === name ? declaration.text : `${name}: ${declaration.text}`);
  }
  const additions = declarations.additionsOf(path).filter(isNew).sort(byName);
  if (additions.length > 0) lines.push("", `# ${entry}: chain methods and other merged members`, "");
  lines.push(...additions.map(({ text }) => text));
}

// A signature also changes when a type that it names does, exported or not.
const unexported: Declaration[] = [];
for (const { path, text } of shown.values()) {
  for (const [word] of text.matchAll(/(?<=typeof )\w+|\b[A-Z]\w*/g)) {
    const declaration = declarations.inScope(path, word);
    if (declaration && isNew(declaration)) unexported.push(declaration);
  }
}
lines.push(
  "",
  "# Not exported, but named by the signatures above",
  "",
  ...unexported.sort(byName).map(({ text }) => text),
);

const report = `${lines.join("\n")}\n`;
const file = join(root, REPORT);
const reviewed = existsSync(file) ? readFileSync(file, "utf8").replaceAll("\r\n", "\n") : "";
if (process.argv.includes("--update")) writeFileSync(file, report);
else if (report !== reviewed) {
  const [before, now] = [reviewed, report].map((text) => new Set(text.split("\n")));
  const changes = [
    ...[...before].filter((line) => !now.has(line)).map((line) => `- ${line}`),
    ...[...now].filter((line) => !before.has(line)).map((line) => `+ ${line}`),
  ];
  console.error(changes.slice(0, 40).join("\n"));
  console.error(`The public API differs from ${REPORT}. If that is meant, run "npm run api" and review the change.`);
  process.exitCode = 1;
}
