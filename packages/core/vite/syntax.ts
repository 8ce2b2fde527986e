import type { ESTree } from "vite";

/** Calls `visit` with `node` and every node below it, parents first. */
export function walk(node: object, visit: (node: ESTree.Node) => void): void {
  if ("type" in node) visit(node as ESTree.Node);
  for (const child of Object.values(node) as unknown[]) {
    if (typeof child === "object" && child !== null) walk(child, visit);
  }
}

/** The module's imports from any of Martlet's entry points. */
export function martletImports(program: ESTree.Program): ESTree.ImportDeclaration[] {
  return program.body
    .filter((statement) => statement.type === "ImportDeclaration")
    .filter(({ source }) => /^martlet(\/|$)/.test(source.value));
}

/** The language a file is written in, by its extension. */
export function languageOf(file: string): "js" | "jsx" | "ts" | "tsx" {
  if (file.endsWith(".tsx")) return "tsx";
  if (file.endsWith(".jsx")) return "jsx";
  return /\.[cm]?ts$/.test(file) ? "ts" : "js";
}
