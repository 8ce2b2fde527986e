import type { TransformOptions } from "esbuild";
import type { ESTree } from "vite";
import { mendClassBindings, STATICS_AFTER_DECORATORS } from "./class-bindings.js";
import { languageOf, martletImports, walk } from "./syntax.js";

/** The first decorator or `accessor` field of a module: the syntax that Vite passes on and browsers cannot parse. */
export function findDecorator(program: ESTree.Program): ESTree.Node | undefined {
  let found: ESTree.Node | undefined;
  walk(program, (node) => {
    if (node.type === "Decorator" || node.type === "AccessorProperty") found ??= node;
  });
  return found;
}

/** Rewrites standard decorators as plain JavaScript. Returns nothing for a module that Vite should compile itself. */
export async function lowerDecorators(
  code: string,
  program: ESTree.Program,
  { file, keepNames }: { file: string; keepNames: boolean },
): Promise<{ code: string; map: string } | undefined> {
  const { experimentalDecorators, useDefineForClassFields } = await classOptions(file);
  if (experimentalDecorators) {
    if (martletImports(program).length === 0) return undefined;
    throw new Error(
      `${file} is compiled with "experimentalDecorators", but Martlet's @State, @Binding and the rest are ` +
        `standard decorators. Remove "experimentalDecorators" from the tsconfig.json that covers this file.`,
    );
  }
  return compileDecorators(code, {
    loader: languageOf(file),
    sourcefile: file,
    sourcemap: "external",
    jsx: "preserve",

    keepNames,
    tsconfigRaw: { compilerOptions: { useDefineForClassFields } },
  });
}

/** Has esbuild lower a module's decorators, and mends what it gets wrong. */
export async function compileDecorators(
  code: string,
  options: TransformOptions,
): Promise<{ code: string; map: string }> {
  const { transform } = await import("esbuild");
  const result = await transform(code, { ...options, supported: { decorators: false, ...STATICS_AFTER_DECORATORS } });
  return { code: mendClassBindings(result.code), map: result.map };
}

/**
 * Reads a file's class options off what Vite makes of a sample class in its place. That follows `extends`,
 * `references` and the defaults of `target` exactly as the rest of the build does.
 */
async function classOptions(
  file: string,
): Promise<{ experimentalDecorators: boolean; useDefineForClassFields: boolean }> {
  const { transformWithOxc } = await import("vite");
  const { code } = await transformWithOxc("class A { field = 1; @mark method() {} }", file, { sourcemap: false });
  return { experimentalDecorators: !code.includes("@mark"), useDefineForClassFields: !code.includes("this.field") };
}
