import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { openApp } from "../support/page.js";

const GREY = "R: 127 G: 127 B: 127";
const HIDDEN = "R: ??? G: ??? B: ???";
const everyChannelIs = (value) => (page) => page.addInitScript((fixed) => (Math.random = () => fixed), value);

describe("Colour Match", () => {
  it("scores a guess made by pointer and by key, and starts again from grey", async () => {
    const page = await openApp("color-match", { prepare: everyChannelIs(0.8) });
    await page.getByText(GREY).waitFor();
    await page.getByText(HIDDEN).waitFor();

    const red = await page.getByRole("slider", { name: "Red" }).boundingBox();
    await page.mouse.move(red.x + red.width / 2, red.y + red.height / 2);
    await page.mouse.down();
    await page.mouse.move(red.x + red.width + 20, red.y + red.height / 2, { steps: 4 });
    await page.mouse.up();
    await page.getByRole("slider", { name: "Blue" }).press("Home");
    await page.getByText("R: 255 G: 127 B: 0").waitFor();

    await page.getByRole("button", { name: "Hit Me!" }).click();
    const alert = page.getByRole("alertdialog", { name: "Your Score" });
    // The channels are off by 0.2, 0.3 and 0.8.
    await alert.getByText("49", { exact: true }).waitFor();
    await page.getByText("R: 204 G: 204 B: 204").waitFor();
    await alert.getByRole("button", { name: "OK" }).click();
    await page.getByText(GREY).waitFor();
    await page.getByText(HIDDEN).waitFor();

    await page.keyboard.press("Enter");
    await alert.getByText("70", { exact: true }).waitFor();
    await page.keyboard.press("Escape");
    await page.getByText(HIDDEN).waitFor();
  });

  it("stacks the circles when narrow and sets them side by side when wide", async () => {
    const page = await openApp("color-match", { viewport: { width: 390, height: 844 } });
    const labels = () => Promise.all([HIDDEN, GREY].map((text) => page.getByText(text).boundingBox()));
    const [above, below] = await labels();
    assert.ok(below.y > above.y + 100);
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    const [left, right] = await labels();
    assert.equal(left.y, right.y);
    assert.ok(right.x > left.x + 200);
  });
});
