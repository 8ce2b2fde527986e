import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

test("a production build of Text starts without Pretext, mixed text, Markdown or format styles", async () => {
  const entry = fileURLToPath(new URL("../../../packages/components/text/text.ts", import.meta.url));
  const { metafile } = await build({
    entryPoints: [entry],
    conditions: ["source", "production"],
    bundle: true,
    splitting: true,
    format: "esm",
    outdir: "unwritten",
    write: false,
    metafile: true,
  });
  const loadedWith = (output) => [
    ...Object.keys(metafile.outputs[output].inputs),
    ...metafile.outputs[output].imports.flatMap(({ kind, path }) =>
      kind === "import-statement" ? loadedWith(path) : [],
    ),
  ];
  const sources = loadedWith("unwritten/text.js");
  assert.ok(sources.some((source) => source.endsWith("text-box.ts")));
  assert.deepEqual(
    sources.filter((source) => /@chenglou|mixed-paragraph|markdown|format-style/.test(source)),
    [],
  );
  assert.ok(Object.keys(metafile.inputs).some((source) => source.includes("@chenglou")));
});
