import { describe, it } from "node:test";
import { openApp } from "../../support/page.js";

describe("the symbol browser", () => {
  it("scrolls, and finds symbols by words in any order", async () => {
    const page = await openApp("catalog/images/symbol-browser");
    await page.getByText("airplane", { exact: true }).waitFor();
    await page.mouse.move(400, 300);
    await page.mouse.wheel(0, 8000);
    await page.getByText("airplane", { exact: true }).waitFor({ state: "hidden" });
    await page.getByRole("searchbox").pressSequentially("rain cloud");
    await page.locator('[data-symbol="cloud.rain.fill"] path').waitFor();
    await page.getByRole("searchbox").fill("zebra");
    await page.getByText("No Results").waitFor();
  });
});
