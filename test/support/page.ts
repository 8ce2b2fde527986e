// Pages for node:test files. A test's pages close when it ends, and it fails if one of them had an uncaught
// exception or a console error. A test that expects errors takes them: `page.errors.splice(0)`.
import assert from "node:assert/strict";
import { after, afterEach } from "node:test";
import { Driver } from "./driver.js";

export type { PageOptions, TestPage } from "./driver.js";

const driver = new Driver();

export const openApp = driver.openApp.bind(driver);
export const openView = driver.openView.bind(driver);
export const openModule = driver.openModule.bind(driver);
export const openUrl = driver.openUrl.bind(driver);

afterEach(async () => {
  const errors = driver.takeErrors();
  await driver.closePages();
  // Printed as well, because node:test drops a hook's error when the test has already failed.
  for (const error of errors) console.error(error);
  assert.equal(errors.length, 0, `The page had errors:\n${errors.join("\n")}`);
});
after(() => driver.close());
