import { posix } from "node:path";
import type { ESTree, Rolldown } from "vite";
import { languageOf } from "../syntax.js";
import { usageOf } from "./app-usage.js";
import { installerOf } from "./installers.js";
import { isLibrary, ownDependencies } from "./library.js";
import { needsOf, outlineOf, type Import, type Outline } from "./outline.js";

const BUNDLER_HELPER = /^(\0?(vite|rolldown)[/:]|\0@oxc-project|\0martlet-|__vite-browser-external)/;
const NO_SCRIPT = /\.(json|css|less|s[ac]ss|styl|pcss)($|\?)/;

const withoutExtension = (id: string): string => id.replace(/\.[jt]s$/, "");

/**
 * Follows an app into the library, statement by statement, to a fixed point: a statement reaches the variables that it
 * names and the chain methods that it calls, and those methods reach more.
 */
export class Reach {
  /** The installers that are needed, and the library's modules that do something else when they are imported. */
  readonly effects = new Set<string>();
  /** The library's modules that have a statement which is needed, or no statements of their own. */
  readonly used = new Set<string>();
  /** The modules that the app imports by itself. */
  readonly app = new Set<string>();
  /** Why every method has to stay, if that is so. */
  opaque: string | undefined;

  private readonly installers = new Map<string, string[]>();
  private readonly outlines = new Map<string, Outline>();
  private readonly resolved = new Map<string, string | undefined>();
  private readonly seen = new Set<unknown>();
  private readonly work: (() => void | Promise<void>)[] = [];
  private readonly trusted: RegExp;
  private reader: string | undefined;
  private invoker: string | undefined;

  constructor(
    private readonly build: Rolldown.PluginContext,
    installers: readonly string[],
  ) {
    for (const id of installers) {
      const { method } = installerOf(id);
      this.installers.set(method, [...(this.installers.get(method) ?? []), id]);
    }
    this.trusted = ownDependencies(installerOf(installers[0]).owner);
  }

  /** Finds all that these entry modules can reach. */
  async from(entries: readonly string[]): Promise<void> {
    for (const id of entries) this.module(id);
    for (const step of this.work) if (!this.opaque) await step();
    if (this.reader && this.invoker) {
      this.opaque ??= `${this.reader} reads a member by a computed name, and ${this.invoker} uses call, apply or bind`;
    }
  }

  private once(key: unknown, step: () => void | Promise<void>): void {
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.work.push(step);
  }

  private module(id: string): void {
    this.once(id, () => (isLibrary(id) ? this.libraryModule(id) : this.appModule(id)));
  }

  private libraryModule(id: string): void {
    for (const imported of this.build.getModuleInfo(id)?.importedIds ?? []) {
      if (isLibrary(imported)) this.module(imported);
    }
    if (this.outline(id).declarations.size === 0) this.used.add(id);
    for (const effect of this.outline(id).effects) {
      this.effects.add(id);
      this.statement(id, effect);
    }
  }

  private async appModule(id: string): Promise<void> {
    this.app.add(id);
    if (this.trusted.test(id)) return;
    const info = this.build.getModuleInfo(id);
    if (BUNDLER_HELPER.test(id)) {
      // The module that turns symbols on is the plugin's own, and uses the library as an app would.
      for (const imported of info?.importedIds ?? []) this.exported(imported, "*");
      return;
    }
    if (typeof info?.code !== "string") return this.giveUp(id, "is not part of the build");
    let program: ESTree.Program;
    try {
      program = this.build.parse(info.code, { lang: languageOf(id.replace(/\?.*/, "")) });
    } catch {
      return NO_SCRIPT.test(id) ? undefined : this.giveUp(id, "could not be read");
    }
    const usage = usageOf(program);
    if (usage.opaque) return this.giveUp(id, usage.opaque);
    if (usage.readsByKey) this.reader ??= id;
    if (usage.invokes) this.invoker ??= id;
    for (const word of usage.words) this.method(word);
    for (const imported of [...info.importedIds, ...info.dynamicallyImportedIds]) this.module(imported);
    if (info.dynamicallyImportedIds.some(isLibrary)) return this.giveUp(id, "loads Martlet with import()");
    if (info.importedIds.some(isLibrary)) await this.appImports(id, info.code, program);
  }

