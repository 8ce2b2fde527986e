import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { build, parseAst } from "vite";
import { gzipped, sampleApp, startingScripts } from "../../../bench/size/measure.js";
import { outlineOf } from "../../../packages/core/vite/prune/outline.js";
import { appConfig, buildApp, installedApp } from "../../support/installed.js";
import { run } from "../../support/project.js";

const modulesIn = (chunks) =>
  chunks.flatMap((chunk) => chunk.moduleIds.filter((id) => chunk.modules[id].renderedLength));

describe("a counter app", () => {
  it("starts with less than 69 kB of gzipped script", async () => {
    const size = gzipped(startingScripts(await buildApp(await sampleApp("counter"))));
    assert.ok(size < 69, `It takes ${size} kB. Run "npm run bench -- size --modules" to see what is in it.`);
  });

  it("stays under that in a WindowGroup, whose further windows load when one is opened", async () => {
    const counter = readFileSync(new URL("../../../bench/size/counter.ts", import.meta.url), "utf8");
    const main = `import { App, WindowGroup } from "martlet"; ${counter.replace("Counter()", "App(WindowGroup(Counter()))")}`;
    const size = gzipped(startingScripts(await buildApp(await installedApp({ "main.ts": main }))));
    assert.ok(size < 69, `It takes ${size} kB.`);
  });

  it("starts with no package but the dependency graph, and with no canvas or animation engine", async () => {
    const modules = modulesIn(startingScripts(await buildApp(await sampleApp("counter"))));
    assert.ok(modules.some((id) => id.includes("alien-signals")));
    const unwanted = /node_modules\/(?!martlet\/|alien-signals\/)|\/canvas\/|\/animation\/driver/;
    assert.deepEqual(
      modules.filter((id) => unwanted.test(id)),
      [],
    );
  });
});

describe("an app with a list, navigation and an alert", () => {
  it("starts without the line breaker for all scripts, and without Markdown", async () => {
    const modules = modulesIn(startingScripts(await buildApp(await sampleApp("birds"))));
    assert.ok(modules.some((id) => id.includes("alert-layer")));
    assert.deepEqual(
      modules.filter((id) => /@chenglou|markdown/.test(id)),
      [],
    );
  });
});

