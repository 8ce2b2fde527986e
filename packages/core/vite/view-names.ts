import type { ESTree } from "vite";
import { martletImports, walk } from "./syntax.js";

/**
 * Rewrites `const Foo = view(…)` as `const Foo = view(…, "Foo")`, so that errors can name the view.
 * No line moves, which keeps source maps right.
 */
export function nameViews(code: string, program: ESTree.Program): string {
  const isView = viewMatcher(program);
  const names: { offset: number; name: string }[] = [];
  walk(program, (node) => {
    if (node.type !== "VariableDeclarator" || node.id.type !== "Identifier") return;
    const call = node.init;
    if (call?.type !== "CallExpression" || !isView(call.callee)) return;
    const [definition, ...others] = call.arguments;
    if (definition && definition.type !== "SpreadElement" && others.length === 0) {
      names.push({
        offset: call.end - 1,
        name: `${hasTrailingComma(code, definition, call) ? "" : ", "}"${node.id.name}"`,
      });
    }
  });
  return names
    .sort((a, b) => b.offset - a.offset)
    .reduce((text, { offset, name }) => text.slice(0, offset) + name + text.slice(offset), code);
}

function hasTrailingComma(code: string, argument: ESTree.Span, call: ESTree.Span): boolean {
  const withoutComments = code.slice(argument.end, call.end).replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
  return withoutComments.includes(",");
}

/** Recognises Martlet's `view` under whatever name the module imports it. */
function viewMatcher(program: ESTree.Program): (callee: ESTree.Expression) => boolean {
  const functions = new Set<string>();
  const namespaces = new Set<string>();
  for (const specifier of martletImports(program).flatMap(({ specifiers }) => specifiers)) {
    if (specifier.type === "ImportNamespaceSpecifier") namespaces.add(specifier.local.name);
    if (specifier.type === "ImportSpecifier" && identifierName(specifier.imported) === "view") {
      functions.add(specifier.local.name);
    }
  }
  // A name that is declared again may mean something else at the call, where one more argument could do harm.
  walk(program, (node) => {
    const declared = [...("params" in node ? node.params : []), ...("id" in node && node.id ? [node.id] : [])];
    for (const pattern of declared) {
      walk(pattern, (part) => {
        functions.delete(identifierName(part));
        namespaces.delete(identifierName(part));
      });
    }
  });
  return (callee) =>
    callee.type === "MemberExpression"
      ? !callee.computed && namespaces.has(identifierName(callee.object)) && identifierName(callee.property) === "view"
      : functions.has(identifierName(callee));
}

function identifierName(node: ESTree.Node): string {
  return node.type === "Identifier" ? node.name : "";
}
