import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { axeViolations } from "../support/axe.js";
import { openProbed, slugs } from "./support/apps.js";

/** Buttons that lead to a screen of their own. Links and segments are found without being named. */
const OPENERS = /^(Hit me!|Add item|Add Task|New Task)$/i;

const CONDITIONS = [
  { name: "at the usual type size", fontSize: "", dir: "ltr" },
  { name: "at a large type size", fontSize: "26px", dir: "ltr" },
  { name: "at the largest type size, right to left", fontSize: "50px", dir: "rtl" },
];

async function faultsUnder({ fontSize, dir }) {
  document.documentElement.style.fontSize = fontSize;
  document.documentElement.dir = dir;
  await probe.rest();
  return [...probe.lostControls().map((control) => `"${control}" is out of reach`), ...probe.mangledTexts()];
}

/** The faults of the screen that shows. */
async function faultsOf(page, screen) {
  const faults = [];
  for (const condition of CONDITIONS.toReversed()) {
    const found = await page.evaluate(faultsUnder, condition);
    faults.push(...found.map((fault) => `${fault} ${condition.name}`));
  }
  faults.push(...(await axeViolations(page)));
  return faults.map((fault) => `${screen}: ${fault}`);
}

describe("under a strict Content Security Policy, 320 px wide, with more contrast", () => {
  for (const slug of slugs) {
    it(`the screens of ${slug} pass axe, and keep their controls and words whole at any type size and direction`, async () => {
      const viewport = { width: 320, height: 568 };
      const page = await openProbed(slug, { viewport, contrast: "more", reducedMotion: "reduce" });

      const faults = await faultsOf(page, "first screen");
      const doors = page
        .getByRole("link")
        .or(page.getByRole("radio"))
        .or(page.getByRole("button", { name: OPENERS }));
      for (let index = 0; index < (await doors.count()); index++) {
        const name = await doors.nth(index).evaluate((door) => (door.click(), (door.labels?.[0] ?? door).textContent));
        faults.push(...(await faultsOf(page, name)));
        if (await page.evaluate(() => probe.backSteps())) await page.goBack();
        else await page.keyboard.press("Escape");
        await page.evaluate(() => probe.rest());
      }
      assert.equal(faults.join("\n"), "");
    });
  }
});