  private async appImports(id: string, code: string, program: ESTree.Program): Promise<void> {
    if (/\brequire\s*\(/.test(code)) return this.giveUp(id, "may load Martlet with require()");
    const { imports, exports, stars } = outlineOf(code, program);
    const { variables } = needsOf({
      ...program,
      body: program.body.filter(({ type }) => type !== "ImportDeclaration"),
    });
    const uses: Import[] = stars.map((source) => ({ source, name: "*" }));
    for (const target of exports.values()) if (typeof target !== "string") uses.push(target);
    for (const [local, target] of imports) {
      if (target.name !== "*") uses.push(target);
      else for (const [name, member] of variables) if (name === local) uses.push({ ...target, name: member });
    }
    for (const { source, name } of uses) {
      const target = await this.resolve(source, id, id);
      if (target === undefined || !isLibrary(target)) continue;
      if (name === "*") return this.giveUp(id, "hands on all of Martlet's exports");
      this.exported(target, name);
    }
  }

  private giveUp(id: string, reason: string): void {
    this.opaque ??= `${id} ${reason}`;
  }

  private method(name: string): void {
    for (const id of this.installers.get(name) ?? []) {
      if (this.effects.has(id)) continue;
      this.effects.add(id);
      const { owner, exported } = installerOf(id);
      this.exported(owner, exported);
    }
  }

  private exported(id: string, name: string): void {
    if (!isLibrary(id)) return;
    this.module(id);
    this.once(`${id}\0${name}`, async () => {
      const { exports, stars } = this.outline(id);
      for (const target of name === "*" ? exports.values() : [exports.get(name)]) {
        if (typeof target === "string") await this.variable(id, target, "*");
        else if (target) await this.imported(id, target);
      }
      if (!exports.has(name)) for (const source of stars) await this.imported(id, { source, name });
    });
  }

  private async variable(id: string, name: string, member: string): Promise<void> {
    const { imports, declarations } = this.outline(id);
    const target = imports.get(name);
    const declaration = declarations.get(name);
    if (target) await this.imported(id, target.name === "*" ? { ...target, name: member } : target);
    else if (declaration) this.statement(id, declaration);
  }

  private statement(id: string, statement: ESTree.Node): void {
    this.used.add(id);
    this.once(statement, async () => {
      const { variables, methods, loads } = needsOf(statement);
      for (const name of methods) this.method(name);
      for (const [name, member] of variables) await this.variable(id, name, member);
      for (const source of loads) await this.imported(id, { source, name: "*" });
    });
  }

  private async imported(id: string, { source, name }: Import): Promise<void> {
    const { importedIds = [], dynamicallyImportedIds = [] } = this.build.getModuleInfo(id) ?? {};
    const path = withoutExtension(posix.join(posix.dirname(id), source));
    const beside = [...importedIds, ...dynamicallyImportedIds].find((other) => withoutExtension(other) === path);
    const target = beside ?? (await this.resolve(source, id, posix.dirname(id)));
    if (target === undefined) this.giveUp(id, `imports "${source}", which was not found`);
    else this.exported(target, name);
  }

  private async resolve(source: string, importer: string, scope: string): Promise<string | undefined> {
    const key = `${scope}\0${source}`;
    if (!this.resolved.has(key)) this.resolved.set(key, (await this.build.resolve(source, importer))?.id);
    return this.resolved.get(key);
  }

  private outline(id: string): Outline {
    let outline = this.outlines.get(id);
    if (!outline) {
      const code = this.build.getModuleInfo(id)?.code ?? "";
      this.outlines.set(id, (outline = outlineOf(code, this.build.parse(code, { lang: languageOf(id) }))));
    }
    return outline;
  }
}
