import { ValueType } from "../state/value-type.js";
import type { Content, LaterContent } from "./view.js";

/** Whether an argument is the object of labelled arguments, rather than content or an unlabelled value. */
export function isOptions(value: unknown): value is object {
  return typeof value === "object" && value !== null && !(value instanceof ValueType) && !Array.isArray(value);
}

const NO_OPTIONS = {};

/** Splits a builder's arguments into the leading object, which may be left out, and the rest. */
export function splitOptions<Options extends object, Rest = Content>(
  args: readonly unknown[],
): [options: Partial<Options>, rest: Rest[]] {
  return isOptions(args[0]) ? [args[0], args.slice(1) as Rest[]] : [NO_OPTIONS, args as Rest[]];
}

/** The label that Swift lets a builder's content take, in place of trailing. */
export interface ContentOption<Kind = LaterContent> {
  /** The content, for those who would rather label it. */
  readonly content?: Kind;
}

/** As `splitOptions`, for a builder whose content may trail or be labelled `content`. */
export function splitContent<Options extends object, Rest = Content>(
  args: readonly unknown[],
): [options: Partial<Options>, content: Rest[]] {
  const split = splitOptions<Options, Rest>(args);
  const { content } = split[0] as ContentOption<Rest>;
  if (content !== undefined) split[1].unshift(content);
  return split;
}

/** The views of a `content:` argument. A function is called at once, as Swift calls a builder that does not escape. */
export function builtNow(content: LaterContent): Content {
  return typeof content === "function" ? content() : content;
}

/** As `splitContent`, for a builder that needs its views at once. */
export function splitViews<Options extends object>(args: readonly unknown[]): [Partial<Options>, Content[]] {
  const split = splitOptions<Options>(args);
  const { content } = split[0] as ContentOption;
  if (content !== undefined) split[1].unshift(builtNow(content));
  return split;
}

/** A closure that may trail, or stand in an object under Swift's label for it. */
export type Closure<Label extends string, Kind> = Kind | { readonly [Name in Label]: Kind };

/** The closure of an argument that is either the closure itself or an object that holds it under `label`. */
export function closureOf<Label extends string, Kind>(argument: Closure<Label, Kind>, label: Label): Kind {
  return (isOptions(argument) ? (argument as Record<Label, Kind>)[label] : argument) as Kind;
}
