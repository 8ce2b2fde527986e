import assert from "node:assert/strict";
import { it } from "node:test";
import { openApp } from "../../support/page.js";

it("masks by a traced outline where the page's policy forbids data: images", async () => {
  const page = await openApp("catalog/effects/effects", { policy: "default-src 'self'" });
  await page.waitForFunction(() => {
    const styles = [...document.querySelectorAll<HTMLElement>("ml-box")].map(({ style }) => style);
    return styles.some(({ clipPath }) => clipPath.length > 5000) && !styles.some(({ mask }) => mask.includes("data:"));
  });
  for (const error of page.errors.splice(0)) assert.match(error, /Content Security Policy/);
});
