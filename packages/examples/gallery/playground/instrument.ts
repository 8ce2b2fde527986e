import { parser } from "@lezer/javascript";

const LOOPS = new Set(["ForStatement", "WhileStatement", "DoStatement"]);
const VIEW = /^\(0, import_\w+\.view\)$/;

/**
 * Adds two things to esbuild's output: a check in each loop that stops it if it never ends, and to each
 * `var Foo = view(…)` its name, for error messages. No line moves, so the source map still holds.
 */
export function instrument(code: string): string {
  const insertions: { at: number; text: string }[] = [];
  parser.parse(code).iterate({
    enter({ name, node }) {
      if (LOOPS.has(name)) {
        const body = name === "DoStatement" ? node.firstChild?.nextSibling : node.lastChild;
        // A prefix that makes one statement of any body, with or without braces.
        if (body && !body.type.isError) insertions.push({ at: body.from, text: "if (__checkLoop()); else " });
      } else if (name === "VariableDefinition") {
        const call = node.nextSibling?.nextSibling;
        const [callee, list] = call?.name === "CallExpression" ? [call.firstChild, call.lastChild] : [];
        if (!callee || !list || !VIEW.test(code.slice(callee.from, callee.to)) || list.getChild(",")) return;
        if (list.to - list.from > 2)
          insertions.push({ at: list.to - 1, text: `, "${code.slice(node.from, node.to)}"` });
      }
    },
  });
  return insertions
    .sort((a, b) => b.at - a.at)
    .reduce((result, { at, text }) => result.slice(0, at) + text + result.slice(at), code);
}
