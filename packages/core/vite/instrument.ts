import type { ESTree } from "vite";
import { findPreviews } from "./preview-syntax.js";
import { declarationOf, exportNamer, walk, withInsertions } from "./syntax.js";
import { findViewSites } from "./view-sites.js";

/** Returns the module's `HotModule`. It is a function, and so is hoisted, because imports may be circular. */
const HOT = "__martlet()";

const quoted = (...values: unknown[]): string => JSON.stringify(values).slice(1, -1);

/**
 * Has a module tell `martlet/development` of its views, classes, models, previews and mounts, so that a new version of
 * it can take over from the old. `file` is its path from the project's root. No line moves.
 */
export function instrument(code: string, program: ESTree.Program, file: string, absolutePath: string): string {
  const nameOf = exportNamer(program);
  const insertions: { offset: number; text: string; opens: boolean }[] = [];
  const wrap = ({ start, end }: ESTree.Span, opening: string): void => {
    insertions.push(
      { offset: start, text: `${HOT}.${opening}`, opens: true },
      { offset: end, text: ")", opens: false },
    );
  };
  const append = (node: ESTree.Span, call: string): void => {
    insertions.push({ offset: node.end, text: `;${HOT}.${call};`, opens: false });
  };
  const source = ({ start, end }: ESTree.Span): string => code.slice(start, end).replace(/\s+/g, "");
  const placeOf = placesIn(code);
  const declarations = program.body.map(declarationOf);
  const classes = declarations.filter(
    (node): node is ESTree.Class => node.type === "ClassDeclaration" && !node.declare,
  );
  const names = topLevelNames(declarations);

  /** The source of each state field's initial value, in the class that a call is given. */
  const initialValues = (call: ESTree.CallExpression): Record<string, string> => {
    const given = call.arguments.map((node) => classes.find(({ id }) => id?.name === source(node)) ?? node);
    const members = given.flatMap((node) =>
      node.type === "ClassExpression" || node.type === "ClassDeclaration" ? node.body.body : [],
    );
    const fields = members.filter((member): member is ESTree.AccessorProperty => member.type === "AccessorProperty");
    return Object.fromEntries(fields.map(({ key, value }) => [source(key), value ? source(value) : ""]));
  };

  const { calls, providers } = findPreviews(program);
  for (const call of calls) wrap(call, `preview(${quoted(placeOf(call)[0], initialValues(call))}, `);

  const views = new Set<ESTree.Node>();
  const viewNames = new Map<ESTree.Node, string>();
  let isEntry = false;
  let extendsViews = false;
  walkTopLevel(program, (node) => {
    if (node.type === "VariableDeclarator" && node.init) viewNames.set(node.init, source(node.id));
    const called = node.type === "CallExpression" ? nameOf(node.callee) : undefined;
    if (node.type === "CallExpression" && (called === "view" || called === "modifier")) {
      views.add(node);
      wrap(node, `view(${quoted(viewNames.get(node) ?? "", initialValues(node))}, `);
    }
    const makesModel = called === "observable" || (node.type === "NewExpression" && names.has(source(node.callee)));
    if (makesModel && !source(node).includes("await")) wrap(node, `keep(${quoted(source(node))}, () => `);
    isEntry ||= called === "mount";
    extendsViews ||= called === "extendView";
  });
  walk(program, (node) => {
    if (node.type !== "CallExpression") return;
    const called = nameOf(node.callee);
    if (called === "mount" || called === "defineElement") wrap(node.callee, `${called}(`);
  });

  for (const type of classes) {
    if (!type.id) continue;
    if (providers.includes(type)) append(type, `provider(${placeOf(type)[0]}, ${type.id.name})`);
    else {
      // A method that names a private member works only on instances of its own version of the class.
      const methods = type.body.body.filter(
        (member): member is ESTree.MethodDefinition =>
          member.type === "MethodDefinition" && member.kind !== "constructor" && !/\.#|^#/.test(source(member)),
      );
      const others = type.body.body.filter((member) => !methods.includes(member as ESTree.MethodDefinition));
      const shape = [type.superClass ?? [], others].flat().map(source).join(";");
      append(
        type,
        `type(${quoted(
          type.id.name,
          shape,
          methods.map(({ key }) => source(key)),
        )}, ${type.id.name})`,
      );
    }
  }

  const sites = findViewSites(code, program, names);
  sites.forEach((site, index) => wrap(site, `at(${index}, `));

  const hasViews = views.size + calls.length + providers.length > 0 || extendsViews;
  const stable = new Set<ESTree.Node>([...views, ...calls, ...providers]);
  const accepts = isEntry || (hasViews && exportsOnly(stable, program));
  const table = sites.map((site) => [...placeOf(site), site.name, site.modifiers]);
  // Wrappers were added outermost first, and the sort keeps that order.
  insertions.sort((a, b) => a.offset - b.offset || Number(a.opens) - Number(b.opens));
  return (
    `import { HotModule as __MartletModule } from "martlet/development";` +
    `${accepts ? "import.meta.hot?.accept();" : ""}${HOT};` +
    `${withInsertions(code, insertions)}\n;${HOT}.loaded();var __martletModule;\n` +
    `function ${HOT} { return __martletModule ??= new __MartletModule(${quoted(file, absolutePath, table)}); }\n`
  );
}

