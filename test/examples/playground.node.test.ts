import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { runInNewContext } from "node:vm";
import { deflateRawSync } from "node:zlib";
import { javascript } from "@codemirror/lang-javascript";
import { EditorState } from "@codemirror/state";
import * as esbuild from "esbuild";
import { compile } from "../../packages/examples/gallery/playground/compiler.js";
import { inserting } from "../../packages/examples/gallery/playground/insertion.js";
import { decodeFiles, encodeFiles } from "../../packages/examples/gallery/playground/share.js";
import { summarizeExamples } from "../../scripts/gallery/example-index.js";
import { root } from "../../scripts/setup.js";

describe("a shared link", () => {
  const packed = (json) => `#v1.${deflateRawSync(json).toString("base64url")}`;
  const holding = (files) => packed(JSON.stringify({ files }));

  it("gives back exactly the files that went in", async () => {
    const files = [
      { path: "catalog/text/fonts.ts", text: '\ufeff"Grüße 🐦 \ud800"\r\n\0</script>' },
      { path: "empty.ts", text: "" },
    ];
    assert.deepEqual(await decodeFiles(await encodeFiles(files)), files);
  });

  it("of version 1 stays readable", async () => {
    assert.deepEqual(
      await decodeFiles("#v1.q1ZKy8xJLVayiq5WKkgsyVCyUsrMS0mt0CspVtJRKkmtKFGyUkqtKMgvKlFISU1LLM0pUTC0VqqNrQUA"),
      [{ path: "index.ts", text: "export default 1;" }],
    );
  });

  it("of a later version is refused by its number", async () => {
    await assert.rejects(decodeFiles("#v2.AAAA"), /format 2, and this playground reads up to 1/);
  });

  const file = { path: "a.ts", text: "Some text to cut short" };
  const damaged = {
    "cut short": holding([file]).slice(0, -8),
    "not base64": "#v1.%%%",
    "without a version": "#/lights",
    "not JSON": packed("{"),
    null: packed("null"),
    "without files": holding([]),
    "with a null for a file": holding([null]),
    "with a number for text": holding([{ path: "a.ts", text: 1 }]),
    "with a path that climbs": holding([{ path: "../a.ts", text: "" }]),
    "with one path twice": holding([file, file]),
    "too large": holding([{ path: "a.ts", text: " ".repeat(3_000_000) }]),
  };
  for (const [fault, fragment] of Object.entries(damaged)) {
    it(`that is ${fault} is refused`, () => assert.rejects(decodeFiles(fragment), /damaged, cut short or too large/));
  }
});

describe("the playground's compiler", () => {
  const compiled = (text) => compile(esbuild, [{ path: "app/index.ts", text }]);

  it("compiles every example", async () => {
    const folder = join(root, "packages/examples");
    for (const { files } of summarizeExamples(folder)) {
      const sources = files.map((path) => ({ path, text: readFileSync(join(folder, path), "utf8") }));
      const { program, problems } = await compile(esbuild, sources);
      assert.deepEqual(problems, [], files[0]);
      assert.ok(program);
    }
  });

  it("places an error by characters, not bytes", async () => {
    const { problems } = await compiled('\nconst é = "ü" ü;');
    assert.deepEqual(problems[0].place, { path: "app/index.ts", line: 2, column: 14 });
  });

  it("names an import that it does not have, and those that it has", async () => {
    const { program, problems } = await compiled('import "left-pad";');
    assert.equal(program, undefined);
    assert.match(problems[0].message, /no "left-pad".*martlet\/core/);
  });

  it("checks every turn of every kind of loop, and changes no result", async () => {
    const { program } = await compiled(`
      const seen = [];
      outer: for (const a of [1, 2]) for (let b = 0; ; b++) if (b) continue outer; else seen.push(a);
      if (seen.length > 9) while (true); else do seen.push("do"); while (false);
      for (const key in { k: 1 }) { seen.push(key); }
      done(seen.join());`);
    const turns = [];
    let outcome = "";
    runInNewContext(program.code, { __checkLoop: () => void turns.push(1), done: (text) => (outcome = text) });
    assert.deepEqual([outcome, turns.length], ["1,2,do,k", 8]);
  });
});

describe("inserting from the library", () => {
  const IMPORT = 'import { Spacer, Text, VStack } from "martlet";\n';
  /** "|" stands for the cursor, before and after. */
  function insert(code, marked) {
    const selection = { anchor: marked.indexOf("|") };
    const state = EditorState.create({
      doc: marked.replace("|", ""),
      selection,
      extensions: javascript({ typescript: true }),
    });
    const next = state.update(inserting(state, { name: "", summary: "", code })).state;
    return `${next.sliceDoc(0, next.selection.main.head)}|${next.sliceDoc(next.selection.main.head)}`;
  }
  const cases = {
    "ends the chain at the cursor with a modifier": [
      ".bold()",
      'VStack(Text("a|").italic())',
      'VStack(Text("a").italic().bold()|)',
    ],
    "takes the line's view from after its comma": [
      ".bold()",
      'VStack(\n  Text("a"),|\n)',
      'VStack(\n  Text("a").bold()|,\n)',
    ],
    "puts a view after its sibling": [
      "Spacer()",
      'VStack(\n|  Text("a"),\n)',
      'VStack(\n  Text("a"),\n  Spacer()|,\n)',
    ],
    "fills an empty line in a stack": [
      "Spacer()",
      'VStack(\n  Text("a"),\n|\n)',
      'VStack(\n  Text("a"),\n  Spacer(),|\n)',
    ],
    "stacks a view with one that stands alone": [
      "Spacer()",
      'f = () => Text("|a");',
      'f = () => VStack(Text("a"), Spacer())|;',
    ],
    "completes an unfinished line": ["Spacer()", 'Text("a");\nf = () => |', 'Text("a");\nf = () => Spacer()|'],
    "goes to the last view if the cursor is in none": [
      "Spacer()",
      "|f = () => VStack();",
      "f = () => VStack(Spacer()|);",
    ],
  };
  for (const [title, [code, before, after]] of Object.entries(cases)) {
    it(title, () => assert.equal(insert(code, IMPORT + before), IMPORT + after));
  }

  it("imports what is missing, once", () => {
    assert.equal(
      insert("Circle(Text(), Circle())", 'import { Text } from "martlet";\nx = |'),
      'import { Circle, Text } from "martlet";\nx = Circle(Text(), Circle())|',
    );
    assert.equal(insert("Circle()", "x = |"), 'import { Circle } from "martlet";\nx = Circle()|');
  });
});
