import * as esbuild from "esbuild-wasm/esm/browser.js";
import wasmURL from "esbuild-wasm/esbuild.wasm?url";
import { runtimeURL } from "virtual:playground-sandbox";
import type { SourceFile } from "../source-file.js";
import { compile, type Compilation } from "./compiler.js";

/** What compiles programs, and what they run on. */
export interface Toolchain {
  compile(files: readonly SourceFile[]): Promise<Compilation>;
  readonly runtime: string;
}

async function fetchRuntime(): Promise<string> {
  const response = await fetch(runtimeURL);
  if (!response.ok) throw new Error(`${runtimeURL} answered ${response.status}`);
  return response.text();
}

/** Fetches the compiler and the library. Call it once. */
export async function loadToolchain(): Promise<Toolchain> {
  const [runtime] = await Promise.all([fetchRuntime(), esbuild.initialize({ wasmURL })]);
  return { runtime, compile: (files) => compile(esbuild, files) };
}
