/** Makes esbuild set a class's static fields after its decorators have run, as the standard has it. */
export const STATICS_AFTER_DECORATORS = {
  "class-static-field": false,
  "class-private-static-field": false,
  "class-static-blocks": false,
};

const CLASS_DECORATION = /^ *([\w$]+) = __decorateElement\d*\([\w$]+, 0, .*\);$/gm;

/**
 * Inside a decorated class, its name must mean the class that the decorators returned. esbuild 0.28 writes
 * `let _A = class _A {…}`, whose inner name hides that one, so `new A()` in a method would bypass `@Observable`.
 * This blanks the inner name in esbuild's output. Nothing moves, so the source map still holds.
 */
export function mendClassBindings(code: string): string {
  const names = new Set<string>();
  const decorated = code.replace(CLASS_DECORATION, (line, name: string, offset: number) => {
    names.add(name);
    // The class is also marked as the owner of its static private methods too early.
    const own = code.slice(code.lastIndexOf(`${name} = class `, offset), offset);
    const marks = own.matchAll(/^ *(__privateAdd\d*\(([\w$]+), [\w$]+_static\d*\);)$/gm);
    const mark = [...marks].find((found) => found[2] === name)?.[1];
    return mark ? `{ const undecorated = ${name}; ${line} if (${name} !== undecorated) ${mark} }` : line;
  });
  return decorated.replace(/(?<![\w$])([\w$]+) = class \1(?= )/g, (text, name: string) =>
    names.has(name) ? `${name} = class ${" ".repeat(name.length)}` : text,
  );
}
