import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { MartletOptions } from "martlet/vite";
import type { Rolldown } from "vite";
import { buildApp, installedApp } from "../../test/support/installed.js";

/** Writes one of the apps beside this file as a project that has Martlet installed. */
export function sampleApp(name: "counter" | "mixer" | "birds"): Promise<string> {
  return installedApp({ "main.ts": readFileSync(new URL(`${name}.ts`, import.meta.url), "utf8") });
}

/** The scripts that a page needs in order to start: its entry and all that this imports statically. */
export function startingScripts(chunks: readonly Rolldown.OutputChunk[]): Rolldown.OutputChunk[] {
  const needed = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of needed) for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
  return [...needed];
}

/** The size of these scripts in kB of 1,000 bytes, each gzipped on its own at the default level. */
export function gzipped(chunks: readonly { code: string }[]): number {
  return chunks.reduce((sum, { code }) => sum + gzipSync(code).length, 0) / 1000;
}

/** Builds an app, and gives the size of the scripts that it starts with and of all its scripts. */
export async function sizeOf(app: string, options?: MartletOptions): Promise<{ start: number; all: number }> {
  const chunks = await buildApp(app, options);
  return { start: gzipped(startingScripts(chunks)), all: gzipped(chunks) };
}
