import type { Plugin, ResolvedConfig, Rolldown } from "vite";
import { languageOf } from "../syntax.js";
import { INSTALLER, installerSource, separateMethods } from "./installers.js";
import { isLibrary } from "./library.js";
import { Reach } from "./reach.js";

const INSTALLER_ID = new RegExp(`^${INSTALLER}`);

/**
 * Drops the chain methods that an app cannot reach, and all that only they use.
 *
 * Each method gets a module of its own that installs it. Once the whole graph is known, the installers that nothing
 * reaches are marked as free of side effects, and the bundler does the rest. Nothing is remembered between builds,
 * and where the marks are not set every method stays.
 */
export function pruneChainMethods(): Plugin {
  return {
    name: "martlet:prune",
    apply: "build",
    // What a library or a server bundle exports is used by code that this build never sees.
    applyToEnvironment: ({ config }) => !config.build.lib && config.consumer === "client",
    resolveId: { filter: { id: INSTALLER_ID }, handler: (id) => ({ id, moduleSideEffects: true }) },
    load: { filter: { id: INSTALLER_ID }, handler: (id) => ({ code: installerSource(id), moduleSideEffects: true }) },
    transform: {
      filter: { code: /^extendView\(/m },
      handler(code, id) {
        if (!isLibrary(id)) return undefined;
        return { code: separateMethods(code, this.parse(code, { lang: languageOf(id) }), id), map: null };
      },
    },
    async buildEnd(error) {
      const ids = [...this.getModuleIds()];
      const installers = ids.filter((id) => id.startsWith(INSTALLER));
      if (error || installers.length === 0) return;
      const entries = ids.filter((id) => this.getModuleInfo(id)?.isEntry);
      const reach = new Reach(this, installers);
      await reach.from(entries);
      const { preserveEntrySignatures } = this.environment.config.build.rolldownOptions;
      const offering = preserveEntrySignatures && entries.find((id) => this.getModuleInfo(id)?.exports.length);
      const reason = offering ? `${offering} exports to code outside the build` : reach.opaque;
      if (reason) this.info(`Every chain method is kept, because ${reason}.`);
      else markUnused(this, ids, reach, inlinesImports(this.environment.getTopLevelConfig()));
    },
  };
}

/** Whether the build is one script, so that what `import()` loads is inlined. */
function inlinesImports({ isWorker, worker, build }: ResolvedConfig): boolean {
  if (isWorker && worker.format !== "es") return true;
  return [build.rolldownOptions.output ?? []]
    .flat()
    .some(
      ({ format, codeSplitting, inlineDynamicImports }) =>
        format === "iife" || format === "umd" || codeSplitting === false || inlineDynamicImports,
    );
}

/** Lets the bundler leave out each module of the library, or of a package that it uses, unless an export is used. */
function markUnused(
  build: Rolldown.PluginContext,
  ids: readonly string[],
  { effects, used, app }: Reach,
  isOneScript: boolean,
): void {
  const modules = new Map(ids.map((id) => [id, build.getModuleInfo(id)]));
  const needed = new Set<string>();
  // The bundler does not look behind a module that has no effects. So from each way into the library, one path to
  // each effect keeps its modules: where it can, a path through those that are in the bundle anyway.
  for (const [start, info] of modules) {
    if (!info || !isLibrary(start)) continue;
    if (!info.isEntry && info.dynamicImporters.length === 0 && !info.importers.some((id) => app.has(id))) continue;
    const cameFrom = new Map<string, string | undefined>([[start, undefined]]);
    const free = [start];
    const costly: string[] = [];
    for (let id; (id = free.shift() ?? costly.shift()) !== undefined;) {
      for (const next of modules.get(id)?.importedIds ?? []) {
        if (cameFrom.has(next)) continue;
        cameFrom.set(next, id);
        (used.has(next) ? free : costly).push(next);
      }
      if (!effects.has(id)) continue;
      for (let step: string | undefined = id; step !== undefined; step = cameFrom.get(step)) needed.add(step);
    }
  }
  for (const [id, info] of modules) {
    if (!info || needed.has(id) || app.has(id)) continue;
    // Rolldown runs the modules behind an inlined import() on demand, and forgets to if they are reached through a
    // module that has no effects. So there the library keeps the effects of all but its installers.
    if (isOneScript && isLibrary(id) && !id.startsWith(INSTALLER)) continue;
    if (isLibrary(id) || info.importers.some(isLibrary)) info.moduleSideEffects = false;
  }
}
