import type { ESTree } from "vite";
import { walk } from "../syntax.js";
import { INVOKERS, isVariable, keyName, memberIn, specifierName } from "./members.js";

/** An export of another module; `"*"` stands for all of them. */
export interface Import {
  readonly source: string;
  readonly name: string;
}

/** What a top-level statement needs in order to run. */
export interface Needs {
  /** Each variable, with the member that is read from it, or `"*"` where it is used whole. */
  readonly variables: [name: string, member: string][];
  /** The methods that it calls, on whatever object. */
  readonly methods: Set<string>;
  /** The modules that it loads with `import()`. */
  readonly loads: string[];
}

/** The top level of a module: what it declares, takes and offers. */
export interface Outline {
  readonly imports: Map<string, Import>;
  /** By exported name, the local variable or the import that is handed on. */
  readonly exports: Map<string, string | Import>;
  /** The sources of `export *`. */
  readonly stars: string[];
  readonly declarations: Map<string, ESTree.Node>;
  /** The statements that do something when the module is imported, and so stay whoever uses it. */
  readonly effects: ESTree.Node[];
}

/** Reads the top level of a JavaScript module. */
export function outlineOf(code: string, program: ESTree.Program): Outline {
  const outline: Outline = { imports: new Map(), exports: new Map(), stars: [], declarations: new Map(), effects: [] };
  const { imports, exports, declarations } = outline;
  const declare = (node: ESTree.Node, isExported: boolean): void => {
    for (const part of node.type === "VariableDeclaration" ? node.declarations : [node]) {
      if (hasEffect(part, code)) outline.effects.push(part);
      if (!("id" in part) || !part.id) continue;
      walk(part.id, (name, parent) => {
        if (name.type !== "Identifier" || !isVariable(name, parent)) return;
        declarations.set(name.name, part);
        if (isExported) exports.set(name.name, name.name);
      });
    }
  };
  for (const node of program.body) {
    if (node.type === "ImportDeclaration") {
      for (const item of node.specifiers) {
        const whole = item.type === "ImportDefaultSpecifier" ? "default" : "*";
        const name = item.type === "ImportSpecifier" ? specifierName(item.imported) : whole;
        imports.set(item.local.name, { source: node.source.value, name });
      }
    } else if (node.type === "ExportAllDeclaration") {
      if (node.exported) exports.set(specifierName(node.exported), { source: node.source.value, name: "*" });
      else outline.stars.push(node.source.value);
    } else if (node.type === "ExportNamedDeclaration") {
      if (node.declaration) declare(node.declaration, true);
      for (const { local, exported } of node.specifiers) {
        const name = specifierName(local);
        exports.set(specifierName(exported), node.source ? { source: node.source.value, name } : name);
      }
    } else if (node.type === "ExportDefaultDeclaration") {
      declare(node.declaration, false);
      declarations.set("default", node.declaration);
      exports.set("default", "default");
    } else declare(node, false);
  }
  return outline;
}

/** What a statement of the library refers to. A local that hides a top-level name counts too, which only keeps more. */
export function needsOf(statement: ESTree.Node): Needs {
  const needs: Needs = { variables: [], methods: new Set(), loads: [] };
  const strings: string[] = [];
  let callsByKey = false;
  walk(statement, (node, parent) => {
    if (node.type === "Identifier" && isVariable(node, parent)) {
      const member = parent?.type === "MemberExpression" && parent.object === node ? keyName(parent) : undefined;
      needs.variables.push([node.name, member ?? "*"]);
    } else if (node.type === "Literal" && typeof node.value === "string") {
      (parent?.type === "ImportExpression" ? needs.loads : strings).push(node.value);
    } else if (node.type === "CallExpression") {
      // `style.opacity` and `box.frame` are no use of a chain method: that takes a call.
      let member = memberIn(node.callee);
      if (member && INVOKERS.has(keyName(member))) member = memberIn(member.object);
      const name = member && keyName(member);
      if (name) needs.methods.add(name);
      else if (member) callsByKey = true;
    } else if (node.type === "MemberExpression") {
      const holder = memberIn(node.object);
      const name = holder && keyName(holder) === "prototype" && keyName(node);
      if (name) needs.methods.add(name);
    }
  });
  if (callsByKey) for (const name of strings) needs.methods.add(name);
  return needs;
}

const HARMLESS_CALLS = /^(Symbol(\.for)?|(Weak)?(Map|Set)|\w+\d+Array|Object\.freeze|Math\.\w+)$/;

/** Whether running a statement may call or change anything. Functions and instance fields do not run yet. */
function hasEffect(statement: ESTree.Node, code: string): boolean {
  let found = false;
  walk(statement, (node) => {
    if (/Function/.test(node.type) || (node.type === "PropertyDefinition" && !node.static)) return false;
    if (node.type === "CallExpression" || node.type === "NewExpression") {
      const isMarked = /[@#]__PURE__\s*\*\/[\s(]*$/.test(code.slice(Math.max(0, node.start - 40), node.start));
      found ||= !isMarked && !HARMLESS_CALLS.test(code.slice(node.callee.start, node.callee.end));
    } else found ||= /^(Assignment|Update|TaggedTemplate|Await|Import)Expression$|^ThrowStatement$/.test(node.type);
    return !found;
  });
  return found;
}
