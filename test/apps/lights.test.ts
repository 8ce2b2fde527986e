import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { openApp } from "../support/page.js";

/** The colour of what fills the window. */
const backdrop = (page) => page.evaluate(() => getComputedStyle(document.elementFromPoint(1, 1)).backgroundColor);

describe("Lights", () => {
  it("turns the text and the whole window with the switch, by pointer and by key", async () => {
    const page = await openApp("lights");
    await page.getByText("The lights are off").waitFor();
    assert.equal(await backdrop(page), "rgb(11, 16, 32)");
    await page.getByRole("switch", { name: "Lights" }).click();
    await page.getByText("The lights are on").waitFor();
    assert.equal(await backdrop(page), "rgb(255, 243, 196)");
    await page.keyboard.press("Space");
    await page.getByText("The lights are off").waitFor();
    assert.equal(await page.getByRole("switch").isChecked(), false);
  });
});
