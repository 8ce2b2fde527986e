import { builtNow, isOptions, isSingle, View, type Content, type ContentOption } from "martlet/core";
import { hasContent } from "../../common/content.js";
import { systemImage } from "../../images/system-image.js";
import { HStack } from "../../stacks/stacks.js";
import { labelView } from "../../text/label-layout.js";
import { isTextContent, Text, type TextContent } from "../../text/text.js";

/** The labelled arguments that say what a control is called. */
export interface LabelOptions {
  /** A symbol to show beside the title. */
  readonly systemImage?: string;
  /** The label as views, in place of a title. */
  readonly label?: Content;
}

/** A control's arguments, sorted out. */
export interface Arguments<Options> {
  readonly title: TextContent | undefined;
  readonly options: Partial<Options & LabelOptions>;
  /** The views that follow the labelled arguments. */
  readonly content: Content[];
  /** The function at the end, if there is one. */
  readonly trailing: ((...args: never[]) => unknown) | undefined;
}

const NO_OPTIONS = {};

/** Sorts out `(title?, options?, ...views, function?)`. */
export function parseArguments<Options>(args: readonly unknown[]): Arguments<Options> {
  let at = 0;
  const title = isTextContent(args[0]) ? (args[at++] as TextContent) : undefined;
  const options = (isOptions(args[at]) ? args[at++] : NO_OPTIONS) as Arguments<Options>["options"];
  const last = args.at(-1);
  const trailing = typeof last === "function" ? (last as () => unknown) : undefined;
  return { title, options, content: args.slice(at, trailing && -1) as Content[], trailing };
}

/** The label that a title, a symbol or `label:` describes; failing those, `fallback`. */
export function labelOf({ title, options }: Arguments<object>, fallback?: Content): Content {
  if (title === undefined) return options.label ?? fallback;
  if (options.systemImage !== undefined) return labelView(Text(title), systemImage(options.systemImage, ""));
  return title === "" ? undefined : Text(title);
}

/** The views of a container that takes them after its arguments or as `content:`. */
export function contentOf({ options, content }: Arguments<ContentOption>): Content {
  return builtNow(options.content) ?? content;
}

/** Any content as exactly one box: several views stand in a row. */
export function asRow(content: Content): View {
  const only: unknown = Array.isArray(content) && content.length === 1 ? content[0] : content;
  return only instanceof View && isSingle(only) ? only : HStack(content);
}

/** As {@link asRow}, but nothing for content that has no view in it. */
export function rowIfAny(content: Content): View | undefined {
  return hasContent(content) ? asRow(content) : undefined;
}
