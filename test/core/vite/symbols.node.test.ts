import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, it } from "node:test";
import { runInNewContext } from "node:vm";
import martlet from "martlet/vite";
import { build } from "vite";
import { temporaryFolder } from "../../support/project.js";

/** A library in miniature, laid out as Martlet is. */
const LIBRARY = {
  "library/index.js": `export * from "./components/controls.js";`,
  "library/components/images/system-image.js": `export { symbolImage as systemImage } from "./symbol-image.js";`,
  "library/components/images/symbol-image.js": `export const symbolImage = (name) => "PICTURE:" + name;`,
  "library/components/controls.js": `
    import { systemImage } from "./images/system-image.js";
    const Label = (options) => systemImage(options.systemImage);
    export const Button = (title, options) => (options?.systemImage ? Label({ systemImage: options?.systemImage }) : title);
    export const ShareLink = () => Button("Share", { systemImage: "share" });
    export const Disclosure = (open) => systemImage(open ? "down" : "right");`,
};

async function bundle(expression) {
  const main = `import { Button, Disclosure, ShareLink } from "martlet"; export const result = ${expression};`;
  const root = temporaryFolder({ ...LIBRARY, "main.ts": main });
  const [{ output }] = await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [martlet()],
    resolve: { alias: { martlet: join(root, "library/index.js") } },
    build: { write: false, lib: { entry: "main.ts", formats: ["iife"], name: "main" } },
  });
  return { code: output[0].code, run: () => runInNewContext(`${output[0].code}; main.result`) };
}

describe("a build", () => {
  it("has no symbols if its buttons show none", async () => {
    const { code, run } = await bundle(`Button("Add")`);
    assert.equal(run(), "Add");
    assert.doesNotMatch(code, /PICTURE/);
  });

  it("has symbols if the app writes the option", async () => {
    assert.equal((await bundle(`Button("Add", { systemImage: "plus" })`)).run(), "PICTURE:plus");
  });

  it("has symbols if a component that it uses chooses one", async () => {
    assert.equal((await bundle(`ShareLink()`)).run(), "PICTURE:share");
    assert.equal((await bundle(`Disclosure(true)`)).run(), "PICTURE:down");
  });

  it("says what to do if the option turns up without having been written", async () => {
    const { run } = await bundle(`Button("Add", { [["system", "Image"].join("")]: "plus" })`);
    assert.throws(run, /Write the option out/);
  });
});
