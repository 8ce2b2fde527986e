import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { openApp } from "../../support/page.js";

describe("the symbol browser", () => {
  it("turns pages, and finds symbols by words in any order", async () => {
    const page = await openApp("catalog/images/symbol-browser");
    await page.getByText("airplane", { exact: true }).waitFor();
    await page.getByRole("button", { name: "Next page" }).click();
    assert.equal(await page.getByText("airplane", { exact: true }).count(), 0);
    await page.getByRole("searchbox").pressSequentially("rain cloud");
    await page.locator('[data-symbol="cloud.rain.fill"] path').waitFor();
    await page.getByRole("searchbox").fill("zebra");
    await page.getByText("No symbols").waitFor();
  });
});
