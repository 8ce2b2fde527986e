import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { openApp } from "../support/page.js";

const PHONE = { viewport: { width: 390, height: 844 } };

/** Waits until the rows read like this, from the top down. */
const expectRows = (page, expected) =>
  page.waitForFunction((names) => {
    const rows = [...document.querySelectorAll("[role=listitem]")].filter((row) => !row.closest("dialog"));
    rows.sort((a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y);
    return rows.map((row) => row.textContent).join() === names.join();
  }, expected);

const button = (within, name) => within.getByRole("button", { name, exact: true });

describe("Checklist", () => {
  it("ticks, adds and edits items, and has them after a reload", async () => {
    const page = await openApp("checklist", PHONE);
    const ticked = page.getByRole("button", { pressed: true });
    await page.getByText("Walk the dog").click();
    assert.deepEqual(await ticked.allTextContents(), ["Walk the dog"]);

    await button(page, "Add item").click();
    const adding = page.getByRole("dialog", { name: "New item" });
    assert.equal(await button(adding, "Add").isDisabled(), true);
    await page.keyboard.type("  ");
    assert.equal(await button(adding, "Add").isDisabled(), true);
    await page.keyboard.type("Buy milk");
    await button(adding, "Add").click();
    await adding.waitFor({ state: "hidden" });

    const editing = page.getByRole("dialog", { name: "Edit item" });
    await button(page, "Details of Water the plants").click();
    await editing.getByRole("textbox", { name: "Name" }).fill("Never saved");
    await page.keyboard.press("Escape");
    await button(page, "Details of Water the plants").click();
    await editing.getByRole("switch", { name: "Completed" }).click();
    await editing.getByRole("textbox", { name: "Name" }).fill("Water the roses");
    await page.keyboard.press("Enter");
    await editing.waitFor({ state: "hidden" });

    await page.reload();
    await expectRows(page, ["Walk the dog", "Water the roses", "Book the dentist", "Buy milk"]);
    assert.deepEqual(await ticked.allTextContents(), ["Walk the dog", "Water the roses"]);
  });

  it("moves and deletes items in edit mode", async () => {
    const page = await openApp("checklist", PHONE);
    await button(page, "Edit").click();
    const handle = page.locator("[data-handle]").first();
    await handle.hover();
    const { x, y } = await handle.boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + 18, y + 130, { steps: 8 });
    await page.mouse.up();
    await expectRows(page, ["Water the plants", "Book the dentist", "Walk the dog"]);

    await button(page.getByRole("listitem").filter({ hasText: "Book the dentist" }), "Remove").click();
    await button(page, "Delete").click();
    await expectRows(page, ["Water the plants", "Walk the dog"]);
    await button(page, "Done").click();
    await page.reload();
    await expectRows(page, ["Water the plants", "Walk the dog"]);
  });

  it("says so when it is empty", async () => {
    const prepare = (page) => page.addInitScript(() => localStorage.setItem("checklist.items.v1", "[]"));
    await (await openApp("checklist", { prepare })).getByText("No Items").waitFor();
  });
});
