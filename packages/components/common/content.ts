import { Deferred, View, type Content, type LaterContent } from "martlet/core";

/** Views, with each function among them built when it is shown. */
export function builtLater(content: readonly LaterContent[]): Content[] {
  return content.map((part) => (typeof part === "function" ? Deferred(part) : part));
}

/** Builds arguments that are views, or functions from an item to views. */
export function contentFor(parts: readonly unknown[], item: unknown): Content {
  return parts.map((part) => (typeof part === "function" ? part(item) : part) as Content);
}

/** Whether content has any view in it. */
export function hasContent(content: Content): boolean {
  return Array.isArray(content) ? content.some(hasContent) : content instanceof View;
}
