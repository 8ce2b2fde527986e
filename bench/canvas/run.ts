// 5,000 particles a frame, against hand-written Canvas 2D. Run it with `npm run bench -- canvas`.
import { Driver } from "../../test/support/driver.js";
import type { FrameCost } from "./scenes.js";

const ROUNDS = 40;
const TARGET = 1.2;

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

const driver = new Driver();
try {
  const page = await driver.openModule("bench/canvas/scenes.ts", { viewport: { width: 800, height: 1250 } });
  await page.waitForFunction("globalThis.measure");
  const [byHand, byMartlet] = await page.evaluate<FrameCost[][]>(`measure(${ROUNDS})`);
  if (page.errors.length > 0) throw new Error(page.errors.join("\n"));
  console.log(`Chromium ${page.context().browser()?.version()}, median of ${byHand.length} frames each`);
  for (const part of ["frame", "script"] as const) {
    const [hand, martlet] = [byHand, byMartlet].map((costs) => median(costs.map((cost) => cost[part])));
    const ratio = martlet / hand;
    console.log(`${part}: by hand ${hand.toFixed(1)} ms, Martlet ${martlet.toFixed(1)} ms, ratio ${ratio.toFixed(2)}`);
    if (part === "frame" && ratio > TARGET) process.exitCode = 1;
  }
} finally {
  await driver.close();
}
