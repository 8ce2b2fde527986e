import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { axeViolations } from "../../support/axe.js";
import { openApp } from "../../support/page.js";

const open = (options?) => openApp("catalog/lists/table", options);
const row = (page, index) => page.locator(`[role=row][aria-rowindex="${index}"]`);
const heading = (page, name) => page.getByRole("columnheader", { name });
const widthOf = async (locator) => (await locator.boundingBox()).width;

describe("Table", () => {
  it("builds few of its rows, tells their total, and passes axe", async () => {
    const page = await open({ contrast: "more" });
    assert.equal(await page.getByRole("grid").getAttribute("aria-rowcount"), "10001");
    assert.deepEqual(await row(page, 2).getByRole("gridcell").allTextContents(), ["1", "Swallow", "Old quarry", "38"]);
    assert.ok((await page.getByRole("row").count()) < 60);
    assert.deepEqual(await axeViolations(page, "[role=grid]"), []);
  });

  it("sorts by a clicked heading, reverses on the second click, and breaks ties by the order before", async () => {
    const page = await open();
    await page.getByRole("button", { name: "Count" }).click();
    await page.getByRole("button", { name: "Count" }).click();
    await page.getByRole("button", { name: "Bird" }).press("Enter");
    assert.equal(await heading(page, "Bird").getAttribute("aria-sort"), "ascending");
    const [, bird, , count] = await row(page, 2).getByRole("gridcell").allTextContents();
    assert.deepEqual([bird, count], ["House martin", "120"]);
  });

  it("selects by click and key, and keeps its headings in sight at the end", async () => {
    const page = await open();
    await row(page, 2).click();
    await row(page, 4).click({ modifiers: ["Shift"] });
    await page.getByText("3 selected").waitFor();
    await page.keyboard.press("End");
    await page.locator('[aria-rowindex="10001"][aria-selected=true]').waitFor();
    assert.ok(Math.abs((await heading(page, "Bird").boundingBox()).y) < 2);
  });

  it("resizes a column by drag and by key, within its bounds, and its cells follow", async () => {
    const page = await open();
    const before = await widthOf(heading(page, "Bird"));
    const handle = page.getByRole("separator", { name: "Bird" });
    const { x, y } = await handle.boundingBox();
    await page.mouse.move(x + 8, y + 10);
    await page.mouse.down();
    await page.mouse.move(x + 68, y + 10, { steps: 3 });
    await page.mouse.up();
    assert.ok(Math.abs((await widthOf(row(page, 2).getByRole("gridcell").nth(1))) - before - 60) <= 1);
    for (let count = 0; count < 20; count++) await handle.press("ArrowLeft");
    assert.equal(await widthOf(heading(page, "Bird")), 130);
  });
});
