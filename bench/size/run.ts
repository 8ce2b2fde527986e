// Prints what three small apps download. With --modules, also the largest modules of the counter, before minifying.
import { buildApp, installedApp } from "../../test/support/installed.js";
import { sampleApp, sizeOf, startingScripts } from "./measure.js";

const rows: Record<string, Record<string, number>> = {};
const add = async (name: string, app: string, prune = true): Promise<void> => {
  const { start, all } = await sizeOf(app, { prune });
  rows[name] = { "to start, kB": Number(start.toFixed(1)), "all scripts, kB": Number(all.toFixed(1)) };
};
for (const name of ["counter", "mixer", "birds"] as const) {
  await add(name, await sampleApp(name));
  await add(`${name}, not pruned`, await sampleApp(name), false);
}
const REACT_COUNTER = `
import { createElement, useState } from "react";
import { createRoot } from "react-dom/client";
function Counter() {
  const [count, setCount] = useState(0);
  const add = createElement("button", { onClick: () => setCount(count + 1) }, "Add");
  return createElement("div", null, createElement("h1", null, "Count: ", count), add);
}
createRoot(document.body).render(createElement(Counter));`;
await add("counter in React", await installedApp({ "main.ts": REACT_COUNTER }));
console.table(rows);

if (process.argv.includes("--modules")) {
  const chunks = startingScripts(await buildApp(await sampleApp("counter")));
  const modules = chunks.flatMap((chunk) => Object.entries(chunk.modules));
  for (const [id, { renderedLength }] of modules.toSorted(([, a], [, b]) => b.renderedLength - a.renderedLength)) {
    if (renderedLength > 500) console.log(String(renderedLength).padStart(7), id.replace(/.*node_modules\//, ""));
  }
}