describe("importing the library", () => {
  it("does nothing but add chain methods and name environment values", async () => {
    const dist = join(await installedApp({}), "node_modules/martlet/dist");
    const effects = [];
    let extensions = 0;
    for (const path of readdirSync(dist, { recursive: true })) {
      if (!path.endsWith(".js") || /^(cli|development|core.vite|data.server)\W/.test(path)) continue;
      const code = readFileSync(join(dist, path), "utf8");
      for (const node of outlineOf(code, parseAst(code)).effects) {
        const text = code.slice(node.start, node.end);
        const members = text.startsWith("extendView(") && node.expression.arguments[0].properties;
        if (members) extensions++;
        if (members && members.every((member) => member.value?.type === "FunctionExpression")) continue;
        // Every app has `Component` and the system's keys, so what they do costs nothing.
        if (/^(\w+ = EnvironmentKey\(\{\s*name:|systemKeys = |class Component )/.test(text)) continue;
        effects.push(`${path}: ${text.replace(/\s+/g, " ").slice(0, 100)}`);
      }
    }
    assert.ok(extensions > 0);
    const remedy = "Do it on first use, mark each call with /* @__PURE__ */, or write the method out in extendView";
    assert.deepEqual(effects, [], `Every app has to keep these. ${remedy}.\n${effects.join("\n")}`);
  });
});

const START = `import { Spacer } from "martlet"; const view = Spacer();`;
const HAS_ALL = ["blur", "mask", "padding"];

/** Builds an app, runs it in Node, and tells which of three methods the view that it leaves in `globalThis` has. */
async function methodsKept(main, files = {}, options = {}, settings = {}) {
  const app = await installedApp({ "main.ts": `${main}; globalThis.view = view;`, ...files });
  // Under the "node" condition Lit needs no DOM.
  const config = { ...(await appConfig(app, options)), resolve: { conditions: ["node", "production"] } };
  const [{ output }] = [await build({ ...config, build: { modulePreload: false, ...settings } })].flat();
  const [entry] = startingScripts(output);
  const script = `await import("./dist/${entry.fileName}"); console.log(JSON.stringify(${JSON.stringify(HAS_ALL)}.filter((name) => name in view)))`;
  return JSON.parse(await run(app, "node", "--input-type=module", "-e", script));
}

describe("a build keeps only the methods that are named", () => {
  const cases = {
    "by a call": [`${START} view.blur({ radius: 1 })`],
    "by a string": [`${START} view["blur"]({ radius: 1 })`],
    "by destructuring": [`${START} const { blur } = view; blur.call(view, { radius: 1 })`],
    "beside array indexing and lowered decorators": [
      `import { Observable } from "martlet"; ${START} @Observable class A { rows = [1]; #at(i) { return this.rows[i]; } first() { return this.#at(0); } }
       view.blur({ radius: new A().first() })`,
    ],
    "beside a namespace import that does not escape": [
      `import * as M from "martlet"; const view = M.Spacer(); view.blur({ radius: 1 })`,
    ],
    "in a module that does not import Martlet": [
      `import { soften } from "./soften.js"; ${START} soften(view)`,
      { "soften.js": `export const soften = (view) => view.blur({ radius: 1 });` },
    ],
    "in a CommonJS dependency": [
      `import soften from "./lib/node_modules/soften/index.cjs"; ${START} soften(view)`,
      { "lib/node_modules/soften/index.cjs": `module.exports = (view) => view.blur({ radius: 1 });` },
    ],
    "in a chunk that loads later": [
      `${START} globalThis.later = () => import("./later.js")`,
      { "later.js": `export const soften = (view) => view.blur({ radius: 1 });` },
    ],
  };
  for (const [name, [main, files]] of Object.entries(cases)) {
    it(name, async () => assert.deepEqual(await methodsKept(main, files), ["blur"]));
  }

  it("by a kept method of the library", async () => {
    assert.ok(
      (await methodsKept(`${START} view.buttonStyle("glass"); view.contextMenu(Spacer())`)).includes("padding"),
    );
  });

  it("and lets the app replace one", async () => {
    const main = `import { extendView } from "martlet"; ${START} extendView({ blur() { return 7; } }); if (view.blur() !== 7) throw Error()`;
    assert.deepEqual(await methodsKept(main), ["blur"]);
  });
});

describe("a build keeps every method", () => {
  const NAME = `const name = ["ma", "sk"].join("");`;
  const cases = {
    "if one is called by a computed name": [`${START} ${NAME} view[name](Spacer())`],
    "if one is read by a computed name here and applied there": [
      `import { apply } from "./apply.js"; ${START} ${NAME} apply(view[name], view, Spacer())`,
      { "apply.js": `export const apply = (method, view, ...rest) => method.apply(view, rest);` },
    ],
    "if a dependency calls one by a computed name": [
      `import { invoke } from "./lib/node_modules/invoke/index.js"; ${START} ${NAME} invoke(view, name, Spacer())`,
      { "lib/node_modules/invoke/index.js": `export const invoke = (a, name, b) => a[name]?.(b);` },
    ],
    "if a namespace import escapes": [`import * as M from "martlet"; ${START} globalThis.Martlet = M`],
    "if Martlet is handed on whole": [
      `import { Spacer } from "./kit.js"; const view = Spacer()`,
      { "kit.js": `export * from "martlet";` },
    ],
    "if Martlet is loaded with import()": [`const view = (await import("martlet")).Spacer()`],
    "if a module is loaded by a computed name": [`${START} globalThis.load = (url) => import(/* @vite-ignore */ url)`],
    "if a module is left out of it": [
      `import "node:os"; ${START}`,
      {},
      undefined,
      { rolldownOptions: { external: ["node:os"] } },
    ],
    "if pruning is off": [START, {}, { prune: false }],
  };
  for (const [name, parameters] of Object.entries(cases)) {
    it(name, async () => assert.deepEqual(await methodsKept(...parameters), HAS_ALL));
  }

  it("if it is a library", async () => {
    const settings = { lib: { entry: "main.ts", formats: ["es"] } };
    assert.deepEqual(await methodsKept(START, {}, undefined, settings), HAS_ALL);
  });
});

describe("vite build --watch", () => {
  it("brings a method back when the app starts to use it", async (test) => {
    const app = await installedApp({ "main.ts": `${START} console.log(view.padding())` });
    const config = await appConfig(app);
    const builds = [];
    let wake = () => {};
    const observer = {
      name: "observer",
      generateBundle(_options, bundle) {
        builds.push(Object.values(bundle).some(({ code }) => /extendView\(\{\s*blur\(/.test(code ?? "")));
        wake();
      },
    };
    const watcher = await build({
      ...config,
      plugins: [config.plugins, observer],
      build: { watch: {}, minify: false },
    });
    test.after(() => watcher.close());
    await new Promise((resolve) => watcher.on("event", ({ code }) => code === "END" && resolve()));
    assert.deepEqual(builds, [false]);
    // The watcher may not be listening yet, so the change is saved until it is seen.
    const save = setInterval(() => writeFileSync(join(app, "main.ts"), `${START} view.blur({ radius: 1 })`), 500);
    test.after(() => clearInterval(save));
    await new Promise((resolve) => (wake = resolve));
    assert.equal(builds.at(-1), true);
  });
});
