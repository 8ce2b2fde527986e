import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, it } from "node:test";
import { runInNewContext } from "node:vm";
import martlet from "martlet/vite";
import { build, createServer } from "vite";
import { temporaryFolder } from "../../support/project.js";

const LIBRARY = `
  export const view = (...args) => args[1];
  export const Doubled = (target) => ({ get() { return target.get.call(this) * 2; } });`;

/** A project whose main.ts is `main`, with a stand-in for the library that shows what the plugin passes it. */
function project(main, compilerOptions = {}, files = {}) {
  const root = temporaryFolder({
    "main.ts": main,
    "library.js": LIBRARY,
    "tsconfig.json": { compilerOptions: { target: "es2022", ...compilerOptions } },
    ...files,
  });
  return {
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [martlet()],
    resolve: { alias: { martlet: join(root, "library.js") } },
  };
}

const modes = {
  async dev(config) {
    process.env.NODE_ENV = "development";
    const server = await createServer({
      ...config,
      server: { middlewareMode: true, ws: false, watch: null },
      optimizeDeps: { noDiscovery: true },
    });
    try {
      return (await server.ssrLoadModule("/main.ts")).result;
    } finally {
      await server.close();
    }
  },
  async build(config) {
    process.env.NODE_ENV = "production";
    const [{ output }] = await build({
      ...config,
      build: { write: false, lib: { entry: "main.ts", formats: ["iife"], name: "main" } },
    });
    return runInNewContext(`${output[0].code}; main.result`);
  },
};

const COUNTER = `
  import { Doubled } from "martlet";
  let kind = "defined";
  class Base { set label(_) { kind = "assigned"; } }
  class Counter extends Base { @Doubled accessor count = 2; label = ""; next = this.count + 1; }
  const counter = new Counter();
  export const result = [counter.count, counter.next, kind].join();`;

for (const [mode, resultOf] of Object.entries(modes)) {
  describe(`martlet/vite in ${mode}`, () => {
    it("lowers decorators with useDefineForClassFields on", async () => {
      assert.equal(await resultOf(project(COUNTER, { useDefineForClassFields: true })), "4,5,defined");
    });

    it("lowers decorators with useDefineForClassFields off", async () => {
      assert.equal(await resultOf(project(COUNTER, { useDefineForClassFields: false })), "4,5,assigned");
    });

    it("lowers decorators in plain JavaScript", async () => {
      const files = { "counter.js": COUNTER };
      assert.equal(await resultOf(project(`export { result } from "./counter.js";`, {}, files)), "4,5,defined");
    });

    it("refuses experimentalDecorators, naming the file and the remedy", async () => {
      const files = {
        "tsconfig.json": { extends: "./base.json" },
        "base.json": { compilerOptions: { experimentalDecorators: true } },
      };
      await assert.rejects(resultOf(project(COUNTER, {}, files)), /main\.ts.*Remove "experimentalDecorators"/);
    });

    it("leaves experimental decorators to Vite in a file that does not use Martlet", async () => {
      const main = `export let result; const mark = (_, name) => { result = name; }; class A { @mark method() {} }`;
      assert.equal(await resultOf(project(main, { experimentalDecorators: true })), "method");
    });

    it("names a view after its constant, however the call is written", async () => {
      const main = `
        import { view, view as define, Doubled } from "martlet";
        import * as ui from "martlet";
        const Plain = view(() => "é😀");
        const Comma = view(
          () => 1, // a comment
        );
        const Wrapped = define((() => 1) /* a, b */);
        const Stateful = ui.view(class { @Doubled accessor count = 1; });
        const Named = view(() => 1, "Chosen");
        export const result = [Plain, Comma, Wrapped, Stateful, Named].join();`;
      assert.equal(await resultOf(project(main)), "Plain,Comma,Wrapped,Stateful,Chosen");
    });

    it("passes no name to another function called view", async () => {
      const main = `
        import { view } from "martlet";
        const Outer = view(() => 1);
        function count(view) { const Inner = view(1); return Inner; }
        const unrelated = (view) => view;
        export const result = [Outer, count((...args) => args.length)].join();`;
      assert.equal(await resultOf(project(main)), "Outer,1");
    });

    it("leaves source that is imported as text alone", async () => {
      const main = `export { default as result } from "./counter.ts?raw";`;
      assert.equal(await resultOf(project(main, {}, { "counter.ts": COUNTER })), COUNTER);
    });

    it("reports a syntax error with its file", async () => {
      await assert.rejects(resultOf(project(`import "martlet"; class {`)), /main\.ts/);
    });
  });
}

it("keeps the names of decorated classes in dev", async () => {
  const main = `
    const mark = () => {};
    @mark class Model { static self = Model; }
    const Row = class { @mark accessor a = 1; };
    export const result = [Model.name, Row.name].join();`;
  assert.equal(await modes.dev(project(main)), "Model,Row");
});
