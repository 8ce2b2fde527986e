import type { ESTree, Rolldown } from "vite";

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

/** Calls `visit` with `node` and every node below it, and its parent. Where `visit` returns false, it goes no deeper. */
export function walk(
  node: object,
  visit: (node: ESTree.Node, parent: ESTree.Node | undefined) => boolean | void,
  parent?: ESTree.Node,
): void {
  const own = "type" in node ? (node as ESTree.Node) : undefined;
  if (own && visit(own, parent) === false) return;
  for (const child of Object.values(node) as unknown[]) {
    if (typeof child === "object" && child !== null) walk(child, visit, own ?? parent);
  }
}

/** Tells which of Martlet's exports an expression names, under whatever name the module imports it. */
export function exportNamer(program: ESTree.Program): (expression: ESTree.Node) => string | undefined {
  const imported = new Map<string, string>();
  const namespaces = new Set<string>();
  for (const specifier of martletImports(program).flatMap(({ specifiers }) => specifiers)) {
    if (specifier.type === "ImportNamespaceSpecifier") namespaces.add(specifier.local.name);
    if (specifier.type === "ImportSpecifier" && specifier.imported.type === "Identifier") {
      imported.set(specifier.local.name, specifier.imported.name);
    }
  }
  return (node) => {
    if (node.type === "Identifier") return imported.get(node.name);
    if (node.type !== "MemberExpression" || node.computed || node.object.type !== "Identifier") return undefined;
    return namespaces.has(node.object.name) && "name" in node.property ? node.property.name : undefined;
  };
}

/** A statement without its `export`. */
export function declarationOf(statement: ESTree.Node): ESTree.Node {
  const isExport = statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration";
  return (isExport && statement.declaration) || statement;
}

/** A module's syntax tree, or nothing if it has an error. */
export function parsed(context: Rolldown.PluginContext, code: string, id: string): ESTree.Program | undefined {
  try {
    return context.parse(code, { lang: languageOf(id) });
  } catch {
    return undefined; // Vite's own compiler reports the syntax error, with its place.
  }
}

/** The code with each text put in at its offset. Texts at one offset keep their order. */
export function withInsertions(code: string, insertions: readonly { offset: number; text: string }[]): string {
  const sorted = insertions.toSorted((a, b) => a.offset - b.offset);
  const parts = sorted.map(({ offset, text }, at) => code.slice(sorted[at - 1]?.offset ?? 0, offset) + text);
  return parts.join("") + code.slice(sorted.at(-1)?.offset ?? 0);
}
