import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { startDemoBackend } from "../../../scripts/demo-backend/index.js";
import { root } from "../../../scripts/setup.js";
import { atEnd } from "../../support/at-end.js";
import { openModule } from "../../support/page.js";
import { temporaryPath } from "../../support/project.js";
import { STRICT_POLICY } from "../../support/server.js";

const examples = join(root, "packages/examples");

/** Every example app. */
export const slugs = readdirSync(examples).filter((slug) => existsSync(join(examples, slug, "index.ts")));

const hasProbe = () => globalThis.probe;

/** Opens an app under the strict policy, with `probe` in its page. An app that needs an account is signed in. */
export async function openProbed(slug, options = {}) {
  const open = (more) => openModule("test/soundness/support/probe.ts", { ...options, suffix: `?app=${slug}`, ...more });
  const page = slug === "shared-tasks" ? await openSignedIn(open) : await open();
  await page.waitForFunction(hasProbe);
  await page.evaluate(() => probe.settled());
  return page;
}

async function openSignedIn(open) {
  const backend = await startDemoBackend({ database: temporaryPath("tasks.sqlite") });
  atEnd(() => backend.close());
  const addSettings = async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replaceAll("import.meta.env", `(${JSON.stringify(backend.environment)})`);
    await route.fulfill({ response, body });
  };
  const page = await open({
    policy: `${STRICT_POLICY}; connect-src 'self' http://127.0.0.1:* ws://127.0.0.1:*`,
    prepare: (opened) => opened.context().route("**/*.js", addSettings),
  });
  for (const name of ["Sign In", "Demo Red"]) await page.getByRole("button", { name, exact: true }).click();
  await page.getByText("Synced", { exact: true }).waitFor();
  return page;
}
