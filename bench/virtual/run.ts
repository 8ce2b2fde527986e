// First paint, cost per scrolled frame and heap of a lazy stack, against @tanstack/virtual-core.
import { fileURLToPath } from "node:url";
import type { CDPSession } from "playwright-core";
import { Driver, type TestPage } from "../../test/support/driver.js";
import { serveBuilt } from "../build.js";
import { median } from "../statistics.js";

const WARM_UPS = 1;
const ROUNDS = 15;
const FRAMES = 40;
const COUNTS = [10_000, 100_000, 1_000_000];
const NAMES = ["Martlet", "TanStack", "with mount"];
const MEASURES = ["first paint", "script a frame", "main thread a frame"];

/** A contestant's page. Each has its own, so that none collects another's garbage. */
interface Lane {
  readonly page: TestPage;
  readonly session: CDPSession;
}

const site = await serveBuilt(fileURLToPath(new URL("lists.ts", import.meta.url)));
const driver = new Driver();

async function openLane(): Promise<Lane> {
  const page = await driver.openUrl(site.url, { viewport: { width: 500, height: 900 } });
  await page.waitForFunction("globalThis.openList");
  const session = await page.context().newCDPSession(page);
  // Thread time, so that other work on the machine does not count.
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  return { page, session };
}

/** Script time, then that with style, layout and paint, where a virtualizer that measures elements does much of its work. */
async function spentIn({ session }: Lane): Promise<number[]> {
  const { metrics } = await session.send("Performance.getMetrics");
  const of = (name: string): number => metrics.find((metric) => metric.name === name)!.value * 1000;
  return [of("ScriptDuration"), of("TaskDuration")];
}

/** One figure for each of the measures. */
async function sample(lane: Lane, name: string, count: number): Promise<number[]> {
  const idle = await spentIn(lane);
  await lane.page.evaluate(`openList("${name}", ${count})`);
  const before = await spentIn(lane);
  await lane.page.evaluate(`scrollList(${FRAMES})`);
  const after = await spentIn(lane);
  await lane.page.evaluate("closeList()");
  return [before[1] - idle[1], ...after.map((time, at) => (time - before[at]) / FRAMES)];
}

try {
  const lanes = await Promise.all(NAMES.map(openLane));
  const samples = new Map<string, number[][]>();
  for (let round = -WARM_UPS; round < ROUNDS; round++) {
    // Each round has every count, and starts with another, so that none is measured on colder code than the rest.
    for (const count of COUNTS.map((_, index) => COUNTS[(index + round + WARM_UPS) % COUNTS.length])) {
      for (const [index, name] of NAMES.entries()) {
        const figures = await sample(lanes[index], name, count);
        if (round >= 0) samples.set(name + count, [...(samples.get(name + count) ?? []), figures]);
      }
    }
  }

  const table: Record<string, Record<string, string>> = {};
  for (const count of COUNTS) {
    for (const [at, measure] of MEASURES.entries()) {
      const [ours, theirs, mounting] = NAMES.map((name) =>
        median((samples.get(name + count) ?? []).map((row) => row[at])),
      );
      table[`${measure}, ${count.toLocaleString("en")} rows`] = {
        Martlet: ours.toFixed(2),
        TanStack: theirs.toFixed(2),
        ratio: (ours / theirs).toFixed(2),
        "ratio with mount": (mounting / theirs).toFixed(2),
      };
      if (ours > theirs) process.exitCode = 1;
    }
  }
  const [{ page, session }] = lanes;
  console.log(`Chromium ${page.context().browser()?.version()}, milliseconds, median of ${ROUNDS}`);
  console.table(table);

  await page.evaluate('openList("Martlet", 1_000_000)');
  const heaps: string[] = [];
  for (let pass = 0; pass < 10; pass++) {
    await page.evaluate(`scrollList(${FRAMES})`);
    await session.send("HeapProfiler.collectGarbage");
    heaps.push(((await session.send("Runtime.getHeapUsage")).usedSize / 1e6).toFixed(2));
  }
  console.log(`Martlet's heap after each of ten passes, MB: ${heaps.join(" ")}`);
  const errors = lanes.flatMap((lane) => lane.page.errors);
  if (errors.length > 0) throw new Error(errors.join("\n"));
} finally {
  await driver.close();
  site.close();
}
