import type { ESTree } from "vite";
import { walk } from "./syntax.js";

/** An expression that may describe a view: what it starts with, and the source of each call chained to that. */
export interface ViewSite extends ESTree.Span {
  readonly name: string;
  readonly modifiers: readonly string[];
}

/** The names under which modifiers and styles are handed a view. */
const HANDED_VIEWS = ["content", "label"];
const LONGEST_MODIFIER = 90;

/** Finds the chains of calls that start with one of the module's capitalised `names`, as views do. */
export function findViewSites(code: string, program: ESTree.Program, names: ReadonlySet<string>): ViewSite[] {
  const sites: ViewSite[] = [];
  const passed = new Set<ESTree.Node>();
  walk(program, (node) => {
    if (node.type === "Decorator" || node.type === "ChainExpression") passed.add(node.expression);
    if (node.type !== "CallExpression" && node.type !== "MemberExpression") return;
    const isInner = passed.has(node);
    passed.add(node.type === "CallExpression" ? node.callee : node.object);
    if (isInner || node.type !== "CallExpression") return;

    const modifiers: string[] = [];
    let head: ESTree.Expression = node;
    while (head.type === "CallExpression" && head.callee.type === "MemberExpression" && isMethod(head.callee)) {
      modifiers.unshift(shortened(`.${code.slice(head.callee.property.start, head.end)}`));
      head = head.callee.object;
    }
    const named = head.type === "CallExpression" ? head.callee : head;
    const name = code.slice(named.start, named.end);
    const parts = /^[\w$.]+$/.test(name) ? name.split(".") : [];
    const isView = names.has(parts[0]) && parts.some((part) => /^[A-Z]/.test(part));
    if (isView || (modifiers.length > 0 && HANDED_VIEWS.includes(parts.at(-1) ?? ""))) {
      sites.push({ start: node.start, end: node.end, name, modifiers });
    }
  });
  return sites;
}

function isMethod({ computed, property }: ESTree.MemberExpression): boolean {
  return !computed && property.type === "Identifier" && !/^[A-Z]/.test(property.name);
}

function shortened(source: string): string {
  const text = source.replace(/\s+/g, " ");
  return text.length > LONGEST_MODIFIER ? `${text.slice(0, LONGEST_MODIFIER)}…)` : text;
}
