import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { openApp } from "../support/page.js";

async function open(scene) {
  const page = await openApp("motion", { viewport: { width: 390, height: 844 } });
  await page.getByRole("radio", { name: scene }).click();
  await rested(page);
  return page;
}

const rested = (page) => page.waitForFunction(() => document.getAnimations().length === 0);
const press = (page, name) => page.getByRole("button", { name }).click();

async function centreOf(page, id) {
  const { x, y, width, height } = await page.getByTestId(id).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Holds the browser's animations at each of these shares of their length, and reads a view's centre there. */
const pathOf = (page, id, shares) =>
  page.evaluate(
    ([id, shares]) =>
      shares.map((share) => {
        const animations = document.getAnimations();
        for (const animation of animations) animation.currentTime = share * animation.effect.getTiming().duration;
        const { x, width } = document.querySelector(`[data-testid=${id}]`).getBoundingClientRect();
        return x + width / 2;
      }),
    [id, shares],
  );

/** Notes every frame that a view is painted with from now on. */
const record = (page, id) =>
  page.evaluate((id) => {
    window.seen = [];
    requestAnimationFrame(function note() {
      const frame = document.querySelector(`[data-testid=${id}]`)?.getBoundingClientRect();
      if (frame) window.seen.push(frame.toJSON());
      requestAnimationFrame(note);
    });
  }, id);

describe("Motion", () => {
  it("springs the ball to a tap, and turns it round in flight", async () => {
    const page = await open("Springs");
    await page.getByRole("slider", { name: "Duration" }).press("End");
    const { y } = await centreOf(page, "ball");
    await page.mouse.click(330, y);
    await page.mouse.click(60, y);
    const [start, soon, end] = await pathOf(page, "ball", [0, 0.003, 0.999]);
    assert.ok(start > 80 && soon !== start, "it sets off from where the first spring had taken it");
    assert.ok(Math.abs(end - 60) < 1.5);
  });

  it("adds, removes and reorders tiles", async () => {
    const page = await open("Tiles");
    const tiles = page.getByRole("button", { name: /^Tile/ });
    await press(page, "Add Tile");
    await press(page, "Tile 2");
    await page.getByText("Tile 2").waitFor({ state: "detached" });
    await page.getByRole("button", { name: "Reverse" }).press("Enter");
    assert.deepEqual(await tiles.allTextContents(), ["Tile 3", "Tile 4", "Tile 1"]);
    await page.getByText("3 of 6").waitFor();
  });

  it("opens a place's card and closes it with Escape, keeping the focus", async () => {
    const page = await open("Places");
    await record(page, "card");
    await press(page, "Forest");
    await page.waitForFunction(() => window.seen.at(-1)?.height > 500);
    assert.ok(await page.evaluate(() => window.seen.every(({ width }) => width > 300)));
    await page.getByText("Soft paths").waitFor();
    await page.keyboard.press("Escape");
    await page.getByTestId("card").waitFor({ state: "detached" });
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await page.getByText("Warm sand").waitFor();
    assert.equal(await page.locator(":focus").textContent(), "Close");
  });

  it("springs a card back from a short drag, and deals the next after a long one", async () => {
    const page = await open("Cards");
    const home = await centreOf(page, "Mountains");
    const top = () =>
      page.evaluate(({ x, y }) => document.elementFromPoint(x, y).closest("[data-testid]")?.dataset.testid, home);
    const drag = async (distance) => {
      await page.mouse.move(home.x, home.y);
      await page.mouse.down();
      await page.mouse.move(home.x + distance, home.y, { steps: 6 });
      assert.ok((await centreOf(page, "Mountains")).x > home.x + distance / 2);
    };
    await drag(40);
    // Back to the start, so that the release is no flick.
    await page.mouse.move(home.x + 12, home.y, { steps: 2 });
    await page.keyboard.press("Shift");
    await page.mouse.move(home.x + 12, home.y + 1, { steps: 12 });
    await page.mouse.up();
    await rested(page);
    assert.deepEqual([await top(), await centreOf(page, "Mountains")], ["Mountains", home]);
    await drag(170);
    await page.mouse.up();
    await page.waitForFunction(
      ({ x, y }) => document.elementFromPoint(x, y).closest("[data-testid=Forest]") !== null,
      home,
    );
  });

  it("rings the bell and makes the ball jump, and both come to rest", async () => {
    const page = await open("Phases");
    for (const [id, button, side] of [
      ["bell", "Ring", "x"],
      ["jumper", "Jump", "y"],
    ]) {
      const home = (await page.getByTestId(id).boundingBox())[side];
      await page.getByRole("button", { name: button }).focus();
      await record(page, id);
      await page.keyboard.press("Space");
      await page.waitForFunction(
        ([side, home]) => window.seen.some((frame) => Math.abs(frame[side] - home) > 1),
        [side, home],
      );
      await page.waitForFunction(
        ([id, side, home]) => document.querySelector(`[data-testid=${id}]`).getBoundingClientRect()[side] === home,
        [id, side, home],
      );
      await page.reload();
      await page.getByRole("radio", { name: "Phases" }).click();
      await rested(page);
    }
  });

  it("follows the pointer in a right-to-left layout too", async () => {
    const page = await open("Springs");
    await page.evaluate(() => (document.documentElement.dir = "rtl"));
    await page.waitForFunction(() => document.querySelector("ml-root").style.direction === "rtl");
    const reaches = (id, x) =>
      page.waitForFunction(
        ([id, x]) => {
          const { left, right } = document.querySelector(`[data-testid=${id}]`).getBoundingClientRect();
          return Math.abs((left + right) / 2 - x) < 1;
        },
        [id, x],
      );
    await page.mouse.click(140, 200);
    await reaches("ball", 140);

    await page.getByRole("radio", { name: "Cards" }).click();
    await rested(page);
    const { x, y } = await centreOf(page, "Mountains");
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 60, y, { steps: 4 });
    await reaches("Mountains", x + 60);
  });
});
