// Times tsc on the same 200-view app in Martlet and in React, in turns. The argument is the number of rounds.
import { join } from "node:path";
import { installedApp } from "../../test/support/installed.js";
import { run } from "../../test/support/project.js";
import { median, withSpread } from "../statistics.js";
import { appFiles } from "./apps.js";

const VIEWS = 200;
const rounds = Number(process.argv[2] ?? 9);

async function contestant(library: "martlet" | "react") {
  return { library, folder: await installedApp(appFiles(library, VIEWS)), times: [] as number[] };
}

const [martlet, react] = [await contestant("martlet"), await contestant("react")];
// Round 0 warms the file cache. A type error in either app ends the run.
for (let round = 0; round <= rounds; round++) {
  for (const { folder, times } of round % 2 ? [martlet, react] : [react, martlet]) {
    const start = performance.now();
    await run(folder, "node", join(folder, "node_modules/typescript/bin/tsc"));
    if (round > 0) times.push(performance.now() - start);
  }
}
for (const { library, times } of [martlet, react]) console.log(`${library}: ${withSpread(times)} ms`);
console.log(`Martlet takes ${(median(martlet.times) / median(react.times)).toFixed(2)} times as long as React.`);
