import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { startDemoBackend } from "../../scripts/demo-backend/index.js";
import { atEnd } from "../support/at-end.js";
import { openApp } from "../support/page.js";
import { temporaryPath } from "../support/project.js";
import { until } from "../support/until.js";

const policy =
  "default-src 'self'; connect-src 'self' http://127.0.0.1:* ws://127.0.0.1:*; require-trusted-types-for 'script'";
const button = (page, name) => page.getByRole("button", { name, exact: true });
const shows = (page, text) => page.getByText(text, { exact: true }).waitFor();
const databases = (page) => page.evaluate(() => indexedDB.databases());

async function startBackend(options) {
  const backend = await startDemoBackend({ database: temporaryPath("tasks.sqlite"), ...options });
  atEnd(() => backend.close());
  return backend;
}

/** A browser of its own. Its scripts get their settings as Vite would hand them over. */
function openDevice({ environment }) {
  const addSettings = async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replaceAll("import.meta.env", `(${JSON.stringify(environment)})`);
    await route.fulfill({ response, body });
  };
  return openApp("shared-tasks", { policy, prepare: (page) => page.context().route("**/bundle-*.js", addSettings) });
}

async function signIn(page, name) {
  await button(page, "Sign In").click();
  await button(page, name).click();
  await shows(page, `Signed in as ${name}`);
  await shows(page, "Synced");
  return page;
}

async function write(page, opener, text) {
  await button(page, opener).click();
  await page.getByRole("textbox", { name: "Title" }).fill(text);
  await page.keyboard.press("Enter");
  await page.getByRole("dialog").waitFor({ state: "hidden" });
}

/** The browser logs each connection that fails. */
const ignoreOutage = (page) =>
  page.errors.push(...page.errors.splice(0).filter((error) => !/ERR_CONNECTION|WebSocket/.test(error)));

describe("Shared Tasks", () => {
  it("keeps two devices in step through adding, editing, completing, deleting and undoing", async () => {
    const backend = await startBackend();
    const phone = await signIn(await openDevice(backend), "Demo Red");
    const laptop = await signIn(await openDevice(backend), "Demo Red");
    assert.equal(new URL(phone.url()).search, "?app=shared-tasks");
    await write(phone, "Add Task", "Milk");
    await write(laptop, "Milk", "Oat milk");
    await button(phone, "Complete Oat milk").click();
    await button(laptop, "Reopen Oat milk").waitFor();
    const title = laptop.getByText("Oat milk", { exact: true });
    assert.equal(await title.evaluate((element) => getComputedStyle(element).textDecorationLine), "line-through");

    const { x, y, width, height } = await button(phone, "Oat milk").boundingBox();
    await phone.mouse.move(x + width - 10, y + height / 2);
    await phone.mouse.down();
    await phone.mouse.move(10, y + height / 2, { steps: 10 });
    await phone.mouse.up();
    await shows(laptop, "No Tasks");
    await button(laptop, "Undo Delete").click();
    await button(phone, "Reopen Oat milk").waitFor();
  });

  it("works offline, warns before losing edits, and leaves nothing behind after signing out", async () => {
    const backend = await startBackend();
    const page = await signIn(await openDevice(backend), "Demo Red");
    await backend.stopSyncing();
    await shows(page, "Offline: no server answers");
    await write(page, "Add Task", "Stamps");
    await page.reload();
    await shows(page, "Stamps");
    await button(page, "Sign Out").click();
    await shows(page, "Sign out and lose your changes?");
    await button(page, "Cancel").click();

    await backend.resumeSyncing();
    await shows(page, "Synced");
    await button(page, "Sign Out").click();
    await button(page, "Sign In").waitFor();
    await until(async () => (await databases(page)).length === 0);
    assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), []);

    await signIn(page, "Demo Blue");
    await shows(page, "No Tasks");
    await shows(await signIn(await openDevice(backend), "Demo Red"), "Stamps");
    ignoreOutage(page);
  });

  it("renews its token by itself, and says when the provider refuses to", async () => {
    const page = await signIn(await openDevice(await startBackend({ tokenSeconds: 6 })), "Demo Red");
    const renewal = await page.waitForResponse((response) => response.request().postData()?.includes("refresh_token"));
    assert.equal(renewal.status(), 200);
    const headers = { "access-control-allow-origin": "*" };
    await page.route("**/token", (route) => route.fulfill({ status: 400, headers, json: { error: "invalid_grant" } }));
    await shows(page, "Refused");
    await page.goto("about:blank");
    assert.ok(page.errors.splice(0).every((error) => error.includes("status of 400")));
  });

  it("says so where there is no server, or none answers", async () => {
    await (await openApp("shared-tasks")).getByText("No server answers").waitFor();
    const backend = await startBackend();
    await backend.close();
    const page = await openDevice(backend);
    await button(page, "Sign In").click();
    await page.getByText("No server answers").waitFor();
    ignoreOutage(page);
  });
});
