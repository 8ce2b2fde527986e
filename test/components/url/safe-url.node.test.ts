import assert from "node:assert/strict";
import { test } from "node:test";
import { safeURL } from "../../../packages/components/url/safe-url.js";

test("ordinary and relative URLs pass unchanged", () => {
  for (const url of ["https://example.com/a?b#c", "/a", "a/b.png", "#top", "mailto:a@example.com", "tel:+1555"])
    assert.equal(safeURL(url), url);
  for (const url of ["/a.png", "data:image/png;base64,AA", "blob:https://example.com/1"])
    assert.equal(safeURL(url, "image"), url);
  assert.equal(safeURL(new URL("https://example.com")), "https://example.com/");
});

test("a URL that could run script is refused with a warning, however it is spelled", (t) => {
  const warn = t.mock.method(console, "warn", () => {});
  const urls = ["javascript:f()", " JaVa\tScRiPt:f()", "\u0001javascript:f()", "vbscript:f", "data:text/html,a", {}];
  for (const url of urls) for (const use of ["link", "image"]) assert.equal(safeURL(url, use), undefined);
  assert.equal(warn.mock.callCount(), urls.length * 2);
  assert.equal(safeURL("data:image/svg+xml,a", "link"), undefined);
});
