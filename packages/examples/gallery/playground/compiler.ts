import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { build, BuildFailure, Message, Plugin } from "esbuild-wasm";
// oxlint-disable-next-line no-restricted-imports -- programs must be compiled as the Vite plugin would compile them
import { mendClassBindings, STATICS_AFTER_DECORATORS } from "../../../core/vite/class-bindings.js";
import type { SourceFile } from "../source-file.js";
import { instrument } from "./instrument.js";
import type { Place, Problem } from "./problem.js";
import { PACKAGES, PROGRAM_NAME } from "./protocol.js";

/** The result of compiling. It has no program if there were errors. */
export interface Compilation {
  readonly program?: Program;
  readonly problems: readonly Problem[];
}

/** Code that is ready for the sandbox. */
export interface Program {
  readonly code: string;
  /** The innermost place in the user's files that an error's stack passes through, or else that its message quotes. */
  placeOf(stack: string, message: string): Place | undefined;
}

const NAMESPACE = "file-in-editor";
const ASSET = /new URL\("(\.[^"\n]*)", import\.meta\.url\)/g;

function pathFrom(importer: string, relative: string): string {
  return decodeURI(new URL(relative, `file:///${importer}`).pathname.slice(1));
}

function editorFiles(files: readonly SourceFile[]): Plugin {
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  return {
    name: NAMESPACE,
    setup(builder) {
      builder.onResolve({ filter: /^/ }, ({ path, importer, kind }) => {
        if (kind === "entry-point") return { path: files[0].path, namespace: NAMESPACE };
        if (PACKAGES.some((name) => name === path)) return { path, external: true };
        const file = path.startsWith(".") && pathFrom(importer, path).replace(/(\.[jt]s)?$/, ".ts");
        if (file && texts.has(file)) return { path: file, namespace: NAMESPACE };
        const remedy = `Import one of the open files, or ${PACKAGES.join(", ")}.`;
        return { errors: [{ text: `The playground has no "${path}". ${remedy}` }] };
      });
      builder.onLoad({ filter: /^/ }, ({ path }) => {
        const toAsset = (_: string, asset: string): string => `__asset(${JSON.stringify(pathFrom(path, asset))})`;
        return { contents: texts.get(path)?.replace(ASSET, toAsset), loader: "ts" };
      });
    },
  };
}

function withoutNamespace(path: string): string {
  return path.replace(`${NAMESPACE}:`, "");
}

function problemOf({ text, location }: Message, severity: Problem["severity"]): Problem {
  if (!location) return { severity, message: text };
  // esbuild counts columns in bytes.
  const before = new TextEncoder().encode(location.lineText).subarray(0, location.column);
  const column = new TextDecoder().decode(before).length;
  return { severity, message: text, place: { path: withoutNamespace(location.file), line: location.line, column } };
}

function placeIn(map: TraceMap, stack: string): Place | undefined {
  for (const [, frame] of stack.matchAll(new RegExp(`${PROGRAM_NAME}:([1-9]\\d*:[1-9]\\d*)`, "g"))) {
    const [line, column] = frame.split(":").map(Number);
    const found = originalPositionFor(map, { line, column: column - 1 });
    if (found.source) return { path: withoutNamespace(found.source), line: found.line, column: found.column };
  }
  return undefined;
}

/** The name of a font, a colour or a symbol is looked up after the body has returned, so no stack leads to it. */
function placeQuoted(files: readonly SourceFile[], message: string): Place | undefined {
  const quoted = /"[^"\n]+"/.exec(message)?.[0];
  if (!quoted) return undefined;
  const places = files.flatMap(({ path, text }) =>
    text.split("\n").map((line, index) => ({ path, line: index + 1, column: line.indexOf(quoted) })),
  );
  const found = places.filter(({ column }) => column >= 0);
  return found.length === 1 ? found[0] : undefined;
}

/** Bundles files into one script, starting from the first. Nothing in them runs. */
export async function compile(esbuild: { build: typeof build }, files: readonly SourceFile[]): Promise<Compilation> {
  try {
    const { outputFiles, warnings } = await esbuild.build({
      entryPoints: ["entry"],
      outfile: PROGRAM_NAME,
      bundle: true,
      write: false,
      format: "cjs",
      target: "es2022",
      sourcemap: "external",
      sourcesContent: false,
      treeShaking: false,
      logLevel: "silent",
      supported: { decorators: false, "dynamic-import": false, ...STATICS_AFTER_DECORATORS },
      define: { "import.meta": "{}" },
      plugins: [editorFiles(files)],
    });
    const output = (extension: string): string => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? "";
    const map = new TraceMap(output(".map"));
    return {
      program: {
        code: instrument(mendClassBindings(output(".js"))),
        placeOf: (stack, message) => placeIn(map, stack) ?? placeQuoted(files, message),
      },
      problems: warnings.map((warning) => problemOf(warning, "warning")),
    };
  } catch (failure) {
    const { errors } = failure as Partial<BuildFailure>;
    if (!errors) throw failure;
    return { problems: errors.map((error) => problemOf(error, "error")) };
  }
}
