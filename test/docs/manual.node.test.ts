import assert from "node:assert/strict";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, it } from "node:test";
import { root } from "../../scripts/setup.js";
import { run } from "../support/project.js";

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(root, page), "utf8");

describe("the manual", () => {
  it("has samples that type-check", async (test) => {
    // Inside the project, where "martlet" resolves to the source.
    mkdirSync(join(root, "test/docs/.samples"), { recursive: true });
    const folder = mkdtempSync(join(root, "test/docs/.samples/run-"));
    test.after(() => rmSync(dirname(folder), { recursive: true, force: true }));
    const files = pages.flatMap((page) =>
      [...textOf(page).matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code], index) => {
        const file = `${page.replace(/\W/g, "-")}-${index + 1}.ts`;
        writeFileSync(join(folder, file), code);
        return file;
      }),
    );
    assert.ok(files.length >= pages.length);
    const compilerOptions = { noUnusedLocals: false, types: ["node"] };
    writeFileSync(
      join(folder, "tsconfig.json"),
      JSON.stringify({ extends: join(root, "tsconfig.json"), compilerOptions, include: [], files }),
    );
    await run(root, process.execPath, "node_modules/typescript/bin/tsc", "-p", folder, "--pretty", "false");
  });

  it("links only to files that exist, and the README to every page", () => {
    const linksOf = (page) =>
      [...textOf(page).matchAll(/\]\((?!\w+:|#)([\w./-]+\.\w+)(?:#[^)]*)?\)/g)].map(([, link]) =>
        join(dirname(page), link),
      );
    assert.deepEqual(
      pages.flatMap(linksOf).filter((link) => !existsSync(join(root, link))),
      [],
    );
    assert.deepEqual(
      pages.slice(1).filter((page) => !linksOf("README.md").includes(page)),
      [],
    );
  });
});
