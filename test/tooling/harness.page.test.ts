import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { openModule } from "../support/page.js";

describe("a test page", () => {
  it("runs the source in development mode", async () => {
    const page = await openModule("test/tooling/fixtures/greeting.ts");
    assert.equal(await page.textContent("body"), "development");
  });

  it("enforces Trusted Types", async () => {
    const page = await openModule("test/tooling/fixtures/greeting.ts");
    await assert.rejects(
      page.evaluate(() => (document.body.innerHTML = "<b></b>")),
      /TrustedHTML/,
    );
    await page.close();
    page.errors.splice(0);
  });
});
