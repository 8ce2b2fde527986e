import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { openModule } from "../support/page.js";

const ROUNDS = Number(process.env.MARTLET_LEAK_ROUNDS ?? 1000);

/** Counts the objects that are alive. Unlike the heap's size, this does not follow the compiler's work. */
async function countObjects(session) {
  const objectGroup = "count";
  const { result } = await session.send("Runtime.evaluate", { expression: "Object.prototype", objectGroup });
  const { objects } = await session.send("Runtime.queryObjects", { prototypeObjectId: result.objectId, objectGroup });
  await session.send("Runtime.releaseObjectGroup", { objectGroup });
  return Number(/\d+/.exec(objects.description)[0]);
}

/** What is left after collection. */
async function usage(page, session) {
  await page.waitForFunction(() => document.getAnimations().length === 0 && !document.querySelector("dialog, input"));
  // The browser lets go of removed elements only when it next draws.
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  for (let pass = 0; pass < 3; pass++) await session.send("HeapProfiler.collectGarbage");
  const { nodes, jsEventListeners: listeners } = await session.send("Memory.getDOMCounters");
  const { usedSize: heap } = await session.send("Runtime.getHeapUsage");
  const objects = await countObjects(session);
  return { nodes, listeners, heap, objects, sheets: await page.evaluate(() => document.adoptedStyleSheets.length) };
}

async function expectFlat(test, runner, rounds) {
  const page = await openModule("test/soundness/support/rounds.ts", { viewport: { width: 320, height: 400 } });
  const session = await page.context().newCDPSession(page);
  const run = (count) => page.evaluate(([name, times]) => globalThis[name](times), [runner, count]);
  // The first rounds fill caches and have code compiled.
  const warmUp = Math.round(rounds * 0.4);
  await run(warmUp);
  const before = await usage(page, session);
  await run(rounds - warmUp);
  const after = await usage(page, session);
  const counts = `${JSON.stringify(before)} became ${JSON.stringify(after)}`;
  test.diagnostic(counts);
  for (const name of ["nodes", "listeners", "sheets"]) assert.ok(after[name] <= before[name], counts);
  assert.ok(after.objects - before.objects < (rounds - warmUp) / 2, counts);
  // The allowance is for the compiler, which goes on optimizing.
  assert.ok(after.heap - before.heap < 600_000, counts);
}

describe("heap, elements, listeners and style sheets", () => {
  it(`are flat over ${ROUNDS} rounds of mounting, navigating, presenting and unmounting`, (test) =>
    expectFlat(test, "runRounds", ROUNDS));

  it("are flat while one app goes on navigating and presenting", (test) => expectFlat(test, "runVisits", ROUNDS / 5));
});
