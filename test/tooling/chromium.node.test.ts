import assert from "node:assert/strict";
import { join } from "node:path";
import { beforeEach, describe, it } from "node:test";
import { ensureChromium } from "../../scripts/runner/chromium.js";
import { temporaryFolder } from "../support/project.js";

describe("finding a browser", () => {
  let folder = "";
  beforeEach(() => {
    folder = temporaryFolder({ "google-chrome": "", chosen: "" });
    process.env.PATH = folder;
    delete process.env.CHROME_PATH;
  });

  it("takes one on PATH", () => {
    assert.equal(ensureChromium(), join(folder, "google-chrome"));
  });

  it("prefers CHROME_PATH", () => {
    process.env.CHROME_PATH = join(folder, "chosen");
    assert.equal(ensureChromium(), join(folder, "chosen"));
  });

  it("refuses a CHROME_PATH where there is no file", () => {
    process.env.CHROME_PATH = join(folder, "missing");
    assert.throws(ensureChromium, /CHROME_PATH is ".*missing", where there is no file/);
  });
});
