import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { describe, it } from "node:test";
import { axeViolations } from "../../support/axe.js";
import { openApp } from "../../support/page.js";

const demos = readdirSync("packages/examples/catalog/controls").map((file) => file.replace(/\.ts$/, ""));

// A demo has no title of its own: the gallery shows it under one.
const rules = { "page-has-heading-one": { enabled: false } };

describe("the catalog of controls, with more contrast", () => {
  for (const demo of demos) {
    it(`has no axe violation in ${demo}, light or dark`, async () => {
      const options = { contrast: "more", reducedMotion: "reduce", viewport: { width: 500, height: 900 } };
      const page = await openApp(`catalog/controls/${demo}`, options);

      if (demo.startsWith("menus")) await page.getByRole("button", { name: "Actions" }).click();
      for (const colorScheme of ["light", "dark"]) {
        await page.emulateMedia({ colorScheme });
        await page.waitForFunction(
          (scheme) => document.querySelector("ml-root").style.colorScheme === scheme,
          colorScheme,
        );
        assert.deepEqual(await axeViolations(page, undefined, { rules }), []);
      }
    });
  }
});
