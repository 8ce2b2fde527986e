import type { ESTree } from "vite";
import { declarationOf, exportNamer, walk } from "./syntax.js";

/** A module's `Preview(…)` calls and `PreviewProvider` classes. */
export function findPreviews(program: ESTree.Program): { calls: ESTree.CallExpression[]; providers: ESTree.Class[] } {
  const nameOf = exportNamer(program);
  const calls: ESTree.CallExpression[] = [];
  // The spans of functions that have a `Preview` of their own, which hides the import.
  const hidden: [ESTree.Span, string][] = [];
  walk(program, (node) => {
    if ("params" in node && "body" in node) {
      for (const name of namesDeclaredBy(node.params)) hidden.push([node, name]);
    } else if (node.type === "BlockStatement") {
      const declared = node.body.flatMap((inner): object[] =>
        inner.type === "VariableDeclaration"
          ? inner.declarations.map(({ id }) => id)
          : "id" in inner && inner.id
            ? [inner.id]
            : [],
      );
      for (const name of namesDeclaredBy(declared)) hidden.push([node, name]);
    }
    if (node.type !== "CallExpression" || nameOf(node.callee) !== "Preview") return;
    const local = node.callee.type === "Identifier" ? node.callee.name : "";
    if (!hidden.some(([{ start, end }, name]) => name === local && start <= node.start && node.end <= end))
      calls.push(node);
  });
  const providers = program.body.map(declarationOf).filter((node): node is ESTree.Class => {
    if (node.type !== "ClassDeclaration" || !node.id) return false;
    const bases = [node.superClass, ...(node.implements ?? []).map(({ expression }) => expression)];
    return bases.some((base) => base && nameOf(base) === "PreviewProvider");
  });
  return { calls, providers };
}

function namesDeclaredBy(patterns: readonly object[]): string[] {
  const names: string[] = [];
  walk(patterns, (part) => {
    if (part.type === "Identifier") names.push(part.name);
  });
  return names;
}

/** Blanks out a module's previews, with the state classes and sample data inside them. Nothing else moves. */
export function removePreviews(code: string, program: ESTree.Program): string {
  const { calls, providers } = findPreviews(program);
  const blank = (text: string, { start, end }: ESTree.Span, standIn: string): string =>
    text.slice(0, start) + standIn + text.slice(start + standIn.length, end).replace(/[^\r\n]/g, " ") + text.slice(end);
  // Last first, so that a call inside another goes with it.
  const text = calls.reduceRight((rest, call) => blank(rest, call, "null"), code);
  return providers.reduce((rest, { id, end }) => blank(rest, { start: id?.end ?? end, end }, " {}"), text);
}
