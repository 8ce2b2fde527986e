// What 1,000 rows add to the script's heap and to the browser's own, for the contestants of the nine operations.
import { fileURLToPath } from "node:url";
import { Driver } from "../../test/support/driver.js";
import { serveBuilt } from "../build.js";
import { CONTESTANTS } from "../rows/operations.js";
import { TablePage } from "../rows/table-page.js";
import { median } from "../statistics.js";

const WARM_UPS = 2;
const ROUNDS = 5;
const MODULES = [
  ...Object.entries(CONTESTANTS).map(([name, file]) => [name, `../rows/contestants/${file}`]),
  ["One box a row", "one-box.ts"],
];

interface Heap {
  script: number;
  /** Elements, styles and layout objects. */
  browser: number;
}

async function heapOf(table: TablePage): Promise<Heap> {
  await table.collect();
  await table.collect();
  const { usedSize, backingStorageSize, embedderHeapUsedSize } = await table.session.send("Runtime.getHeapUsage");
  return { script: usedSize + backingStorageSize, browser: embedderHeapUsedSize };
}

async function heapOfRows(table: TablePage): Promise<Heap> {
  const samples: Heap[] = [];
  for (let round = -WARM_UPS; round < ROUNDS; round++) {
    // Twice, since React keeps part of the tree before the last until it renders again.
    await table.perform("Clear");
    await table.perform("Clear");
    const empty = await heapOf(table);
    await table.perform("Create");
    const full = await heapOf(table);
    await table.check("Create");
    if (round >= 0) samples.push({ script: full.script - empty.script, browser: full.browser - empty.browser });
  }
  return {
    script: median(samples.map(({ script }) => script)),
    browser: median(samples.map(({ browser }) => browser)),
  };
}

const driver = new Driver();
const heaps = new Map<string, Heap>();
try {
  for (const [name, file] of MODULES) {
    const site = await serveBuilt(fileURLToPath(new URL(file, import.meta.url)));
    try {
      const page = await driver.openUrl(site.url, { viewport: { width: 1000, height: 800 } });
      heaps.set(name, await heapOfRows(await TablePage.open(page, name === "List")));
      await driver.closePages();
    } finally {
      site.close();
    }
  }
} finally {
  await driver.close();
}

const react = heaps.get("React") as Heap;
const rows = [...heaps].map(([name, { script, browser }]) => [
  name,
  {
    script: Math.round(script / 1000),
    "script ÷ React": (script / react.script).toFixed(2),
    browser: Math.round(browser / 1000),
    "both ÷ React": ((script + browser) / (react.script + react.browser)).toFixed(2),
  },
]);
console.log(`Heap for 1,000 rows, kB: median of ${ROUNDS}`);
console.table(Object.fromEntries(rows));
