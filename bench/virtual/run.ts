// First paint, cost per scrolled frame and heap of a lazy stack, against @tanstack/virtual-core.
import { fileURLToPath } from "node:url";
import { Driver } from "../../test/support/driver.js";
import { serveBuilt } from "../build.js";
import { median } from "../statistics.js";

const ROUNDS = 5;
const FRAMES = 40;
const COUNTS = [10_000, 100_000, 1_000_000];
const NAMES = ["Martlet", "TanStack"];
const MEASURES = ["first paint", "script a frame", "main thread a frame"];

const site = await serveBuilt(fileURLToPath(new URL("lists.ts", import.meta.url)));
const driver = new Driver();
try {
  const page = await driver.openUrl(site.url, { viewport: { width: 500, height: 900 } });
  await page.waitForFunction("globalThis.openList");
  const session = await page.context().newCDPSession(page);
  // Thread time, so that other work on the machine does not count.
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const spent = async (): Promise<number[]> => {
    const { metrics } = await session.send("Performance.getMetrics");
    const of = (name: string): number => metrics.find((metric) => metric.name === name)!.value * 1000;
    // The second figure adds style, layout and paint, where a virtualizer that measures elements does much of its work.
    return [of("ScriptDuration"), of("TaskDuration")];
  };

  const table: Record<string, Record<string, string>> = {};
  for (const count of COUNTS) {
    const samples = NAMES.map(() => MEASURES.map((): number[] => []));
    // The first round only warms up.
    for (let round = -1; round < ROUNDS; round++) {
      for (const [index, name] of NAMES.entries()) {
        await page.evaluate("closeList()");
        const idle = await spent();
        await page.evaluate(`openList("${name}", ${count})`);
        const before = await spent();
        await page.evaluate(`scrollList(${FRAMES})`);
        const figures = [before[1] - idle[1], ...(await spent()).map((time, at) => (time - before[at]) / FRAMES)];
        if (round >= 0) figures.forEach((figure, at) => samples[index][at].push(figure));
      }
    }
    for (const [at, measure] of MEASURES.entries()) {
      const [ours, theirs] = samples.map((lists) => median(lists[at]));
      const figures = { Martlet: ours.toFixed(2), TanStack: theirs.toFixed(2), ratio: (ours / theirs).toFixed(2) };
      table[`${measure}, ${count.toLocaleString("en")} rows`] = figures;
      if (ours > theirs) process.exitCode = 1;
    }
  }
  console.log(`Chromium ${page.context().browser()?.version()}, milliseconds, median of ${ROUNDS}`);
  console.table(table);

  await page.evaluate('closeList().then(() => openList("Martlet", 1_000_000))');
  const heaps: string[] = [];
  for (let pass = 0; pass < 10; pass++) {
    await page.evaluate(`scrollList(${FRAMES})`);
    await session.send("HeapProfiler.collectGarbage");
    heaps.push(((await session.send("Runtime.getHeapUsage")).usedSize / 1e6).toFixed(2));
  }
  console.log(`Martlet's heap after each of ten passes, MB: ${heaps.join(" ")}`);
  if (page.errors.length > 0) throw new Error(page.errors.join("\n"));
} finally {
  await driver.close();
  site.close();
}
