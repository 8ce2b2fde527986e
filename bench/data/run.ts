// Opens, queries and edits stores of two sizes in Chromium, beside plain IndexedDB. Run: npm run bench -- data
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { Bundler } from "../../scripts/runner/bundle.js";
import { CHROMIUM_FLAGS, ensureChromium } from "../../scripts/runner/chromium.js";
import { root } from "../../scripts/setup.js";
import { serve } from "../../test/support/server.js";

const SIZES = [10_000, 100_000];
const RUNS = 5;
const STEPS = {
  open: "Open (ms)",
  query: "First query (ms)",
  edit: "One edit, saved (ms)",
  move: "One edit that reorders the results (ms)",
  heap: "Heap (MB)",
};

type Figures = Record<string, number>;

const bundler = new Bundler();
const { entry, outputs } = await bundler.bundle('import "./bench/data/subjects.ts";');
await bundler.close();
const html = `<script type="module" src="${entry}"></script>`;
const site = await serve(root, { override: ({ pathname }) => (pathname === "/" ? html : outputs.get(pathname)) });

// The profile is on disk, as a private one would keep its databases in memory.
const profile = mkdtempSync(join(tmpdir(), "martlet-bench-"));
const browser = await chromium.launchPersistentContext(profile, {
  executablePath: ensureChromium(),
  args: CHROMIUM_FLAGS,
});

async function inNewPage(expression: string): Promise<Figures> {
  const page = await browser.newPage();
  await page.goto(site.url);
  const figures = await page.evaluate<Figures>(expression);
  const session = await browser.newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  await page.close();
  return { ...figures, heap: usedSize / 1e6 };
}

const [ours, plain] = ["martlet", "plain"].map((subject) =>
  SIZES.map((count) => ({ subject, count, best: {} as Figures })),
);
const cases = [...ours, ...plain];
try {
  for (const { subject, count } of cases) await inNewPage(`bench.subjects.${subject}.fill(${count})`);
  // The cases take turns and each keeps its best, so that other work on the machine favours none of them.
  for (let run = 0; run < RUNS; run++) {
    for (const { subject, count, best } of cases) {
      const figures = await inNewPage(`bench.measure("${subject}", ${count})`);
      for (const step of Object.keys(STEPS)) best[step] = Math.min(best[step] ?? Infinity, figures[step]);
    }
  }
} finally {
  await browser.close();
  site.close();
  rmSync(profile, { recursive: true });
}

const short = (value: number): string => Number(value.toPrecision(2)).toLocaleString("en");
console.log(`${cpus().length} × ${cpus()[0].model}, best of ${RUNS}. In brackets: the ratio to plain IndexedDB.\n`);
console.log(`| | ${SIZES.map((size) => `${size.toLocaleString("en")} records`).join(" | ")} | Growth |\n|-|-|-|-|`);
for (const [step, label] of Object.entries(STEPS)) {
  const cells = ours.map(({ best }, index) => `${short(best[step])} (${short(best[step] / plain[index].best[step])}×)`);
  console.log(`| ${label} | ${cells.join(" | ")} | ${short(ours[1].best[step] / ours[0].best[step])}× |`);
}
