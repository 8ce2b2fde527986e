// Script time for 500 springing views, against the `motion` package. Run it with `npm run bench -- springs`.
import { Driver } from "../../test/support/driver.js";

const ROUNDS = 5;
const WARM_UP = 2;

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

const driver = new Driver();
try {
  const page = await driver.openModule("bench/springs/scenes.ts", { viewport: { width: 800, height: 500 } });
  await page.waitForFunction("globalThis.play");
  const names = await page.evaluate<string[]>("sceneNames");
  const session = await page.context().newCDPSession(page);
  // Thread time, so that other work on the machine does not count.
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const spent = async (name: string): Promise<number> =>
    (await session.send("Performance.getMetrics")).metrics.find((metric) => metric.name === name)!.value * 1000;

  const runs = names.map(() => ({ script: [] as number[], task: [] as number[], frames: [] as number[] }));
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    for (const [index, name] of names.entries()) {
      const before = [await spent("ScriptDuration"), await spent("TaskDuration")];
      const frames = await page.evaluate<number>(`play(${JSON.stringify(name)})`);
      if (round < 0) continue;
      runs[index].script.push(((await spent("ScriptDuration")) - before[0]) / frames);
      runs[index].task.push(((await spent("TaskDuration")) - before[1]) / frames);
      runs[index].frames.push(frames);
    }
  }
  if (page.errors.length > 0) throw new Error(page.errors.join("\n"));

  console.log(`Chromium ${page.context().browser()?.version()}, median of ${ROUNDS} runs, starts included`);
  for (const [index, name] of names.entries()) {
    const [script, task, frames] = Object.values(runs[index]).map(median);
    const ratio = median(runs[0].script) / script;
    const comparison = index > 0 ? `; Martlet's script ratio ${ratio.toFixed(2)}` : "";
    console.log(
      `${name}: script ${script.toFixed(2)} ms, main thread ${task.toFixed(2)} ms a frame, ${frames} frames${comparison}`,
    );
    if (ratio > 1) process.exitCode = 1;
  }
} finally {
  await driver.close();
}
