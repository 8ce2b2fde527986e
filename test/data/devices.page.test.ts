import assert from "node:assert/strict";
import { once } from "node:events";
import { describe, it } from "node:test";
import { chromium } from "playwright-core";
import { CHROMIUM_FLAGS, ensureChromium } from "../../scripts/runner/chromium.js";
import { atEnd } from "../support/at-end.js";
import { openModule } from "../support/page.js";
import { temporaryPath } from "../support/project.js";
import { startCommand, startIssuer } from "./support/servers.js";

const policy = "default-src 'self'; connect-src ws://127.0.0.1:*; require-trusted-types-for 'script'";
const blank = () => openModule("test/data/support/tab.ts", { policy });

async function opened(page, sync) {
  await page.evaluate((options) => openStore(options), sync);
  return page;
}

const openDevice = async (sync) => opened(await blank(), sync);

async function openTab(context, url, sync) {
  const page = await context.newPage();
  await page.goto(url);
  return opened(page, sync);
}

const names = (page) => page.evaluate(() => trips().map((trip) => trip.name));
const reach = (page, condition, argument) =>
  page.waitForFunction(condition, argument, { polling: 20, timeout: 60_000 });
const status = (page, wanted) => reach(page, (value) => container.sync.status === value, wanted);
const synced = (page) => reach(page, () => container.sync.status === "synced" && !container.sync.hasUnsentChanges);

/** The browser logs each connection that fails. */
function expectOutage(...pages) {
  for (const page of pages)
    assert.deepEqual(
      page.errors.splice(0).filter((error) => !error.includes("WebSocket")),
      [],
    );
}

async function startSyncing() {
  const issuer = await startIssuer();
  const database = temporaryPath("sync.sqlite");
  const server = await startCommand(issuer, database);
  const sync = { url: server.url, token: await issuer.sign("ada") };
  return { sync, kill: server.kill, restart: () => startCommand(issuer, database, server.port) };
}

describe("on one device", () => {
  it("a saved edit survives a killed tab and a killed browser", async () => {
    const url = (await blank()).url();
    const profile = temporaryPath("profile");
    const launch = async () => {
      const context = await chromium.launchPersistentContext(profile, {
        executablePath: ensureChromium(),
        args: CHROMIUM_FLAGS,
      });
      atEnd(() => context.close());
      return context;
    };
    const browser = await launch();
    const first = await openTab(browser, url);
    const session = await browser.newCDPSession(first);
    // Large enough for Chromium to keep it in a file of its own, which it reads differently.
    await first.evaluate(
      () => (add("Rome", { photo: new Uint8Array(2_000_000).map(() => Math.random() * 256) }), context.save()),
    );
    session.send("Page.crash").catch(() => {});
    await once(first, "crash");

    const second = await openTab(browser, url);
    const { processInfo } = await (await browser.browser().newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
    await second.evaluate(() => (add("Oslo"), context.save()));
    process.kill(processInfo.find(({ type }) => type === "browser").id, "SIGKILL");
    await once(browser, "close");
    assert.deepEqual(await names(await openTab(await launch(), url)), ["Rome", "Oslo"]);
  });

  it("tabs stay in step, and an edit made while leaving is kept", async () => {
    const first = await openDevice();
    const second = await openTab(first.context(), first.url());
    await first.evaluate(() => void add("Rome"));
    await reach(second, () => trips().length === 1);
    await second.evaluate(() => {
      trips()[0].nights = 7;
      location.reload();
    });
    await reach(first, () => trips()[0].nights === 7);
  });

  it("a full disk is reported, and the edit is saved once there is room", async () => {
    const page = await blank();
    const session = await page.context().newCDPSession(page);
    const { origin } = new URL(page.url());
    await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1_000_000 });
    await opened(page);
    const code = await page.evaluate(() => {
      // Random, so that it cannot be compressed to fit.
      add("Rome", { photo: new Uint8Array(2_000_000).map(() => Math.random() * 256) });
      return context.save().catch((error) => error.code);
    });
    assert.deepEqual(
      [code, await page.evaluate(() => errors), await names(page)],
      ["storage-full", ["storage-full"], ["Rome"]],
    );
    await session.send("Storage.overrideQuotaForOrigin", { origin });
    await reach(page, () => !context.saveError);
    assert.deepEqual(await names(await openTab(page.context(), page.url())), ["Rome"]);
  });

  it("after the browser closes and clears the database, the next save restores all of it", async () => {
    const page = await openDevice();
    await page.evaluate(() => (add("Rome"), context.save()));
    const session = await page.context().newCDPSession(page);
    await session.send("Storage.clearDataForOrigin", { origin: new URL(page.url()).origin, storageTypes: "indexeddb" });
    await page.evaluate(() => (add("Oslo"), context.save()));
    assert.deepEqual(await names(await openTab(page.context(), page.url())), ["Rome", "Oslo"]);
  });
});

describe("with a server", () => {
  it("a synced edit survives a killed server, and evicting deletes it for nobody", async () => {
    const { sync, kill, restart } = await startSyncing();
    const page = await openDevice(sync);
    await page.evaluate(() => void add("Rome"));
    await synced(page);
    await kill();
    await page.evaluate(() => container.evict());
    assert.deepEqual(await page.evaluate(() => indexedDB.databases()), []);
    await restart();
    await synced(await opened(page, sync));
    assert.deepEqual(await names(page), ["Rome"]);
    expectOutage(page);
  });

  it("two devices that edit offline converge and lose neither's field", async () => {
    const { sync, kill, restart } = await startSyncing();
    const [phone, laptop] = [await openDevice(sync), await openDevice(sync)];
    await phone.evaluate(() => void add("Rome"));
    await reach(laptop, () => trips().length === 1);
    await synced(phone);
    await kill();
    await Promise.all([status(phone, "offline"), status(laptop, "offline")]);

    await laptop.reload();
    await opened(laptop, sync);
    assert.equal(await laptop.evaluate(() => container.sync.hasUnsentChanges), false);
    await laptop.evaluate(() => void ((trips()[0].nights = 5), trips()[0].tags.push("laptop")));
    await phone.evaluate(() => ((trips()[0].name = "Roma"), trips()[0].tags.push("phone"), context.save()));
    await phone.reload();
    await opened(phone, sync);
    assert.equal(await phone.evaluate(() => container.sync.hasUnsentChanges), true);

    await restart();
    for (const page of [phone, laptop]) await reach(page, () => trips()[0].tags.length === 2);
    const [trip] = await phone.evaluate(() => shown());
    assert.deepEqual(await laptop.evaluate(() => shown()), [trip]);
    assert.deepEqual([trip.name, trip.nights, trip.tags.toSorted()], ["Roma", 5, ["laptop", "phone"]]);
    await synced(phone);
    expectOutage(phone, laptop);
  });

  it("a refused token reads nothing", async () => {
    const { sync } = await startSyncing();
    const owner = await openDevice(sync);
    await owner.evaluate(() => void add("Private"));
    await synced(owner);
    const stranger = await openDevice({ ...sync, token: "wrong" });
    await status(stranger, "refused");
    assert.deepEqual(await names(stranger), []);
  });
});
