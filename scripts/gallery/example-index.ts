import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { Plugin } from "vite";
import type { ExampleSummary } from "../../packages/examples/gallery/summary.js";
import { pathsUnder } from "../setup.js";

const ID = "virtual:example-index";
const ENTRY = /^([^/]+\/index|catalog\/[^/]+\/[^/]+)\.ts$/;

/** Describes each app and demo in a folder, without running it. */
export function summarizeExamples(folder: string): ExampleSummary[] {
  return pathsUnder(folder)
    .filter((path) => ENTRY.test(path))
    .sort()
    .map((entry) => {
      const sources = sourcesFrom(folder, entry);
      const title = /^export const title = "(.+)";/m.exec(sources.get(entry) ?? "")?.[1];
      const names = new Set([...sources.values()].flatMap(namesIn));
      return { title, files: [...sources.keys()], names: [...names].sort() };
    });
}

/** A module and all that it imports by relative path, the module first. */
function sourcesFrom(folder: string, path: string, found = new Map<string, string>()): Map<string, string> {
  if (found.has(path) || !existsSync(join(folder, path))) return found;
  const source = readFileSync(join(folder, path), "utf8");
  found.set(path, source);
  for (const [, imported] of source.matchAll(/(?:from |import[ (])"(\.[^"]+)\.js"/g)) {
    sourcesFrom(folder, posix.join(posix.dirname(path), `${imported}.ts`), found);
  }
  return found;
}

/** What a module imports from Martlet, and the methods that it calls. */
function namesIn(source: string): string[] {
  const lists = [...source.matchAll(/import (?:type )?\{([^}]*)\} from "martlet[^"]*"/g)].map((match) => match[1]);
  const imported = lists.flatMap((list) => list.replace(/\btype /g, "").match(/\w+/g) ?? []);
  return [...imported, ...(source.match(/(?<=(?<!\bthis|\bMath|\.)\.)[a-z]\w*(?=\()/g) ?? [])];
}

/** Gives the gallery the summaries as a module, so that it can list and search examples that it has not loaded. */
export function exampleIndex(folder: string): Plugin {
  return {
    name: "gallery:example-index",
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load: (id) => (id === `\0${ID}` ? `export default ${JSON.stringify(summarizeExamples(folder))};` : undefined),
    watchChange() {
      if (this.environment.mode !== "dev") return;
      const { moduleGraph } = this.environment;
      const index = moduleGraph.getModuleById(`\0${ID}`);
      if (index) moduleGraph.invalidateModule(index);
    },
  };
}
