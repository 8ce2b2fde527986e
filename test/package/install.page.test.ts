import assert from "node:assert/strict";
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { freePort } from "../../scripts/runner/free-port.js";
import { root } from "../../scripts/setup.js";
import { openUrl } from "../support/page.js";
import { startServer } from "../support/process.js";
import { run, temporaryFolder } from "../support/project.js";
import { serve, STRICT_POLICY } from "../support/server.js";
import { testNewApp } from "./new-app.js";

const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

function firstExample(page) {
  const example = /^```ts\n([^]*?)^```/m.exec(readFileSync(join(root, page), "utf8"));
  assert.ok(example, `${page} has no ts code block.`);
  return example[1];
}

/** The files that a commit of the working tree would hold, with nothing installed or built. */
async function copyOfProject() {
  const copy = temporaryFolder();
  const files = await run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  }
  return copy;
}

const sources = {
  async "npm pack"() {
    const copy = await copyOfProject();
    symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
    await run(copy, "npm", "pack");
    return join(copy, `martlet-${manifest.version}.tgz`);
  },
  async "a git URL"() {
    const copy = await copyOfProject();
    await run(copy, "git", "init");
    await run(copy, "git", "add", ".");
    const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"];
    await run(copy, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "-m", "Test");
    return `git+${pathToFileURL(copy).href}`;
  },
};

function newApp() {
  const { vite, typescript } = manifest.devDependencies;
  return temporaryFolder({
    "package.json": { name: "app", private: true, type: "module", devDependencies: { vite, typescript } },
    "tsconfig.json": {
      compilerOptions: {
        target: "es2023",
        module: "esnext",
        moduleResolution: "bundler",
        types: ["vite/client"],
        strict: true,
        noUnusedLocals: true,
        verbatimModuleSyntax: true,
        noEmit: true,
      },
      include: ["src"],
    },
    "vite.config.ts": `import martlet from "martlet/vite";\nexport default { plugins: [martlet()] };`,
    "index.html": `<!doctype html><title>App</title><link rel="icon" href="/icon.svg"><body><script type="module" src="/src/main.ts"></script>`,
    "src/main.ts": firstExample("README.md"),
    "public/icon.svg": `<svg xmlns="http://www.w3.org/2000/svg"/>`,
  });
}

/** The example draws in the shipped font, and working its controls changes what it shows. */
async function assertRuns(url) {
  const page = await openUrl(url);
  const control = page.getByRole("slider").or(page.getByRole("button")).or(page.getByRole("switch")).first();
  await control.waitFor();
  await page.waitForFunction(() => [...document.fonts].some((font) => font.status === "loaded"));
  const shown = await page.evaluate(() => document.body.innerText);
  assert.notEqual(shown.trim(), "");
  await control.focus();
  await page.keyboard.press("End");
  await page.keyboard.press("Space");
  await page.waitForFunction((earlier) => document.body.innerText !== earlier, shown);
}

for (const [name, source] of Object.entries(sources)) {
  describe(`installed from ${name} into a new Vite app`, () => {
    let app = "";
    before(async () => {
      app = newApp();
      await run(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", await source());
    });

    it("type-checks the README's example, and the package's own declarations", async () => {
      assert.equal(await run(app, "npx", "tsc"), "");
    });

    it("loads every entry point in Node", async () => {
      const entries = Object.keys(manifest.exports).filter((entry) => !/\.json$|^\.\/data/.test(entry));
      const imports = entries.map((entry) => `await import("martlet${entry.slice(1)}");`).join("");
      assert.equal(await run(app, "node", "--input-type=module", "-e", `${imports} console.log("ok")`), "ok\n");
    });

    it("turns development checks off under the production condition", async () => {
      const script = ["--input-type=module", "-e", `console.log((await import("martlet/core")).DEVELOPMENT)`];
      assert.match(await run(app, "node", ...script), /true/);
      assert.match(await run(app, "node", "--conditions=production", ...script), /false/);
    });

    it("runs the example from the dev server", async (test) => {
      const server = await startServer(app, ["node_modules/vite/bin/vite.js", "--port", String(await freePort())]);
      test.after(() => server.close());
      await assertRuns(server.url);
    });

    it("runs the built example under a strict Content Security Policy", async (test) => {
      await run(app, "npx", "vite", "build");
      const site = await serve(join(app, "dist"), { policy: STRICT_POLICY });
      test.after(() => site.close());
      await assertRuns(site.url);
    });

    if (name === "npm pack") testNewApp(() => app);

    it("installs none of the data layer's packages, and builds an app that keeps data with Yjs alone", async (test) => {
      const peers = Object.keys(manifest.peerDependenciesMeta).filter((peer) => peer !== "vite");
      assert.deepEqual(
        peers.filter((peer) => existsSync(join(app, "node_modules", peer))),
        [],
      );
      await assert.rejects(run(app, "npx", "martlet", "sync-server", "--issuer", "x"), /npm install yjs/);
      await run(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", "yjs");
      writeFileSync(join(app, "src/main.ts"), firstExample("docs/data.md"));
      await run(app, "npx", "vite", "build");
      const site = await serve(join(app, "dist"), { policy: STRICT_POLICY });
      test.after(() => site.close());
      const page = await openUrl(site.url);
      await page.getByRole("button", { name: "Add" }).click();
      await page.getByRole("textbox").fill("Rome");
      await page.reload();
      assert.equal(await page.getByRole("textbox").inputValue(), "Rome");
    });
  });
}
