import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { root } from "../../scripts/setup.js";
import { temporaryFolder } from "../support/project.js";

const IMPORTS = "no-restricted-imports";
const cases = [
  ["state importing view", "core/state/a.ts", `export * from "../view/x.js";`, IMPORTS],
  ["view importing layout", "core/view/a.ts", `export * from "../layout/x.js";`, IMPORTS],
  ["layout importing render", "core/layout/deep/a.ts", `export * from "../../render/x.js";`, IMPORTS],
  ["core importing components", "core/gesture/a.ts", `export * from "../../components/x.js";`, IMPORTS],
  ["a component reaching into core", "components/text/a.ts", `export * from "../../core/view/x.js";`, IMPORTS],
  ["data importing components", "data/a.ts", `export * from "martlet";`, IMPORTS],
  ["an example reaching into components", "examples/app/a.ts", `export * from "../../components/x.js";`, IMPORTS],
  ["the DOM in layout", "core/layout/b.ts", `export const body = document.body;`, "no-undef"],
  ["a cycle", "components/text/b.ts", `export * from "./c.js";`, "no-cycle"],
  ["a cycle from its other end", "components/text/c.ts", `export * from "./b.js";`, "no-cycle"],
  ["layout importing view", "core/layout/c.ts", `export * from "../view/x.js";`, undefined],
  ["the DOM in render", "core/render/a.ts", `export const body = document.body;`, undefined],
] as const;

describe("the linter", () => {
  let diagnostics: { filename: string; code: string }[] = [];
  before(() => {
    const folder = temporaryFolder({
      ".oxlintrc.json": readFileSync(join(root, ".oxlintrc.json"), "utf8").replace(/"typeAware": true,?/, ""),
      ...Object.fromEntries(cases.map(([, path, code]) => [`packages/${path}`, code])),
    });
    const command = [join(root, "node_modules/oxlint/bin/oxlint"), "--format=json"];
    ({ diagnostics } = JSON.parse(spawnSync(process.execPath, command, { cwd: folder, encoding: "utf8" }).stdout));
  });

  for (const [situation, path, , rule] of cases) {
    it(`${rule ? "rejects" : "allows"} ${situation}`, () => {
      const broken = diagnostics.filter(({ filename }) => filename === `packages/${path}`);
      assert.deepEqual(
        broken.map(({ code }) => /\((.*)\)/.exec(code)?.[1]),
        rule ? [rule] : [],
      );
    });
  }
});
