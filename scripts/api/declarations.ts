import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseSync, type ESTree } from "vite";

/** A name as another module offers it. */
interface Link {
  readonly source: string;
  readonly name: string;
}

/** The top level of a .d.ts file. */
interface DeclarationFile {
  /** The text of each name's declarations: overloads, or a type and a value. */
  readonly locals: Map<string, string[]>;
  readonly imports: Map<string, Link>;
  readonly exports: Map<string, string | Link>;
  readonly stars: string[];
  readonly sources: string[];
  /** Members that the file adds to interfaces with `declare module`, as `View.padding(…): View;`. */
  readonly additions: string[];
}

/** A declaration, and the file that it is in. */
export interface Declaration {
  readonly path: string;
  readonly name: string;
  readonly text: string;
}

const nameOf = (node: ESTree.ModuleExportName): string => (node.type === "Identifier" ? node.name : node.value);

function parse(path: string): DeclarationFile {
  const code = readFileSync(path, "utf8");
  const { program, comments, errors } = parseSync(path, code);
  if (errors.length > 0) throw new Error(`${path}: ${errors[0].message}`);
  const textOf = ({ start, end }: ESTree.Span): string =>
    comments
      .filter((comment) => comment.start >= start && comment.end <= end)
      .reduceRight((text, at) => text.slice(0, at.start - start) + text.slice(at.end - start), code.slice(start, end))
      .replace(/^declare /, "")
      .split("\n")
      .filter((line) => !/^\s*($|#private;|private (?!constructor))/.test(line))
      .join("\n");
  const file: DeclarationFile = {
    locals: new Map(),
    imports: new Map(),
    exports: new Map(),
    stars: [],
    sources: [],
    additions: [],
  };
  const declare = (node: ESTree.Node, exportedAs?: "itself" | "default"): void => {
    const { id } = (node.type === "VariableDeclaration" ? node.declarations[0] : node) as { id?: ESTree.Node };
    if (id?.type !== "Identifier") return;
    file.locals.set(id.name, [...(file.locals.get(id.name) ?? []), textOf(node)]);
    if (exportedAs) file.exports.set(exportedAs === "default" ? "default" : id.name, id.name);
  };
  for (const node of program.body) {
    const source = "source" in node ? node.source?.value : undefined;
    if (source) file.sources.push(source);
    if (node.type === "ImportDeclaration") {
      for (const item of node.specifiers) {
        if (item.type === "ImportSpecifier")
          file.imports.set(item.local.name, { source: source!, name: nameOf(item.imported) });
      }
    } else if (node.type === "ExportAllDeclaration") file.stars.push(source!);
    else if (node.type === "ExportDefaultDeclaration") declare(node.declaration, "default");
    else if (node.type === "ExportNamedDeclaration") {
      if (node.declaration) declare(node.declaration, "itself");
      for (const { local, exported } of node.specifiers) {
        file.exports.set(nameOf(exported), source ? { source, name: nameOf(local) } : nameOf(local));
      }
    } else if (node.type === "TSModuleDeclaration" && node.id.type === "Literal") {
      for (const part of node.body?.body ?? []) {
        if (part.type !== "TSInterfaceDeclaration") continue;
        for (const member of part.body.body)
          file.additions.push(`${part.id.name}.${textOf(member).replace(/\s+/g, " ")}`);
      }
    } else declare(node);
  }
  return file;
}

/** Reads a package's built declarations, across its files. */
export class Declarations {
  private readonly files = new Map<string, DeclarationFile>();

  /** `entries` has the .d.ts file behind each specifier by which the package imports itself. */
  constructor(private readonly entries: ReadonlyMap<string, string>) {}

  /** Every name that a file exports. */
  namesIn(path: string): string[] {
    const { exports, stars } = this.file(path);
    return [...new Set([...exports.keys(), ...this.paths(path, stars).flatMap((star) => this.namesIn(star))])];
  }

  /** What a file exports under a name. Nothing, if that comes from another package. */
  exported(path: string, name: string): Declaration | undefined {
    const { exports, stars } = this.file(path);
    const target = exports.get(name);
    if (target) return typeof target === "string" ? this.inScope(path, target) : this.follow(path, target);
    return this.paths(path, stars)
      .map((star) => this.exported(star, name))
      .find(Boolean);
  }

  /** What a name means inside a file. */
  inScope(path: string, name: string): Declaration | undefined {
    const { locals, imports } = this.file(path);
    const [texts, link] = [locals.get(name), imports.get(name)];
    return texts ? { path, name, text: texts.join("\n") } : link && this.follow(path, link);
  }

  /** The members that a file, and all that it imports, add to interfaces. */
  additionsOf(entry: string): Declaration[] {
    const paths = new Set([entry]);
    for (const path of paths) for (const next of this.paths(path, this.file(path).sources)) paths.add(next);
    return [...paths].flatMap((path) =>
      this.file(path).additions.map((text) => ({ path, name: /^[\w.]+/.exec(text)![0], text })),
    );
  }

  private follow(from: string, { source, name }: Link): Declaration | undefined {
    const [path] = this.paths(from, [source]);
    return path ? this.exported(path, name) : undefined;
  }

  private paths(from: string, sources: readonly string[]): string[] {
    return sources.flatMap((source) =>
      source.startsWith(".") ? join(dirname(from), source.replace(/\.js$/, ".d.ts")) : (this.entries.get(source) ?? []),
    );
  }

  private file(path: string): DeclarationFile {
    if (!this.files.has(path)) this.files.set(path, parse(path));
    return this.files.get(path)!;
  }
}
