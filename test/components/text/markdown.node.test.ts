import assert from "node:assert/strict";
import { test } from "node:test";
import { parseMarkdown } from "../../../packages/components/text/markdown.js";

const outline = (source) =>
  parseMarkdown(source)
    .map(({ text, bold, italic, strikethrough, code, link }) => {
      const marks = `${bold ? "b" : ""}${italic ? "i" : ""}${strikethrough ? "s" : ""}${code ? "c" : ""}`;
      return marks || link ? `{${marks}${link ? `>${link.destination}` : ""} ${text}}` : text;
    })
    .join("");

test("emphasis, strikethrough, code and links nest", () => {
  assert.equal(outline("a **b** *c* _d_ ~~e~~ `*f*`"), "a {b b} {i c} {i d} {s e} {c *f*}");
  assert.equal(outline("***a*** **b *c* d**"), "{bi a} {b b }{bi c}{b  d}");
  assert.equal(
    outline("[a **b**](/x_(y)) <https://a.example>"),
    "{>/x_(y) a }{b>/x_(y) b} {>https://a.example https://a.example}",
  );
  assert.equal(outline("``a`b``"), "{c a`b}");
});

test("marks that do not pair up stay as written", () => {
  for (const text of ["2 * 3 * 4", "snake_case_name", "**a", "[a]", "a](b)", "`a", "~5 to ~6", "<b>a</b>"])
    assert.equal(outline(text), text);
  assert.equal(outline("\\*a\\*"), "*a*");
});

test("a megabyte of unpaired marks is parsed without losing any", () => {
  for (const piece of ["[", "](", "[a](b", "*a ", "<ab:", "](()", "_"]) {
    const text = piece.repeat(1_000_000 / piece.length);
    assert.equal(outline(text), text, piece);
  }
});
