import { existsSync, readdirSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../setup.js";
import { ensureChromium } from "./chromium.js";
import { runInNode } from "./node.js";
import type { Tally } from "./tally.js";
import { runTypeTests } from "./types.js";

type Kind = "types" | "node" | "browser" | "page";

/** Runs the tests that the arguments name, with paths taken from `folder`, and returns the exit code. */
export async function runTests(args: string[], folder: string): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { grep: { type: "string" }, firefox: { type: "boolean", default: false } },
  });
  const paths = positionals.length > 0 ? positionals.map((path) => resolve(folder, path)) : [join(root, "test")];
  const isChosen = (file: string): boolean =>
    values.firefox ? kindOf(file) === "browser" : kindOf(file) !== undefined;
  const empty = paths.find((path) => !filesIn(path).some(isChosen));
  if (empty) {
    console.error(
      `There are no ${values.firefox ? "browser " : ""}tests at ${empty}. Name a test file, or a folder that holds some.`,
    );
    return 1;
  }
  const files = [...new Set(paths.flatMap(filesIn))].filter(isChosen).sort();
  const only = (kind: Kind): string[] => files.filter((file) => kindOf(file) === kind);
  if (!values.firefox && only("browser").length + only("page").length > 0) process.env.CHROME_PATH = ensureChromium();

  const runners: Record<Kind, (files: string[], grep?: string) => Tally | Promise<Tally>> = {
    types: runTypeTests,
    node: runInNode,
    browser: async (chosen, grep) => (await import("./browser.js")).runInBrowser(chosen, grep, values.firefox),
    page: runInNode,
  };
  const total = { passed: 0, failed: 0, skipped: 0 };
  for (const kind of Object.keys(runners) as Kind[]) {
    if (only(kind).length === 0) continue;
    const started = performance.now();
    const { passed, failed, skipped = 0 } = await runners[kind](only(kind), values.grep);
    console.log(
      `${kind} tests: ${passed} of ${passed + failed} in ${((performance.now() - started) / 1000).toFixed(1)} s\n`,
    );
    total.passed += passed;
    total.failed += failed;
    total.skipped += skipped;
  }
  console.log(`${total.passed} passed, ${total.failed} failed${total.skipped > 0 ? `, ${total.skipped} skipped` : ""}`);
  return total.failed > 0 || total.passed === 0 ? 1 : 0;
}

function filesIn(path: string): string[] {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [relative(root, path).replaceAll("\\", "/")];
  return readdirSync(path).flatMap((name) => (name === "node_modules" ? [] : filesIn(join(path, name))));
}

function kindOf(file: string): Kind | undefined {
  if (file.startsWith("test/types/")) return file.endsWith(".ts") ? "types" : undefined;
  if (!file.endsWith(".test.ts")) return undefined;
  if (file.endsWith(".node.test.ts")) return "node";
  return file.endsWith(".page.test.ts") || file.startsWith("test/apps/") ? "page" : "browser";
}
