import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { openApp } from "../support/page.js";

const PHONE = { viewport: { width: 390, height: 844 }, reducedMotion: "reduce" };

const heading = (page, name) => page.getByRole("heading", { name, exact: true });
const link = (page, name) => page.getByRole("link", { name });

async function openList(name, options = PHONE) {
  const page = await openApp("planner", options);
  await link(page, name).click();
  await heading(page, name).waitFor();
  return page;
}

/** The titles of the rows, from the top down. */
const titles = (page) =>
  page
    .getByRole("button", { name: /^(Complete|Reopen) / })
    .evaluateAll((buttons) =>
      buttons
        .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
        .map((button) => button.ariaLabel.replace(/^\w+ /, "")),
    );

async function sortBy(page, order) {
  await page.getByRole("button", { name: "Sort" }).click();
  await page.getByRole("menuitemradio", { name: order }).click();
}

describe("Planner", () => {
  it("completes an item inside its link, by pointer and by key, and counts it at home", async () => {
    const page = await openList("Work");
    await page.getByRole("button", { name: "Complete Send the proposal" }).click();
    await page.getByRole("button", { name: "Reopen Send the proposal" }).waitFor();
    await page.getByRole("button", { name: "Complete Review the budget" }).press("Space");
    await page.getByRole("button", { name: "Reopen Review the budget" }).waitFor();
    assert.equal(await page.title(), "Work");
    await page.goBack();
    await link(page, "Work 1").waitFor();
    await link(page, "All Items 7").click();
    assert.equal((await titles(page)).length, 9);
  });

  it("cancels a press that strays more than 15 px, and opens nothing", async () => {
    const page = await openList("Travel");
    const { x, y } = await page.getByRole("button", { name: "Complete Pack" }).boundingBox();
    const pressAndMove = async (by) => {
      await page.mouse.move(x + 8, y + 20);
      await page.mouse.down();
      await page.mouse.move(x + 8 + by, y + 20, { steps: 4 });
      await page.mouse.up();
    };
    await pressAndMove(20);
    assert.deepEqual(
      [await page.getByRole("button", { name: "Reopen Pack" }).count(), await page.title()],
      [0, "Travel"],
    );
    await pressAndMove(12);
    await page.getByRole("button", { name: "Reopen Pack" }).waitFor();
    assert.equal(await page.title(), "Travel");
  });

  it("sorts by title, priority or due date", async () => {
    const page = await openList("Home");
    assert.deepEqual(await titles(page), ["Bleed the radiators", "Fix the gate", "Pay the rent", "Water the plants"]);
    await sortBy(page, "Priority");
    assert.deepEqual(await titles(page), ["Pay the rent", "Fix the gate", "Water the plants", "Bleed the radiators"]);
    await sortBy(page, "Due Date");
    assert.deepEqual(await titles(page), ["Water the plants", "Bleed the radiators", "Pay the rent", "Fix the gate"]);
  });

  it("moves rows to their new order by way of the places between", async () => {
    const page = await openList("Home", { ...PHONE, reducedMotion: "no-preference" });
    const row = await link(page, "Bleed the radiators").elementHandle();
    await page.getByRole("button", { name: "Sort" }).click();
    const { y: from } = await row.boundingBox();
    const { y: to } = await link(page, "Water the plants").boundingBox();
    await row.evaluate((element) => {
      globalThis.tops = [];
      const record = () => tops.push(element.getBoundingClientRect().top) && requestAnimationFrame(record);
      // The first sample is taken as the click ends, however few frames a busy machine draws.
      addEventListener("click", () => setTimeout(record), { once: true, capture: true });
    });
    await page.getByRole("menuitemradio", { name: "Priority" }).click();
    await page.waitForFunction((top) => Math.abs(tops.at(-1) - top) < 0.5, to);
    assert.ok((await page.evaluate(() => tops)).some((top) => top >= from && top < to - 1));
  });

  it("shows an item under a header that runs beneath the bar", async () => {
    const page = await openList("Home");
    await page.getByText("Pay the rent").click();
    await heading(page, "Pay the rent").waitFor();
    assert.deepEqual(await page.getByTestId("header").boundingBox(), { x: 0, y: 0, width: 390, height: 210 });
    const weight = await page
      .getByTestId("header")
      .getByText("High", { exact: true })
      .evaluate((run) => getComputedStyle(run).fontWeight);
    assert.ok(Number(weight) >= 600);
    await page.getByRole("switch", { name: "Completed" }).click();
    await page.getByRole("button", { name: "Back" }).click();
    await page.getByRole("button", { name: "Reopen Pay the rent" }).waitFor();
  });
});
