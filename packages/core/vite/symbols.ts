import type { ESTree, Plugin } from "vite";
import { languageOf, walk, withInsertions } from "./syntax.js";

const OPTION = "systemImage";
const SEAM = /\/components\/images\/system-image\.[jt]s$/;
const INSTALLER = "\0martlet-symbols";

/** Reaches the symbol code only through `useSymbols`, so that the bundler drops both if nothing calls that. */
const SEAM_SOURCE = `
import { symbolImage } from "./symbol-image.js";
let make;
export function useSymbols(value) {
  make = symbolImage;
  return value;
}
export function systemImage(name, label) {
  if (make) return make(name, label);
  throw new Error('This build has no symbols, as its code never says "systemImage". Write the option out: { systemImage: name }.');
}`;

/**
 * Keeps symbols out of a build that shows none. `Button` and others take a `systemImage` option, and would otherwise
 * bring the symbols to every app.
 */
export function dropUnusedSymbols(): Plugin {
  let seam = "";
  return {
    name: "martlet:symbols",
    apply: "build",
    resolveId: { filter: { id: /^\0martlet-symbols$/ }, handler: (id) => ({ id, moduleSideEffects: true }) },
    load: {
      filter: { id: [SEAM, /^\0martlet-symbols$/] },
      handler: (id) =>
        id === INSTALLER ? `import { useSymbols } from ${JSON.stringify(seam)}; useSymbols();` : SEAM_SOURCE,
    },
    transform: {
      filter: { id: { include: /\.([cm]?[jt]sx?|vue|svelte)($|\?)|html-proxy/, exclude: SEAM }, code: OPTION },
      async handler(code, id) {
        const entry = (await this.resolve("martlet", id)) ?? (await this.resolve("martlet"));
        const [, folder, extension] = (entry && !entry.external && /^(.*)\/index(\.[jt]s)$/.exec(entry.id)) || [];
        if (!folder) return undefined;
        seam = `${folder}/components/images/system-image${extension}`;
        // Imports go last, where they move no line; they run first all the same.
        if (!["components", "core", "data"].some((part) => id.startsWith(`${folder}/${part}/`))) {
          return { code: `${code}\nimport ${JSON.stringify(INSTALLER)};`, map: null };
        }
        const marked = markOwnSymbols(code, this.parse(code, { lang: languageOf(id) }));
        return { code: `${marked}\nimport { useSymbols } from ${JSON.stringify(seam)};`, map: null };
      },
    },
  };
}

/** Wraps each name that a component chooses itself in `useSymbols(…)`, which then goes or stays with the component. */
function markOwnSymbols(code: string, program: ESTree.Program): string {
  const isOption = (node: ESTree.Node): boolean => node.type === "Identifier" && node.name === OPTION;
  const handsOn = (node: ESTree.Node): boolean => /^([\w?.]+\.)?systemImage!?$/.test(code.slice(node.start, node.end));
  const names: ESTree.Node[] = [];
  walk(program, (node) => {
    if (node.type === "CallExpression" && isOption(node.callee)) names.push(node.arguments[0]);
    if (node.type !== "ObjectExpression") return;
    for (const member of node.properties)
      if (member.type === "Property" && isOption(member.key)) names.push(member.value);
  });
  const insertions = names
    .filter((name) => !handsOn(name))
    .flatMap(({ start, end }) => [
      { offset: start, text: "useSymbols(" },
      { offset: end, text: ")" },
    ]);
  return withInsertions(code, insertions);
}
