import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { axeViolations } from "../../support/axe.js";
import { openApp } from "../../support/page.js";

describe("the input demos", () => {
  for (const demo of ["gestures/gestures", "focus/keys", "accessibility/rating", "transfer/basket"]) {
    it(`give axe nothing to report in ${demo}`, async () => {
      const page = await openApp(`catalog/${demo}`, { contrast: "more" });
      assert.deepEqual(await axeViolations(page, "ml-root"), []);
    });
  }

  it("leave the page free to be zoomed", async () => {
    const page = await openApp("catalog/gestures/gestures");
    const viewport = await page.locator('meta[name="viewport"]').getAttribute("content");
    assert.doesNotMatch(viewport!, /user-scalable|maximum-scale/);
  });
});
