// The nine keyed operations, for Martlet and four peers in turn. `--rounds 5` and `--only Lit,VStack` shorten a run.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Driver } from "../../test/support/driver.js";
import type { Site } from "../../test/support/server.js";
import { serveBuilt } from "../build.js";
import { geometricMean, median, withSpread } from "../statistics.js";
import { CONTESTANTS, OPERATIONS } from "./operations.js";
import { TablePage, type Cost } from "./table-page.js";

const WARM_UPS = 2;

const { values: options } = parseArgs({ options: { rounds: { type: "string" }, only: { type: "string" } } });
const rounds = Number(options.rounds ?? 10);
const names = options.only?.split(",") ?? Object.keys(CONTESTANTS);

function printTable(kind: keyof Cost, costs: Map<string, Cost[]>): void {
  const samples = (operation: string, name: string): number[] =>
    (costs.get(operation + name) ?? []).map((cost) => cost[kind]);
  const ratio = (operation: string, name: string, peer: string): number =>
    median(samples(operation, name)) / median(samples(operation, peer));
  const operations = Object.keys(OPERATIONS);
  const byName = <T>(cell: (name: string) => T): Record<string, T> =>
    Object.fromEntries(names.map((name) => [name, cell(name)]));
  const table: Record<string, Record<string, string>> = {};
  for (const operation of operations) {
    table[operation] = byName((name) => withSpread(samples(operation, name)));
    if (names.includes("Lit")) table[operation]["VStack ÷ Lit"] = ratio(operation, "VStack", "Lit").toFixed(2);
  }
  for (const peer of ["DOM", "Lit"].filter((name) => names.includes(name))) {
    table[`geometric mean ÷ ${peer}`] = byName((name) =>
      geometricMean(operations.map((operation) => ratio(operation, name, peer))).toFixed(2),
    );
  }
  console.log(
    `\n${kind === "elapsed" ? "Click to paint" : "Main-thread processor time"}, ms: median of ${rounds} ± half the interquartile range`,
  );
  console.table(table);
}

const driver = new Driver();
const sites: Site[] = [];
try {
  const tables = new Map<string, TablePage>();
  for (const name of names) {
    const site = await serveBuilt(fileURLToPath(new URL(`contestants/${CONTESTANTS[name]}`, import.meta.url)));
    sites.push(site);
    const page = await driver.openUrl(site.url, { viewport: { width: 1000, height: 800 } });
    if (tables.size === 0) console.log(`Chromium ${page.context().browser()?.version()}`);
    tables.set(name, await TablePage.open(page, name === "List"));
  }

  const costs = new Map<string, Cost[]>();
  for (let round = -WARM_UPS; round < rounds; round++) {
    for (const [operation, [setUp, timed]] of Object.entries(OPERATIONS)) {
      if (round < 0 && timed === "Create many") continue;
      // A different contestant goes first in each round.
      for (const name of names.map((_, index) => names[(index + round + WARM_UPS) % names.length])) {
        const table = tables.get(name) as TablePage;
        if (setUp !== "Clear") await table.perform("Clear");
        await table.perform(setUp);
        const cost = await table.perform(timed, () => table.collect());
        await table.check(timed);
        if (round >= 0) costs.set(operation + name, [...(costs.get(operation + name) ?? []), cost]);
      }
    }
  }
  printTable("elapsed", costs);
  printTable("mainThread", costs);
} finally {
  await driver.close();
  for (const site of sites) site.close();
}
