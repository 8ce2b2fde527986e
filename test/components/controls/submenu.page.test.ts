import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { openApp } from "../../support/page.js";

async function openSubmenu(width) {
  const options = { viewport: { width, height: 600 }, reducedMotion: "reduce" };
  const page = await openApp("catalog/controls/menus-and-links", options);
  await page.getByRole("button", { name: "Actions" }).click();
  const item = page.getByRole("menuitem", { name: "Move to" });
  await item.click();
  const inbox = page.getByRole("menuitem", { name: "Inbox" });
  // A trial waits until the submenu holds still.
  await inbox.click({ trial: true });
  return [await item.boundingBox(), await page.getByRole("menuitem", { name: "Archive" }).boundingBox()];
}

describe("a submenu", () => {
  it("opens beside its item, and below it in a window too narrow for that", async () => {
    const [item, beside] = await openSubmenu(1000);
    assert.ok(beside.x > item.x + item.width - 20, `it starts at ${beside.x}`);
    const [narrowItem, below] = await openSubmenu(320);
    assert.ok(below.y > narrowItem.y + narrowItem.height - 8, `its top is at ${below.y}`);
  });
});
