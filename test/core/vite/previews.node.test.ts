import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { parseAst } from "vite";
import { instrument } from "../../../packages/core/vite/instrument.js";
import { removePreviews } from "../../../packages/core/vite/preview-syntax.js";

const parse = (code) => parseAst(code, { lang: "ts" });
const instrumented = (code) => instrument(code, parse(code), "a.ts", "/a.ts");

describe("removing previews from a build", () => {
  it("blanks calls and providers under any imported name, and moves nothing", () => {
    const code = `import { Preview as Show, PreviewProvider } from "martlet"; import * as ui from "martlet";
      Show("secret", class { @mark accessor secret = 1 });
      export default ui.Preview(() => Show(() => "secret"));
      export class Old extends PreviewProvider { static previews = "secret"; }
      export const kept = 1;`;
    const rest = removePreviews(code, parse(code));
    parse(rest);
    assert.doesNotMatch(rest, /secret/);
    assert.equal(rest.indexOf("kept"), code.indexOf("kept"));
    assert.equal(rest.split("\n").length, code.split("\n").length);
  });

  it("leaves an app's own Preview alone", () => {
    for (const code of [
      `import { Preview } from "./mine.js"; Preview("a");`,
      `import { Preview } from "martlet"; function f(Preview) { Preview("a"); } { const Preview = f; Preview("b"); }`,
    ]) {
      assert.equal(removePreviews(code, parse(code)), code);
    }
  });
});

describe("preparing a module for swapping", () => {
  const accepts = (code) => instrumented(`import { view, mount } from "martlet";${code}`).includes("hot?.accept()");

  it("stops an edit at a module that exports only views and types, or that mounts", () => {
    assert.ok(
      accepts("export const A = view(f); export interface P {} const B = view(f); export { B }; export default B;"),
    );
    assert.ok(accepts("export const app = mount(a, b);"));
  });

  it("passes an edit on to the importers of any other value", () => {
    for (const other of ["export const n = 1;", "export function f() {}", "export * from './b';", "export enum E {}"]) {
      assert.ok(!accepts(`export const A = view(f); ${other}`), other);
    }
  });

  it("keeps unusual syntax valid, and every line in its place", () => {
    const code = `import { Text, Environment, Observable, view } from "martlet"; import { Store } from "./store"
      @Observable export default class Model { @Environment("locale") accessor a; #b = Text("é😀")?.bold().c }
      const store = new Store(await load()), other = new Store().part
      Text<string>("a")!.bold()
      const last = view(() => Text(\`\${Text("b")}\`)) // the end`;
    const result = instrumented(code);
    parse(result);
    assert.match(result.split("\n")[4], /^ *const last = .*the end$/);
  });
});
