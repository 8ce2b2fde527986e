import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { openApp } from "../support/page.js";

async function openRecipes() {
  const page = await openApp("lists", { viewport: { width: 390, height: 900 }, reducedMotion: "reduce" });
  const text = (name) => page.getByText(name, { exact: true }).filter({ visible: true });
  const button = (name) => page.getByRole("button", { name, exact: true });
  const visit = async (name, play) => {
    await page.getByRole("link", { name }).click();
    await page.getByRole("heading", { name }).waitFor();
    await play();
    await button("Back").click();
  };
  const drag = async (name, dx, dy) => {
    await text(name).hover();
    const { y } = await text(name).boundingBox();
    await page.mouse.move(340, y + 10);
    await page.mouse.down();
    await page.mouse.move(340 + dx, y + 10 + dy, { steps: 5 });
    await page.mouse.up();
  };
  const top = async (name) => (await text(name).boundingBox()).y;
  return { page, text, button, visit, drag, top };
}

describe("List recipes", () => {
  it("adds, deletes and reorders rows", async () => {
    const { text, button, visit, drag, top } = await openRecipes();
    await visit("Adding rows", async () => {
      await button("Add").click();
      await text("Item 4").waitFor();
    });
    await visit("Swipe to delete", async () => {
      await drag("Venus", -90, 0);
      await button("Delete").click();
      await text("Venus").waitFor({ state: "detached" });
    });
    await visit("Edit mode", async () => {
      await button("Edit").click();
      await button("Remove").first().click();
      await button("Delete").click();
      await text("Mercury").waitFor({ state: "detached" });
    });
    await visit("Reordering", async () => {
      await button("Edit").click();
      await drag("Mercury", 0, 90);
      assert.equal((await top("Mercury")) - (await top("Earth")), 44);
    });
  });

  it("shows custom rows and sections, and opens outlines and disclosure groups", async () => {
    const { text, button, visit } = await openRecipes();
    await visit("Custom rows", () => text("19°").waitFor());
    await visit("Grouped sections", () => text("3 cities").waitFor());
    await visit("Outline", async () => {
      for (const name of ["Documents", "Letters"]) await text(name).click();
      await text("Bank.txt").waitFor();
    });
    await visit("Disclosure groups", async () => {
      for (const name of ["Fruit", "Citrus"]) await button(name).click();
      await text("Lime").waitFor();
    });
  });

  it("scrolls to any row, and builds few of them", async () => {
    const { page, text, button, visit, top } = await openRecipes();
    await visit("Scroll views", async () => {
      await page.mouse.move(200, 600);
      await page.mouse.wheel(0, 500);
      await page.waitForFunction(() =>
        [...document.querySelectorAll("ml-scroll")].some((each) => each.scrollTop === 500),
      );
    });
    await visit("Scroll to a row", async () => {
      await button("500 in the middle").click();
      assert.ok(Math.abs((await top("Row 500")) - 430) < 40);
    });
    await visit("Lazy stacks", async () => {
      assert.ok(parseInt(await page.getByText("of 20,000 built").textContent()) < 40);
    });
    await visit("Lazy grids", async () => {
      assert.equal(await top("4"), await top("1"));
      await text("Flexible").click({ force: true });
      assert.equal((await top("4")) - (await top("1")), 52);
    });
    await visit("A million rows", async () => {
      await text("Row 2").click();
      await page.keyboard.press("End");
      assert.ok((await top("Row 1,000,000")) < 900);
      assert.ok((await page.getByRole("listitem").count()) < 40);
    });
  });
});
