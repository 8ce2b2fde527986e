import type { ESTree } from "vite";
import { walk } from "../syntax.js";
import { INVOKERS, isOpenKey, keyName, memberIn } from "./members.js";

/** What one of an app's modules may do with a view. No types are known here, so any object may be one. */
export interface Usage {
  /** Every member name, key and string. */
  readonly words: Set<string>;
  /** Why no chain method can be ruled out, if that is so. */
  opaque?: string;
  /** It reads `a[key]`. That is harmless until something calls the result on a view. */
  readsByKey: boolean;
  /** It uses `call`, `apply` or `bind`, which could do so. */
  invokes: boolean;
}

/** What compilers add to lower decorators and private members. They never touch a view's chain. */
const HELPER =
  /^__(decorat|esDecorate|runInitializers|private|classPrivateField|publicField|defNormalProp|knownSymbol)/;

/** Reads a module of the app, or of one of its dependencies. */
export function usageOf(program: ESTree.Program): Usage {
  const usage: Usage = { words: new Set(), readsByKey: false, invokes: false };
  const isHelper = (node: ESTree.Node | null): boolean => node?.type === "Identifier" && HELPER.test(node.name);
  const isByKey = (node: ESTree.Node): boolean => {
    const member = memberIn(node);
    return member !== undefined && isOpenKey(member);
  };
  walk(program, (node, parent) => {
    switch (node.type) {
      case "VariableDeclarator":
      case "FunctionDeclaration":
        return !isHelper(node.id);
      case "Literal":
        if (typeof node.value === "string") usage.words.add(node.value);
        break;
      case "TemplateElement":
        usage.words.add(node.value.raw);
        break;
      case "Property":
        usage.words.add(keyName(node) ?? "");
        usage.readsByKey ||= parent?.type === "ObjectPattern" && isOpenKey(node);
        break;
      case "MemberExpression": {
        const name = keyName(node);
        const owner = node.object.type === "Identifier" ? node.object.name : "";
        usage.words.add(name ?? "");
        usage.readsByKey ||= isOpenKey(node) || (owner === "Reflect" && name === "get");
        usage.readsByKey ||= /^(getPrototypeOf|getOwnPropertyDescriptors?)$/.test(name ?? "");
        usage.invokes ||=
          INVOKERS.has(name) && !(node.object.type === "CallExpression" && isHelper(node.object.callee));
        if (owner === "View" && name === "prototype") usage.opaque = "reads View.prototype";
        break;
      }
      case "CallExpression":
      case "NewExpression":
        if (isByKey(node.callee)) usage.opaque = "calls a method by a computed name";
        if (node.callee.type === "Identifier" && /^(eval|Function)$/.test(node.callee.name)) {
          usage.opaque = "runs a string as code";
        }
        break;
      case "UnaryExpression":
        if (node.operator === "typeof" && isByKey(node.argument)) usage.opaque = "tests a member by a computed name";
        break;
      case "ImportExpression": {
        const { source } = node;
        const isKnown = source.type === "Literal" || (source.type === "TemplateLiteral" && !source.expressions.length);
        if (!isKnown) usage.opaque = "imports a module by a computed name";
      }
    }
    return true;
  });
  return usage;
}
