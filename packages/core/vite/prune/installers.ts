import type { ESTree } from "vite";
import { keyName } from "./members.js";

/** Starts the id of every installer: a module whose only job is to add one method to the chain. */
export const INSTALLER = "\0martlet-method:";

/** What an installer's id says. */
export interface Installer {
  readonly method: string;
  /** The module that defines the method. */
  readonly owner: string;
  /** The owner's export that adds it. */
  readonly exported: string;
}

/** Reads an installer's id. */
export function installerOf(id: string): Installer {
  const [method, owner, exported] = JSON.parse(decodeURIComponent(id.slice(INSTALLER.length))) as string[];
  return { method, owner, exported };
}

/** The code of the installer with this id. */
export function installerSource(id: string): string {
  const { owner, exported } = installerOf(id);
  return `import { ${exported} } from ${JSON.stringify(owner)}; ${exported}();`;
}

/**
 * Moves each method of a module's `extendView({ … })` into a function that only its installer calls, so that the
 * bundler drops the method with the installer. No line moves, which keeps source maps right.
 */
export function separateMethods(code: string, program: ESTree.Program, owner: string): string {
  let result = "";
  let imports = "";
  let position = 0;
  const skipTo = (offset: number): void => {
    result += code.slice(position, offset).replace(/[^\n]/g, "");
    position = offset;
  };
  for (const statement of program.body) {
    const members = methodsOf(statement);
    if (!members) continue;
    result += code.slice(position, (position = statement.start));
    for (const member of members) {
      skipTo(member.start);
      const call = `extendView({ ${code.slice(member.start, (position = member.end))} });`;
      // An installer runs before its owner's body, so a value that has to be looked up stays where it is.
      const method = member.type === "Property" && member.value.type === "FunctionExpression" && keyName(member);
      if (!method) {
        result += call;
        continue;
      }
      const exported = `__install_${method.replace(/\W/g, "_")}_${member.start}`;
      result += `export function ${exported}() { ${call} }`;
      const id = INSTALLER + encodeURIComponent(JSON.stringify([method, owner, exported]));
      imports += `\nimport ${JSON.stringify(id)};`;
    }
    skipTo(statement.end);
  }
  return result + code.slice(position) + imports;
}

function methodsOf(statement: ESTree.Node): ESTree.ObjectExpression["properties"] | undefined {
  if (statement.type !== "ExpressionStatement" || statement.expression.type !== "CallExpression") return undefined;
  const {
    callee,
    arguments: [methods],
  } = statement.expression;
  const isExtension = callee.type === "Identifier" && callee.name === "extendView";
  return isExtension && methods?.type === "ObjectExpression" ? methods.properties : undefined;
}
