import { readdir, readFile } from "node:fs/promises";
import type { ESTree } from "vite";
import { findPreviews } from "./preview-syntax.js";
import { languageOf } from "./syntax.js";

/** The names of the modules that can hold views. */
export const SCRIPT = /\.[cm]?[jt]sx?$/;
const NOT_SOURCE = /(^|\/)(\.|node_modules(\/|$))|\.(d|test|spec)\.[^/]*$/;

/** The modules of a project that declare previews. Paths are absolute, with forward slashes. */
export class PreviewFiles {
  private readonly found = new Set<string>();
  private scanned: Promise<void> | undefined;

  constructor(
    private readonly root: string,
    /** Folders that hold no source, such as the build's. */
    private readonly skipped: readonly string[],
  ) {}

  /** Their paths from the root, in order. The project is not read before the first call. */
  async list(): Promise<string[]> {
    await (this.scanned ??= this.scan(this.root));
    return [...this.found].map((path) => path.slice(this.root.length + 1)).sort();
  }

  /** Looks at a file that was added, saved or deleted, and tells whether the list has changed. */
  async update(path: string): Promise<boolean> {
    if (!this.scanned || !this.isSource(path)) return false;
    await this.scanned;
    const wasListed = this.found.has(path);
    await this.check(path);
    return wasListed !== this.found.has(path);
  }

  private isSource(path: string): boolean {
    const isInside = (folder: string): boolean => `${path}/`.startsWith(`${folder}/`);
    return isInside(this.root) && !this.skipped.some(isInside) && !NOT_SOURCE.test(path.slice(this.root.length));
  }

  private async scan(folder: string): Promise<void> {
    for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
      const path = `${folder}/${entry.name}`;
      if (this.isSource(path)) await (entry.isDirectory() ? this.scan(path) : this.check(path));
    }
  }

  private async check(path: string): Promise<void> {
    const code = SCRIPT.test(path) ? await readFile(path, "utf8").catch(() => "") : "";
    if (await declaresPreviews(code, path)) this.found.add(path);
    else this.found.delete(path);
  }
}

async function declaresPreviews(code: string, path: string): Promise<boolean> {
  if (!/\bPreview(Provider)?\b/.test(code) || !code.includes("martlet")) return false;
  const { parseAst } = await import("vite");
  let program: ESTree.Program;
  try {
    program = parseAst(code, { lang: languageOf(path) });
  } catch {
    return true; // Listed, so that the page shows its syntax error.
  }
  const { calls, providers } = findPreviews(program);
  return calls.length + providers.length > 0;
}
