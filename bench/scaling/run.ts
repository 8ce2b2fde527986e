// How mounting, memory and one change grow from 1,000 rows to 10,000.
import { fileURLToPath } from "node:url";
import { Driver } from "../../test/support/driver.js";
import { serveBuilt } from "../build.js";
import { median } from "../statistics.js";

const ROUNDS = 9;
const COUNTS = [1000, 10_000];

const site = await serveBuilt(fileURLToPath(new URL("views.ts", import.meta.url)));
const driver = new Driver();
try {
  const page = await driver.openUrl(site.url);
  await page.waitForFunction("globalThis.mountRows");
  const session = await page.context().newCDPSession(page);
  const heap = async (): Promise<number> => {
    await page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))");
    await session.send("HeapProfiler.collectGarbage");
    return (await session.send("Runtime.getHeapUsage")).usedSize / 1e6;
  };
  const samples: Record<string, number[][]> = {
    "mount, ms": [[], []],
    "heap, MB": [[], []],
    "one change, ms": [[], []],
  };
  // The first round only warms up.
  for (let round = -1; round < ROUNDS; round++) {
    for (const [index, count] of COUNTS.entries()) {
      const empty = await heap();
      const figures = [
        await page.evaluate<number>(`mountRows(${count})`),
        (await heap()) - empty,
        await page.evaluate<number>("changeOne()"),
      ];
      if (round >= 0) Object.values(samples).forEach((lists, kind) => lists[index].push(figures[kind]));
      await page.evaluate("unmountRows()");
    }
  }
  if (page.errors.length > 0) throw new Error(page.errors.join("\n"));
  const rows = Object.entries(samples).map(([name, lists]) => {
    const [few, many] = lists.map(median);
    return [
      name,
      { "1,000 rows": few.toPrecision(3), "10,000 rows": many.toPrecision(3), ratio: (many / few).toFixed(2) },
    ];
  });
  console.log(`Median of ${ROUNDS}`);
  console.table(Object.fromEntries(rows));
} finally {
  await driver.close();
  site.close();
}
