import type { ESTree } from "vite";
import { exportNamer, walk, withInsertions } from "./syntax.js";

/**
 * Rewrites `const Foo = view(…)` as `const Foo = view(…, "Foo")`, so that errors can name the view.
 * No line moves, which keeps source maps right.
 */
export function nameViews(code: string, program: ESTree.Program): string {
  const isView = viewMatcher(program);
  const names: { offset: number; text: string }[] = [];
  walk(program, (node) => {
    if (node.type !== "VariableDeclarator" || node.id.type !== "Identifier") return;
    const call = node.init;
    if (call?.type !== "CallExpression" || !isView(call.callee)) return;
    const [definition, ...others] = call.arguments;
    if (definition && definition.type !== "SpreadElement" && others.length === 0) {
      names.push({
        offset: call.end - 1,
        text: `${hasTrailingComma(code, definition, call) ? "" : ", "}"${node.id.name}"`,
      });
    }
  });
  return withInsertions(code, names);
}

function hasTrailingComma(code: string, argument: ESTree.Span, call: ESTree.Span): boolean {
  const withoutComments = code.slice(argument.end, call.end).replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
  return withoutComments.includes(",");
}

/** Recognises Martlet's `view` under whatever name the module imports it. */
function viewMatcher(program: ESTree.Program): (callee: ESTree.Expression) => boolean {
  const nameOf = exportNamer(program);
  return (callee) =>
    nameOf(callee) === "view" && !isShadowed(callee.type === "MemberExpression" ? callee.object : callee, program);
}

/** Whether the top-level statement round a name declares it again, so that it may not mean the import. */
function isShadowed(name: ESTree.Node, program: ESTree.Program): boolean {
  const statement = program.body.find(({ start, end }) => start <= name.start && name.end <= end);
  let isDeclared = false;
  walk(statement ?? program, (node) => {
    const parameters = "params" in node && node.start <= name.start && name.end <= node.end ? node.params : [];
    const isOutside = node.start < name.start || node.type === "FunctionDeclaration";
    for (const pattern of [...parameters, ...(isOutside && "id" in node && node.id ? [node.id] : [])]) {
      walk(pattern, (part) => {
        isDeclared ||= identifierName(part) === identifierName(name);
      });
    }
  });
  return isDeclared;
}

function identifierName(node: ESTree.Node): string {
  return node.type === "Identifier" ? node.name : "";
}
