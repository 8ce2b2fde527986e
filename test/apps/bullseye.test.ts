import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { openApp } from "../support/page.js";

describe("Bullseye", () => {
  it("scores a hit, a near miss and a miss, keeps the game under Info, and starts over", async () => {
    const page = await openApp("bullseye", {
      prepare: (page) => page.addInitScript(() => (Math.random = () => 0.515)),
    });
    const slider = page.getByRole("slider", { name: "Guess" });
    const alert = page.getByRole("alertdialog");
    const play = async (keys, points) => {
      for (const key of keys) await slider.press(key);
      await page.getByRole("button", { name: "Hit me!" }).click();
      await alert.getByText(`You scored ${points} points`).waitFor();
    };
    const expectTotals = async (score, round) => {
      await page.getByText(`Score: ${score}`, { exact: true }).waitFor();
      await page.getByText(`Round: ${round}`, { exact: true }).waitFor();
      assert.equal(await slider.inputValue(), "50");
    };
    assert.equal(await page.getByTestId("target").textContent(), "52");

    await play(["ArrowRight", "ArrowRight"], 200);
    await page.getByText("Score: 0").waitFor();
    await alert.getByRole("button", { name: "OK" }).click();
    await expectTotals(200, 2);
    await play(["ArrowRight"], 150);
    await page.keyboard.press("Enter");
    await expectTotals(350, 3);
    await play(["End"], 52);
    await page.keyboard.press("Escape");
    await expectTotals(402, 4);

    await page.getByRole("link", { name: "Info" }).click();
    await page.getByRole("heading", { name: "About Bullseye" }).waitFor();
    await page.goBack();
    await expectTotals(402, 4);
    await page.getByRole("button", { name: "Start over" }).click();
    await expectTotals(0, 1);
  });
});
