// Part of gallery.page.test.ts, so that the two share one build of the site.
import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import type { Page } from "playwright-core";
import { encodeFiles } from "../../packages/examples/gallery/playground/share.js";
import { importsOf, MODIFIERS, VIEWS } from "../../packages/examples/gallery/playground/snippets.js";
import { openUrl, type PageOptions } from "../support/page.js";
import { serve, type Site } from "../support/server.js";

export const result = (page: Page) => page.frameLocator("iframe:not([inert])");
const line = (page: Page, text: string) => page.locator(".cm-line", { hasText: text });
const problems = (page: Page) => page.getByTestId("problems");
const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name });

async function typeAfter(page: Page, text: string, typed: string) {
  await line(page, text).click();
  await page.keyboard.press("End");
  await page.keyboard.type(typed);
}

export function describePlayground(builtSite: () => Promise<string>) {
  describe("the built playground, under a base path on a server with no CORS headers", () => {
    let site: Site;
    before(async () => (site = await serve(await builtSite(), { base: "/some/where/" })));
    after(() => site.close());

    async function open(suffix: string, options: PageOptions = {}) {
      const page = await openUrl(site.url + suffix, { viewport: { width: 1280, height: 900 }, ...options });
      page.setDefaultTimeout(120_000);
      return page;
    }
    const openCode = async (text: string, options?: PageOptions) =>
      open(`?playground${await encodeFiles([{ path: "index.ts", text }])}`, options);

    it("opens from the gallery, and runs each edit, with the library's font and symbols", async () => {
      const page = await open("#/lights");
      await page.getByRole("link", { name: "Open in Playground" }).click();
      await result(page).getByRole("switch").click();
      await result(page).getByText("The lights are on").waitFor();
      await result(page).locator("svg path").first().waitFor();
      const fonts = await result(page)
        .locator("body")
        .evaluate(async () => (await document.fonts.load('17px "Martlet Inter"')).map(({ status }) => status));
      assert.deepEqual(fonts, ["loaded"]);
      await typeAfter(page, "Text(name)", '\nText("Typed in"),');
      await result(page).getByText("Typed in").waitFor();
      await page.getByRole("link", { name: "Gallery" }).click();
      await page.getByTestId("stage").getByRole("switch").waitFor();
    });

    it("shows a syntax error at its line, while the last good program goes on", async () => {
      const page = await open("?playground");
      await result(page).getByRole("button", { name: "Add One" }).click();
      await typeAfter(page, "spacing: 16", " ;");
      await problems(page).getByText("index.ts:9").waitFor();
      await line(page, "spacing: 16").locator(".cm-lintRange-error").waitFor();
      await result(page).getByText("Count: 1").waitFor();
      await page.keyboard.press("Backspace");
      await problems(page).waitFor({ state: "detached" });
      await result(page).getByText("Count: 0").waitFor();
    });

    it("shows an error that a body or an action throws at its line, in whichever file", async () => {
      const index = `import { Button, Text, VStack, view } from "martlet";
        import { fail } from "./helper.js";
        const Broken = view(() =>
          Text("x").enormous());
        export default () => VStack(Broken(), Text("y").font("titel"), Button("Fail", fail));`;
      const helper = `interface Unused {\n}\nexport function fail(): void {\n  throw new Error("<b>Out of luck</b>");\n}`;
      const files = [
        { path: "index.ts", text: index },
        { path: "helper.ts", text: helper },
      ];
      const page = await open(`?playground${await encodeFiles(files)}`);
      await button(page, /index\.ts:4 .*enormous.*Broken/).waitFor();
      await button(page, /index\.ts:5 .*titel/).waitFor();
      await result(page).getByRole("button", { name: "Fail" }).click();
      await button(page, /helper\.ts:4 .*<b>Out of luck<\/b>/).click();
      assert.match(await page.locator(".cm-activeLine").innerText(), /Out of luck/);
    });

    it("stops a loop that never ends, and runs the next edit", async () => {
      const page = await openCode(
        `import { Text } from "martlet";\nwhile (true) {}\nexport default () => Text("Out");`,
      );
      await button(page, /index\.ts:2 This loop was stopped/).waitFor();
      await typeAfter(page, "while", "");
      await page.keyboard.press("Shift+Home");
      await page.keyboard.press("Delete");
      await result(page).getByText("Out").waitFor();
    });

    it("inserts a view and a modifier from the library", async () => {
      const page = await open("?playground");
      await typeAfter(page, "largeTitle", "");
      for (const name of ["Label", "opacity"]) {
        await button(page, "Library").click();
        await page.getByRole("searchbox").pressSequentially(name);
        await button(page, new RegExp(`^${name} `)).click();
        await page.getByRole("dialog").waitFor({ state: "detached" });
      }
      await line(page, 'Label("Favourites", { systemImage: "star" }).opacity(0.5),').waitFor();
      await result(page).getByText("Favourites").waitFor();
      assert.ok(await page.getByRole("textbox", { name: "Code of" }).evaluate((code) => code.matches(":focus")));
    });

    it("runs everything in the library without a problem", async () => {
      const names = new Set([...[...VIEWS, ...MODIFIERS].flatMap(importsOf), "Text", "ZStack"]);
      const views = [
        ...VIEWS.map(({ code }) => code),
        ...MODIFIERS.map(({ code }) => `Image({ systemName: "star" })${code}`),
      ];
      const page = await openCode(`import { ${[...names].join(", ")} } from "martlet";
        export default () => ZStack(${views.join(",\n")}, Button("Last", () => console.warn("No more")));`);
      await result(page).getByRole("button", { name: "Last" }).click();
      await problems(page).getByText("No more").waitFor();
      assert.match(await problems(page).innerText(), /^index\.ts:\d+\s+No more$/);
    });

    it("shares its code by a link, and keeps edits over a reload", async () => {
      const page = await open("?playground", { permissions: ["clipboard-read", "clipboard-write"] });
      await typeAfter(page, "largeTitle", '\nText("Grüße 🐦"),');
      await button(page, "Share").click();
      await page.getByRole("alertdialog", { name: "Link Copied" }).waitFor();
      const link = await page.evaluate(() => navigator.clipboard.readText());
      assert.match(link, /\?playground#v1\.[\w-]+$/);
      await page.reload();
      await line(page, "Grüße 🐦").waitFor();
      await result(await open(link.slice(site.url.length)))
        .getByText("Grüße 🐦")
        .waitFor();
    });

    it("runs a link's code with no origin, and with storage that is not the gallery's", async () => {
      const page = await openCode(`import { Text } from "martlet";
        localStorage.setItem("note", "kept");
        globalThis.didRun = true;
        export default () => Text(origin + " " + localStorage.getItem("note"));`);
      await result(page).getByText("null kept").waitFor();
      assert.equal(await page.locator("iframe").getAttribute("sandbox"), "allow-scripts allow-forms");
      assert.deepEqual(await page.evaluate(() => ["didRun" in window, localStorage.length]), [false, 0]);
    });

    it("has a sandbox page that runs nothing when it is framed without the sandbox", async () => {
      const page = await open("?app=lights");
      const didRun = await page.evaluate(async () => {
        const frame = Object.assign(document.createElement("iframe"), { src: "sandbox/index.html" });
        await new Promise((resolve) => document.body.appendChild(frame).addEventListener("load", resolve));
        const inner = frame.contentWindow!;
        const heard = new Promise((resolve) => inner.addEventListener("message", resolve));
        inner.postMessage({ runtime: "window.didRun = true" }, "*");
        await heard;
        return "didRun" in inner;
      });
      assert.equal(didRun, false);
    });

    it("runs an app that keeps models, when narrow and after the window has grown", async () => {
      const page = await open("?playground=reminders", { viewport: { width: 390, height: 844 } });
      await result(page).getByRole("button", { name: "New Task" }).click();
      await result(page).getByRole("textbox").pressSequentially("Milk");
      await page.keyboard.press("Enter");
      await page.setViewportSize({ width: 1280, height: 800 });
      await page.waitForFunction(() => document.querySelector("iframe")!.getBoundingClientRect().x > 600);
      assert.equal(await result(page).getByRole("textbox").first().inputValue(), "Milk");
      assert.equal(await problems(page).count(), 0);
    });

    it("says what is wrong with a link that it cannot read, and leaves the address as it is", async () => {
      const page = await open("?playground#v1.AAAA");
      await page.getByText("This link is damaged").waitFor();
      assert.equal(new URL(page.url()).hash, "#v1.AAAA");
      await page.getByRole("link", { name: "New Playground" }).click();
      await line(page, "Add One").waitFor();
    });
  });
}
