// The sandbox's script. scripts/gallery/sandbox.ts bundles it with the whole library, its fonts and its symbols.
import "./storage.js";
import type { Content } from "martlet";
import { PROGRAM_NAME, type Launch, type SandboxMessage } from "../protocol.js";
import { packages } from "./packages.js";

/** How long, in milliseconds, loops may keep the frame from answering. */
const LOOP_PATIENCE = 4000;

type Program = (require: (name: string) => unknown, module: { exports: { default?: unknown } }) => void;

function post(message: SandboxMessage): void {
  parent.postMessage(message, "*");
}

let hasFailed = false;

function report(error: unknown): void {
  hasFailed = true;
  // The innermost cause comes first, as it has the line that threw.
  const stacks: string[] = [];
  for (let cause = error; cause instanceof Error && stacks.length < 10; cause = cause.cause) {
    stacks.unshift(cause.stack ?? "");
  }
  post({ kind: "error", message: error instanceof Error ? error.message : String(error), stack: stacks.join("\n") });
}

function forwardProblems(): void {
  Object.assign(Error, { stackTraceLimit: 50 });
  addEventListener("error", (event) => {
    event.preventDefault();
    report(event.error ?? event.message);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    report(event.reason);
  });
  console.warn = (...parts) => post({ kind: "warning", message: parts.join(" "), stack: new Error().stack ?? "" });
}

let busySince: number | undefined;
let turns = 0;

/** Every loop of the program calls this. Some browsers run the frame on the editor's thread, which must go on. */
function checkLoop(): void {
  if (++turns % 256 !== 0) return;
  if (busySince === undefined) {
    busySince = performance.now();
    setTimeout(() => (busySince = undefined));
  } else if (performance.now() - busySince > LOOP_PATIENCE) {
    throw new RangeError(`This loop was stopped after ${LOOP_PATIENCE / 1000} seconds. Check that it can end.`);
  }
}

/** Makes a function of the program. It opens on the program's first line, so that line numbers hold. */
function define(program: string): Program | undefined {
  const script: HTMLScriptElement & { program?: Program } = document.createElement("script");
  const definition = `document.currentScript.program = function (require, module) { "use strict"; ${program}\n};`;
  script.text = `${definition}\n//# sourceURL=${PROGRAM_NAME}`;
  document.head.append(script);
  return script.program;
}

async function run({ program, assets }: Launch): Promise<void> {
  const [{ mount, View }, { previewing }] = [await import("martlet"), await import("martlet/core")];
  // As in a preview, navigation then stays out of the history, which a frame shares with its page.
  previewing.values = {};
  const loaded = new Map<string, unknown>();
  for (const [name, load] of Object.entries(packages)) {
    if (program.includes(`require("${name}")`)) loaded.set(name, await load());
  }
  Object.assign(window, {
    __checkLoop: checkLoop,
    __asset: (path: string) => new URL(assets[path] ?? `missing:${path}`),
  });
  const module: Parameters<Program>[1] = { exports: {} };
  const body = define(program);
  body?.((name) => loaded.get(name), module);
  const exported = module.exports.default;
  if (typeof exported === "function") mount((exported as () => Content)(), document.body);
  else if (exported instanceof View) mount(exported, document.body);
  else if (body && !document.querySelector("ml-root")) {
    throw new Error('There is nothing to show. Export a view from the first file: export default () => Text("Hello");');
  }
}

/** Runs a program, and tells the playground how that goes. */
export async function launch(given: Launch): Promise<void> {
  forwardProblems();
  await run(given).catch(report);
  post({ kind: "started", didDraw: !hasFailed || document.querySelector("ml-window > *") !== null });
}
