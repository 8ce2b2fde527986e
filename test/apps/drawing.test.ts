import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { openApp } from "../support/page.js";

/** How many of the canvas's pixels are drawn, and a checksum of them all. */
function inspect(page) {
  return page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext("2d")!.getImageData(0, 0, canvas.width, canvas.height);
    const found = { inked: 0, translucent: 0, orange: 0, white: 0, checksum: 0 };
    for (let at = 0; at < data.length; at += 4) {
      const [red, green, blue, alpha] = data.subarray(at, at + 4);
      if (alpha === 0) continue;
      found.inked++;
      if (alpha === 102) found.translucent++;
      if (red === 255 && green === 141 && blue === 40) found.orange++;
      if (Math.min(red, green, blue) > 240) found.white++;
      found.checksum = (found.checksum * 31 + at + alpha) | 0;
    }
    return found;
  });
}

async function openScene(name: string, options = {}) {
  const page = await openApp("drawing", options);
  await page.getByRole("radio", { name }).click();
  return page;
}

describe("Drawing", () => {
  it("strokes ellipses in a 300 by 300 frame, sharp on a dense screen", async () => {
    const page = await openApp("drawing", { deviceScaleFactor: 2 });
    const { width, height } = (await page.getByRole("img", { name: "Six nested ellipses" }).boundingBox())!;
    assert.deepEqual([width, height], [300, 300]);
    assert.equal(await page.locator("canvas").getAttribute("width"), "600");
    assert.ok((await inspect(page)).inked > 50_000);
  });

  it("moves between the still scenes by keyboard", async () => {
    const page = await openScene("Text");
    assert.ok((await inspect(page)).translucent > 5000);
    await page.keyboard.press("ArrowRight");
    await page.getByText("One tagged view").waitFor();
    const { orange, white } = await inspect(page);
    assert.ok(orange > 2000 && white > 200, `${orange} orange and ${white} white pixels`);
  });

  it("moves the particles", async () => {
    const page = await openScene("Particles");
    const first = await inspect(page);
    assert.ok(first.inked > 10_000);
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    assert.notEqual((await inspect(page)).checksum, first.checksum);
  });

  it("holds the particles still under reduced motion", async () => {
    const page = await openScene("Particles", { reducedMotion: "reduce" });
    const first = await inspect(page);
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    assert.deepEqual(await inspect(page), first);
  });

  it("trims the ring to the slider, and shuffles the pie", async () => {
    const page = await openScene("Shapes");
    const ring = page.locator("path[stroke-linecap=round]");
    const length = () => ring.evaluate((path: SVGPathElement) => path.getTotalLength());
    const before = await length();
    await page.getByRole("slider", { name: "Progress" }).press("End");
    await page.getByText("100%").waitFor();
    assert.equal((before / (await length())).toFixed(2), "0.65");

    const wedge = await page.locator("path[fill^=rgb]").last().getAttribute("d");
    await page.getByRole("img", { name: "A pie chart of 4, 3, 2, 1" }).waitFor();
    await page.evaluate(() => (Math.random = () => 0.5));
    await page.getByRole("button", { name: "Shuffle" }).click();
    await page.getByRole("img", { name: "A pie chart of 6, 6, 6, 6" }).waitFor();
    await page.locator(`path[fill^=rgb][d="${wedge}"]`).waitFor({ state: "detached" });
  });
});