/** Visits what runs once, when the module loads: everything outside functions and classes. */
function walkTopLevel(program: ESTree.Program, visit: (node: ESTree.Node) => void): void {
  walk(program, (node) => !/Function|ClassBody/.test(node.type) && visit(node));
}

/** What a declaration binds, each with its value where that is written out. */
function bindingsOf(node: ESTree.Node): [name: string, value: ESTree.Node | null][] {
  if (node.type === "ImportDeclaration") return node.specifiers.map(({ local }) => [local.name, null]);
  if (node.type === "VariableDeclaration") {
    return node.declarations.map(({ id, init }) => [id.type === "Identifier" ? id.name : "", init]);
  }
  return "id" in node && node.id?.type === "Identifier" ? [[node.id.name, node]] : [];
}

function topLevelNames(declarations: readonly ESTree.Node[]): Set<string> {
  return new Set(declarations.flatMap(bindingsOf).map(([name]) => name));
}

/** Whether every export is a type or one of `stable`. If not, its importers must run again to get the new values. */
function exportsOnly(stable: ReadonlySet<ESTree.Node>, program: ESTree.Program): boolean {
  const values = new Map(program.body.map(declarationOf).flatMap(bindingsOf));
  const isStable = (node: ESTree.Node | null | undefined): boolean => {
    const value = node?.type === "Identifier" ? values.get(node.name) : node;
    return !!value && (stable.has(value) || /^TS(Interface|TypeAlias)Declaration$/.test(value.type));
  };
  return program.body.every((statement) => {
    if (statement.type === "ExportDefaultDeclaration") return isStable(statement.declaration);
    if (statement.type === "ExportAllDeclaration") return statement.exportKind === "type";
    if (statement.type !== "ExportNamedDeclaration" || statement.exportKind === "type") return true;
    if (statement.declaration) return bindingsOf(statement.declaration).every(([, value]) => isStable(value));
    return statement.specifiers.every(
      ({ local, exportKind }) => exportKind === "type" || (!statement.source && isStable(local)),
    );
  });
}

/** Finds the line and the column at which a node starts, both from 1. */
function placesIn(code: string): (node: ESTree.Span) => [line: number, column: number] {
  const starts = [0, ...Array.from(code.matchAll(/\n/g), ({ index }) => index + 1)];
  return ({ start }) => {
    const line = starts.findLastIndex((offset) => offset <= start);
    return [line + 1, start - starts[line] + 1];
  };
}
