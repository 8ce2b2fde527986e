import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { root } from "../../scripts/setup.js";
import { buildApp, installedApp } from "../support/installed.js";
import { openUrl } from "../support/page.js";
import { serve } from "../support/server.js";

const examples = join(root, "packages/examples");
const paths = readdirSync(examples, { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /^([^/]+\/index|catalog\/[^/]+\/[^/]+)\.ts$/.test(path))
  // Each takes two production builds, so the catalog's demos are added only on demand.
  .filter((path) => process.env.MARTLET_ALL_EXAMPLES || !path.startsWith("catalog/"));

async function open(test, app, options, settings?) {
  await buildApp(app, options, settings);
  const site = await serve(join(app, "dist"));
  test.after(() => site.close());
  return openUrl(site.url, {
    async prepare(page) {
      await page.clock.setFixedTime(new Date(2030, 0, 1, 12));
      await page.emulateMedia({ reducedMotion: "reduce" });
      await page.addInitScript(() => {
        let seed = 1;
        Math.random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
      });
    },
  });
}

/** What the page offers and says, once nothing is loading. */
async function contentOf(page) {
  await page.waitForFunction(() => window.settled);
  await page.evaluate(() => window.settled());
  // Each build is served on a port of its own, which links show.
  return (await page.locator("body").ariaSnapshot()).replaceAll(new URL(page.url()).origin, "");
}

/** Presses each button and switch that is there at first. A missing method would be an error, which fails the test. */
function pressEverything(page) {
  return page.evaluate(async () => {
    for (const control of [...document.querySelectorAll("button, summary, [type=checkbox]")].slice(0, 30)) {
      control.click();
      await window.settled();
    }
  });
}

describe("an example that is built alone", () => {
  for (const path of paths) {
    it(`shows the same pruned as whole, and takes input: ${path}`, async (test) => {
      const app = await installedApp({
        "main.ts": `import { mount } from "martlet";
          import { settled } from "martlet/testing";
          import Example from "./examples/${path}";
          mount(Example(), document.body);
          window.settled = settled;`,
      });
      cpSync(examples, join(app, "examples"), { recursive: true });
      const whole = await open(test, app, { prune: false });
      const expected = await contentOf(whole);
      await whole.close();
      const pruned = await open(test, app);
      assert.equal(await contentOf(pruned), expected);
      await pressEverything(pruned);
    });
  }
});

describe("a worker", () => {
  it("has the methods that it calls, though the page calls none", async (test) => {
    const app = await installedApp({
      "main.ts": `new Worker(new URL("./work.ts", import.meta.url), { type: "module" }).onmessage = ({ data }) => (document.title = data);`,
      "work.ts": `import { Color } from "martlet";
        import { layoutOf } from "martlet/testing";
        const view = Color.red.frame({ width: 10, height: 10 }).padding(5);
        postMessage("width " + layoutOf(view, {}).size.width + ", " + ("ma" + "sk" in view ? "whole" : "pruned"));`,
    });
    const page = await open(test, app);
    await page.waitForFunction(() => document.title !== "App");
    assert.equal(await page.title(), "width 20, pruned");
  });
});

describe("an app that is built as one script", () => {
  it("runs", async (test) => {
    const app = await installedApp({
      "main.ts": `import { Binding, mount, Slider, Text } from "martlet";
        mount([Text("One script").foregroundStyle("red").padding(), Slider({ value: Binding.constant(1) })], document.body);`,
    });
    const page = await open(test, app, undefined, { rolldownOptions: { output: { codeSplitting: false } } });
    await page.getByText("One script").waitFor();
    await page.getByRole("slider").waitFor();
  });
});
