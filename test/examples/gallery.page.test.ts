import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { freePort } from "../../scripts/runner/free-port.js";
import { root } from "../../scripts/setup.js";
import { openUrl } from "../support/page.js";
import { startServer } from "../support/process.js";
import { run, temporaryFolder } from "../support/project.js";
import { serve, STRICT_POLICY, type Site } from "../support/server.js";

const slugs = readdirSync(join(root, "packages/examples"), { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /^([^/]+\/index|catalog\/[^/]+\/[^/]+)\.ts$/.test(path))
  .map((path) => path.replace(/(\/index)?\.ts$/, ""));

const hasDrawn = () => [...document.body.querySelectorAll("*")].some((element) => element.clientWidth > 0);

describe("npm start", () => {
  it("serves the gallery on PORT, and an example runs in it", async (test) => {
    const port = await freePort();
    const server = await startServer(root, ["scripts/start.js"], { PORT: String(port) });
    test.after(() => server.close());
    assert.equal(new URL(server.url).port, String(port));
    const page = await openUrl(`${server.url}?app=${slugs[0]}`);
    await page.waitForFunction(hasDrawn);
  });

  it("says what is wrong with a PORT that is no port", async () => {
    await assert.rejects(startServer(root, ["scripts/start.js"], { PORT: "eighty" }), /PORT is "eighty"/);
  });

  it("says so when PORT is taken", async (test) => {
    const first = await startServer(root, ["scripts/start.js"], { PORT: String(await freePort()) });
    test.after(() => first.close());
    const second = startServer(root, ["scripts/start.js"], { PORT: new URL(first.url).port });
    await assert.rejects(second, /in use\. Set PORT to a free port/);
  });
});

describe("the built gallery, under a base path and a strict Content Security Policy", () => {
  let site: Site;
  before(async () => {
    const folder = temporaryFolder();
    await run(root, "npx", "vite", "build", "--config", "packages/examples/vite.config.ts", "--outDir", folder);
    site = await serve(folder, { base: "/some/where/", policy: STRICT_POLICY });
  });
  after(() => site.close());

  it("links to every example, and opens the one that is clicked", async () => {
    const page = await openUrl(site.url);
    const links = page.getByRole("navigation").getByRole("link");
    await links.first().click();
    const targets = await links.evaluateAll((all) => all.map((link) => link.getAttribute("href") ?? ""));
    assert.deepEqual(targets.toSorted(), slugs.map((slug) => `#/${slug}`).sort());
    const frame = await (await page.waitForSelector("iframe")).contentFrame();
    assert.ok(frame);
    await frame.waitForFunction(hasDrawn);
    assert.ok(frame.url().endsWith(`?app=${targets[0].slice(2)}`));
  });

  it("names an example that does not exist, as text", async () => {
    const page = await openUrl(`${site.url}?app=<b>nothing</b>`);
    await page.getByText("There is no example called “<b>nothing</b>”.").waitFor();
  });

  for (const slug of slugs) {
    it(`draws ${slug} without an error`, async () => {
      const page = await openUrl(`${site.url}?app=${slug}`);
      await page.waitForFunction(hasDrawn);
      await page.evaluate(() => document.fonts.ready.then(() => {}));
    });
  }
});
