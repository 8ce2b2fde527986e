import { extendView, Group, systemKeys, type Content, type ContentOption, type View } from "martlet/core";
import type { DateFormatLike, NumberFormatLike } from "../../format/format-value.js";
import { HStack } from "../../stacks/stacks.js";
import { Text, TextView, type TextContent } from "../../text/text.js";
import { contentOf, labelOf, parseArguments, type LabelOptions } from "../shared/arguments.js";
import { isAccessibilitySize } from "../../text/type-limit.js";
import { builtIn, control, styledBody } from "../shared/control.js";
import { labelsHiddenKey } from "../shared/environment.js";
import { titleAndSubtitles } from "../shared/label.js";
import { labelRow } from "../shared/label-row.js";
import { styleProtocol, withStyle, type Style, type StyleKey, type StyleProtocol } from "../shared/style.js";
import { TitledConfiguration, type Titled } from "./titled-content.js";

/** What a `LabeledContentStyle` is given. */
export type LabeledContentStyleConfiguration = TitledConfiguration;

/** A look for labeled content. */
export interface LabeledContentStyle extends Style<TitledConfiguration> {}

/** Makes a look for labeled content. */
export const LabeledContentStyle: StyleProtocol<TitledConfiguration, LabeledContentStyle> =
  /* @__PURE__ */ styleProtocol();

const styleKey: StyleKey<LabeledContentStyle> = { defaultValue: undefined };

const Row = /* @__PURE__ */ control<Titled>("LabeledRow", ({ label, content }, scope) => {
  // At these sizes a value that wraps is below its label.
  const alignment = isAccessibilitySize(scope.read(systemKeys.dynamicTypeSize)) ? "leading" : "trailing";
  return labelRow(scope, titleAndSubtitles(label), HStack(content).multilineTextAlignment(alignment));
});
const ROW = /* @__PURE__ */ builtIn<TitledConfiguration>(({ parts }) => Row(parts));
const CONTENT_ALONE = /* @__PURE__ */ builtIn<TitledConfiguration>(({ content }) => content);

const Labeled = /* @__PURE__ */ control<Titled>("LabeledContent", (props, scope) =>
  styledBody(scope, styleKey, scope.read(labelsHiddenKey) ? CONTENT_ALONE : ROW, new TitledConfiguration(props)),
);

/** Labelled arguments of `LabeledContent` that shows a value. */
export type LabeledValueOptions = LabelOptions &
  (
    | { readonly value: TextContent }
    | { readonly value: number; readonly format?: NumberFormatLike }
    | { readonly value: Date; readonly format: DateFormatLike }
  );

/** Text is grey, as a value is. Controls keep their own colours, which a foreground style would replace. */
function asValue(content: Content): Content {
  if (Array.isArray(content)) return content.map(asValue);
  return content instanceof TextView ? Group(content).foregroundStyle("secondary") : content;
}

/**
 * A label at the leading edge, and a value or a control at the other.
 *
 * ```ts
 * LabeledContent("Version", { value: "2.1" });
 * ```
 */
export function LabeledContent(title: TextContent, options: LabeledValueOptions | Required<ContentOption>): View;
export function LabeledContent(title: TextContent, ...content: Content[]): View;
/** Inside a style: the same content, in the next style out. */
export function LabeledContent(configuration: TitledConfiguration): View;
export function LabeledContent(options: LabelOptions & ContentOption, ...content: Content[]): View;
export function LabeledContent(...args: unknown[]): View {
  if (args[0] instanceof TitledConfiguration) return Labeled(args[0].parts);
  const parsed = parseArguments<{ value: number; format: NumberFormatLike } & ContentOption>(args);
  const { value, format } = parsed.options;
  const content = contentOf(parsed);
  const text = value != null && (format ? Text(value, { format }) : Text(value as unknown as string));
  const label = labelOf(parsed, content !== parsed.content && parsed.content);
  return Labeled({ label, content: asValue(text || content) });
}

declare module "martlet/core" {
  interface View {
    /** Sets the look of the labeled content inside. */
    labeledContentStyle(style: "automatic" | LabeledContentStyle): View;
  }
}

extendView({
  labeledContentStyle(style): View {
    return withStyle(this, styleKey, style, { automatic: undefined }, "labeled content style");
  },
});
