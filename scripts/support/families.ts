import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseSync, type ESTree } from "vite";
import { pathsUnder } from "../setup.js";

/** What one folder adds to the package. */
export interface Family {
  readonly name: string;
  /** What is imported by name: views, decorators and the makers of values. */
  readonly exports: Set<string>;
  readonly modifiers: Set<string>;
  readonly environment: Set<string>;
}

function statementsOf(path: string): ESTree.Node[] {
  const { program, errors } = parseSync(path, readFileSync(path, "utf8"));
  if (errors.length > 0) throw new Error(`${path}: ${errors[0].message}`);
  return program.body;
}

function exportedValues(barrel: string): string[] {
  if (!existsSync(barrel)) return [];
  return statementsOf(barrel).flatMap((node) =>
    node.type === "ExportNamedDeclaration" && node.exportKind !== "type"
      ? node.specifiers.flatMap(({ exportKind, exported }) =>
          exportKind !== "type" && exported.type === "Identifier" ? exported.name : [],
        )
      : [],
  );
}

const nameOf = (member: ESTree.Node): string[] =>
  "key" in member && member.key.type === "Identifier" ? [member.key.name] : [];

/** Whether a member is a method that gives a view to go on chaining with. */
function isChainMethod(member: ESTree.ClassElement): boolean {
  if (member.type !== "MethodDefinition" || member.kind !== "method" || member.static || member.accessibility) {
    return false;
  }
  const result = member.value.returnType?.typeAnnotation;
  const name = result?.type === "TSTypeReference" && result.typeName.type === "Identifier" ? result.typeName.name : "";
  return result?.type === "TSThisType" || /^(\w*View|Text|Image|\w*Shape|ShapeValue)$/.test(name);
}

/** Notes what a statement adds to `View` and `EnvironmentValues`, and the methods of its own kinds of view. */
function collect(node: ESTree.Node, family: Family): void {
  if (node.type === "ExportNamedDeclaration" && node.declaration) collect(node.declaration, family);
  else if (node.type === "TSModuleDeclaration") for (const part of node.body?.body ?? []) collect(part, family);
  else if (node.type === "TSInterfaceDeclaration") {
    const owner = node.id.name;
    for (const name of node.body.body.flatMap(nameOf)) {
      if (owner === "EnvironmentValues") family.environment.add(name);
      else if (owner === "View") family.modifiers.add(name);
      else if (owner === "TextView") family.modifiers.add(`Text.${name}`);
    }
  } else if (node.type === "ClassDeclaration" && node.superClass?.type === "Identifier") {
    if (!node.superClass.name.endsWith("View")) return;
    for (const name of node.body.body.filter(isChainMethod).flatMap(nameOf)) {
      family.modifiers.add(`${node.id!.name.replace(/(View|Value)$/, "")}.${name}`);
    }
  }
}

function familyIn(folder: string, name: string, barrel: string): Family {
  const exports = new Set(exportedValues(join(folder, barrel)));
  const family: Family = { name, exports, modifiers: new Set(), environment: new Set() };
  for (const path of pathsUnder(folder)) {
    if (!path.endsWith(".ts") || /symbols.data/.test(path)) continue;
    for (const node of statementsOf(join(folder, path))) collect(node, family);
  }
  return family;
}

/** Reads the families from the source under `packages`: core, each folder of components, and data. */
export function familiesIn(packages: string): Family[] {
  const components = join(packages, "components");
  const folders = readdirSync(components, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const families = [
    familyIn(join(packages, "core"), "core", "app.ts"),
    ...folders.map(({ name }) => familyIn(join(components, name), name, "index.ts")),
    familyIn(join(packages, "data"), "data", "index.ts"),
  ];
  // A kind of view may override a method that every view has, to keep its own type.
  const common = new Set(families.flatMap(({ modifiers }) => [...modifiers]));
  for (const { modifiers } of families) {
    for (const name of modifiers) if (common.has(name.split(".")[1])) modifiers.delete(name);
  }
  // A folder of helpers offers nothing by name.
  return families.filter(({ exports, modifiers, environment }) => exports.size + modifiers.size + environment.size > 0);
}
