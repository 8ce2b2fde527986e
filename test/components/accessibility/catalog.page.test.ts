import assert from "node:assert/strict";
import { describe, it } from "node:test";
import axe from "axe-core";
import { openApp } from "../../support/page.js";

describe("the input demos", () => {
  for (const demo of ["gestures/gestures", "focus/keys", "accessibility/rating", "transfer/basket"]) {
    it(`give axe nothing to report in ${demo}`, async () => {
      const page = await openApp(`catalog/${demo}`, { contrast: "more" });
      await page.evaluate(axe.source);
      const found = await page.evaluate(async () => {
        const { violations } = await (window as any).axe.run("ml-root");
        return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      });
      assert.deepEqual(found, []);
    });
  }

  it("leave the page free to be zoomed", async () => {
    const page = await openApp("catalog/gestures/gestures");
    const viewport = await page.locator('meta[name="viewport"]').getAttribute("content");
    assert.doesNotMatch(viewport!, /user-scalable|maximum-scale/);
  });
});
