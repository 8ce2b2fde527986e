import { MartletError } from "./diagnostics.js";

/** The kind and name of what a decorator is on. Throws if the app was compiled with legacy decorators. */
export function decoratorContext(decorator: string, context: unknown): DecoratorContext {
  if (typeof context === "object" && context !== null && "kind" in context) return context as DecoratorContext;
  const place = typeof context === "string" ? ` on "${context}"` : "";
  throw new MartletError(
    "legacy-decorators",
    `@${decorator}${place} was compiled as a legacy decorator. Remove "experimentalDecorators" from tsconfig.json.`,
  );
}

/** Throws an error that names the field and the remedy, unless a standard decorator is on an instance's `accessor`. */
export function requireAccessor(decorator: string, context: unknown): void {
  const found = decoratorContext(decorator, context);
  if (found.kind === "accessor" && !found.static) return;
  const name = String(found.name);
  throw new MartletError(
    "decorator-needs-accessor",
    `@${decorator} is on "${name}", which is not an instance's accessor field. Write: @${decorator} accessor ${name}`,
  );
}
