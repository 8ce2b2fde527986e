import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import type { Page } from "playwright-core";
import { freePort } from "../../scripts/runner/free-port.js";
import { root } from "../../scripts/setup.js";
import { openUrl } from "../support/page.js";
import { startServer } from "../support/process.js";
import { run, temporaryFolder } from "../support/project.js";
import { describePlayground, result } from "./playground-cases.js";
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

  it("serves the playground, whose sandbox runs an example", async (test) => {
    const server = await startServer(root, ["scripts/start.js"], { PORT: String(await freePort()) });
    test.after(() => server.close());
    const page = await openUrl(`${server.url}?playground=lights`);
    await result(page).getByRole("switch").click({ timeout: 120_000 });
    await result(page).getByText("The lights are on").waitFor();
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

let building: Promise<string> | undefined;

/** The folder of the static site, which is built once. */
function builtSite(): Promise<string> {
  return (building ??= (async () => {
    const folder = temporaryFolder();
    await run(root, "npx", "vite", "build", "--config", "packages/examples/vite.config.ts", "--outDir", folder);
    return folder;
  })());
}

describePlayground(builtSite);

describe("the built gallery, under a base path and a strict Content Security Policy", () => {
  let site: Site;
  before(async () => {
    site = await serve(await builtSite(), { base: "/some/where/", policy: STRICT_POLICY });
  });
  after(() => site.close());

  const wide = { viewport: { width: 1280, height: 800 } };
  const narrow = { viewport: { width: 390, height: 844 } };
  const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });
  const stage = (page: Page) => page.getByTestId("stage");
  const titled = (page: Page, title: string) => page.waitForFunction((wanted) => document.title === wanted, title);

  it("links to every example, and loads none until it is chosen", async () => {
    const loaded: string[] = [];
    const prepare = (page: Page) => page.on("request", (request) => loaded.push(request.url()));
    const page = await openUrl(site.url, { viewport: { width: 1280, height: slugs.length * 100 }, prepare });
    await link(page, "Lights").waitFor();
    const links = page.getByRole("grid").getByRole("link");
    const targets = await links.evaluateAll((all) => all.map((one) => (one as HTMLAnchorElement).hash));
    assert.deepEqual(targets.toSorted(), slugs.map((slug) => `#/${slug}`).sort());
    assert.deepEqual(
      loaded.filter((url) => /bullseye|playground|wasm|source-pane/.test(url)),
      [],
    );
  });

  it("runs the chosen example in its own document, beside its highlighted source", async () => {
    const page = await openUrl(site.url, wide);
    await link(page, "Colour Match").click();
    await stage(page).getByRole("slider").first().press("End");
    await stage(page).getByText("R: 255 G: 127 B: 127").waitFor();
    assert.equal(new URL(page.url()).hash, "#/color-match");
    assert.equal(page.frames().length, 1);

    await page.getByRole("button", { name: "game.ts" }).click();
    const listing = page.getByRole("region", { name: "Source of game.ts" });
    const file = readFileSync(join(root, "packages/examples/color-match/game.ts"), "utf8");
    assert.deepEqual(
      await listing.waitFor().then(() => listing.locator("div").allTextContents()),
      file.trimEnd().split("\n"),
    );
    const colorOf = (element: Element) => getComputedStyle(element).color;
    assert.notEqual(await listing.getByText("export").first().evaluate(colorOf), await listing.evaluate(colorOf));
    const [left, right] = [await stage(page).boundingBox(), await listing.boundingBox()];
    assert.ok(left && right && left.x + left.width <= right.x);
  });

  it("follows Back, Forward and a reload", async () => {
    const page = await openUrl(site.url, wide);
    for (const title of ["Lights", "Bullseye"]) {
      await link(page, title).click();
      await titled(page, title);
    }
    await page.goBack();
    await stage(page).getByRole("switch").first().waitFor();
    await page.goForward();
    await titled(page, "Bullseye");
    await page.reload();
    await stage(page).getByRole("button", { name: "Hit me!" }).waitFor();
    await page.goBack();
    await titled(page, "Lights");
    await page.goBack();
    await titled(page, "Martlet");
    await page.getByText("SwiftUI for the browser").waitFor();
  });

  it("keeps the history and the title when an example pushes a screen of its own", async () => {
    const page = await openUrl(`${site.url}#/bullseye`, wide);
    await stage(page).getByRole("link", { name: "Info" }).waitFor();
    const state = () => page.evaluate(() => [document.title, location.hash, history.length]);
    const before = await state();
    await stage(page).getByRole("link", { name: "Info" }).click();
    await stage(page).getByRole("button", { name: "Back" }).waitFor();
    assert.deepEqual(await state(), before);
    assert.deepEqual(before.slice(0, 2), ["Bullseye", "#/bullseye"]);
  });

  it("finds examples by title and by the API names that they use", async () => {
    const page = await openUrl(site.url, wide);
    const field = page.getByRole("searchbox");
    await field.pressSequentially("colour mat");
    await link(page, "Lights").waitFor({ state: "detached" });
    assert.deepEqual(await page.getByRole("row").allInnerTexts(), ["Apps", "Colour Match"]);
    await field.fill("@observationignored");
    await page.getByRole("link", { name: "Lights ObservationIgnored" }).waitFor();
    await field.fill("<b>[nothing");
    await page.getByText(/No Results.*<b>\[nothing/).waitFor();
  });

  it("when narrow, shows the source over an example that keeps its state", async () => {
    const page = await openUrl(site.url, narrow);
    await link(page, "Colour Match").click();
    await stage(page).getByRole("slider").first().press("End");
    await page.getByRole("button", { name: "Show Source" }).click();
    await page.getByRole("region", { name: "Source of index.ts" }).waitFor();
    await page.getByRole("button", { name: "Hide Source" }).click();
    await stage(page).getByText("R: 255 G: 127 B: 127").waitFor();
    await page.getByRole("button", { name: "Back" }).click();
    await stage(page).waitFor({ state: "detached" });
    await titled(page, "Martlet");
  });

  it("shows the list at an address that names no example", async () => {
    const page = await openUrl(`${site.url}#/%zz`, narrow);
    await link(page, "Lights").click();
    await titled(page, "Lights");
  });

  it("says so when an example cannot be fetched, and goes on", async () => {
    const page = await openUrl(site.url, {
      ...wide,
      prepare: (one) => one.route(/bullseye/, (route) => route.abort()),
    });
    await link(page, "Bullseye").click();
    await page.getByText("Could Not Load").first().waitFor();
    await link(page, "Lights").click();
    await stage(page).getByRole("switch").first().waitFor();
    assert.ok(page.errors.splice(0).every((error) => error.startsWith("Failed to load")));
  });

  it("runs every example in turn, and leaves none behind", async () => {
    const page = await openUrl(site.url, wide);
    for (const slug of slugs) {
      await page.goto(`${site.url}#/${slug}`);
      await page.locator(`a[href="?app=${slug}"]`).waitFor();
      await stage(page).locator("ml-window > *").first().waitFor({ state: "attached" });
      assert.equal(await stage(page).count(), 1, slug);
    }
    await page.goto(`${site.url}#/`);
    await page.waitForFunction(() => document.querySelectorAll("ml-root").length === 1);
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
