import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { freePort } from "../../scripts/runner/free-port.js";
import { openUrl } from "../support/page.js";
import { startServer } from "../support/process.js";
import { run, temporaryFolder } from "../support/project.js";
import { serve, STRICT_POLICY } from "../support/server.js";

/** Adds the tests of `martlet create`, as run from a project that has the package installed. */
export function testNewApp(installedIn: () => string): void {
  const create = (...args) => run(installedIn(), "npx", "--prefer-offline", "martlet", "create", ...args);

  it("refuses to create an app over existing files, or with no name", async () => {
    const folder = temporaryFolder({ "notes.txt": "mine" });
    await assert.rejects(create(folder), /is not an empty folder/);
    assert.deepEqual(readdirSync(folder), ["notes.txt"]);
    await assert.rejects(create(), /Name one folder/);
  });

  it("creates an app that can be previewed, edited without losing state, tested and built", async (test) => {
    const app = join(temporaryFolder(), "My Café");
    assert.match(await create(app), /npm run dev/);
    const viewport = /<meta name="viewport" content="(.*?)"/.exec(readFileSync(join(app, "index.html"), "utf8"));
    assert.doesNotMatch(viewport[1], /user-scalable|maximum-scale/);
    assert.equal(JSON.parse(readFileSync(join(app, "package.json"), "utf8")).name, "my-cafe");
    assert.ok(existsSync(join(app, "node_modules/martlet/dist/index.js")));

    const server = await startServer(app, ["node_modules/vite/bin/vite.js", "--port", String(await freePort())]);
    test.after(() => server.close());
    const own = await openUrl(server.url);
    const preview = (await openUrl(`${server.url}__previews/`)).frameLocator('iframe[title="Content view"]');
    for (const place of [own, preview]) await place.getByRole("button", { name: "Add one" }).click();
    assert.ok(server.output().includes(`Previews: ${server.url}__previews/`), server.output());
    const file = join(app, "src/content-view.ts");
    writeFileSync(file, readFileSync(file, "utf8").replace("Hello, world!", "Edited"));
    for (const place of [own, preview]) {
      await place.getByText("Edited").waitFor();
      await place.getByText("Count: 1").waitFor();
    }

    const [tested] = await Promise.all([run(app, "npm", "test"), run(app, "npm", "run", "build")]);
    assert.match(tested, /1 passed/);
    for (const name of readdirSync(join(app, "dist/assets")).filter((name) => name.endsWith(".js"))) {
      const code = readFileSync(join(app, "dist/assets", name), "utf8");
      assert.doesNotMatch(code, /Content view|__martlet|martletPort|open-in-editor|@identity|sizeThatFitsLayout/);
    }
    const site = await serve(join(app, "dist"), { policy: STRICT_POLICY });
    test.after(() => site.close());
    await (await openUrl(site.url)).getByText("Edited").waitFor();
  });
}
