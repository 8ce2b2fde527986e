import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { gzipSync } from "node:zlib";
import { openModule } from "../../support/page.js";

const open = () => openModule("test/components/images/loading-fixture.ts");
const change = (page, changes) => page.evaluate((values) => (Object.assign(state, values), settled()), changes);

describe("under a strict policy", () => {
  it("a few symbols cost a few kilobytes", async () => {
    const page = await open();
    await change(page, {});
    const bodies: Promise<Buffer>[] = [];
    page.on("response", (response) => bodies.push(response.body()));
    await change(page, { names: ["trash", "heart.fill", "person.badge.plus", "plus"] });
    assert.equal(await page.locator("svg:has(path)").count(), 4);
    const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
    assert.ok(bytes > 0 && bytes < 25_000, `${bytes} bytes`);
  });

  it("a symbol that cannot be fetched warns, and the app goes on", async () => {
    const page = await open();
    await page.route("**/*.js", (route) => route.abort());
    const warning = page.waitForEvent("console", (message) => message.type() === "warning");
    await change(page, { names: ["trash"] });
    assert.match((await warning).text(), /"trash" could not be fetched/);
    assert.equal(await page.getByRole("img", { name: "Trash" }).count(), 1);
    assert.ok(page.errors.splice(0).every((error) => error.startsWith("Failed to load resource")));
  });

  it("AsyncImage does not hold up settled(), and cancels a download that it no longer needs", async () => {
    const page = await open();
    await page.route("**/slow.png", () => {});
    const started = page.waitForRequest("**/slow.png");
    await change(page, { url: "slow.png" });
    await started;
    const cancelled = page.waitForEvent("requestfailed", (request) => request.url().endsWith("slow.png"));
    await change(page, { url: undefined });
    await cancelled;
    assert.equal(await page.locator("ml-root").textContent(), "empty");
  });
});
