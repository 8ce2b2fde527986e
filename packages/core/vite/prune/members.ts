import type { ESTree } from "vite";

type Keyed = { readonly computed: boolean } & ({ readonly key: ESTree.Node } | { readonly property: ESTree.Node });

/** The name in `a.name`, `a["name"]` or `{ name: … }`; `undefined` where only running the code would tell. */
export function keyName(node: Keyed): string | undefined {
  const key = "key" in node ? node.key : node.property;
  if (key.type === "Literal") return String(key.value);
  return !node.computed && "name" in key && typeof key.name === "string" ? key.name : undefined;
}

/** The name on one side of an import or export specifier. */
export function specifierName(node: ESTree.ModuleExportName): string {
  return node.type === "Identifier" ? node.name : node.value;
}

/** Whether `a[key]` may read a chain method whose name is written nowhere. */
export function isOpenKey(node: Keyed): boolean {
  return node.computed && isOpen("key" in node ? node.key : node.property);
}

function isOpen(key: ESTree.Node): boolean {
  if (key.type === "ConditionalExpression") return isOpen(key.consequent) || isOpen(key.alternate);
  if (key.type === "MemberExpression") return key.object.type !== "Identifier" || key.object.name !== "Symbol";
  return key.type !== "Literal";
}

/** Whether an identifier stands for a variable, rather than for the name of a member. */
export function isVariable(node: ESTree.Node, parent: ESTree.Node | undefined): boolean {
  if (!parent || !("computed" in parent) || parent.computed) return true;
  if (parent.type === "MemberExpression") return parent.property !== node;
  return !("key" in parent) || parent.key !== node || ("value" in parent && parent.value === node);
}

/** The member that a callee reads, through parentheses and `?.`. */
export function memberIn(node: ESTree.Node): ESTree.MemberExpression | undefined {
  if (node.type === "ChainExpression" || node.type === "ParenthesizedExpression") return memberIn(node.expression);
  return node.type === "MemberExpression" ? node : undefined;
}

/** The ways to run a function on a receiver that it was not read from. */
export const INVOKERS: ReadonlySet<string | undefined> = new Set(["call", "apply", "bind"]);
