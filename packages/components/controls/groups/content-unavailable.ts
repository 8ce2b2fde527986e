import { Group, type Content, type View, callablePreset, view } from "martlet/core";
import { VStack } from "../../stacks/stacks.js";
import { Font } from "../../text/font.js";
import { labelStyleKey, LabelStyleSetting, type CustomLabelStyle } from "../../text/label-layout.js";
import { isTextContent, Text, type TextContent } from "../../text/text.js";
import { labelOf, parseArguments, type LabelOptions } from "../shared/arguments.js";

/** Labelled arguments of `ContentUnavailableView`. */
export interface ContentUnavailableOptions extends LabelOptions {
  /** Says more, under the title. */
  readonly description?: Exclude<Content, ""> | TextContent;
  /** Buttons that lead out of the situation. */
  readonly actions?: Content;
}

/** It does not scroll, so its text grows no further than this: about twice the usual size. */
const LARGEST_TYPE = "accessibility2";

const ICON_ABOVE: CustomLabelStyle = {
  makeBody: ({ title, icon }) =>
    VStack({ spacing: 16 }, icon.font(Font.system({ size: 48 })).foregroundStyle("secondary"), title),
};

function unavailable(title: TextContent, options?: ContentUnavailableOptions): View;
function unavailable(options: ContentUnavailableOptions, ...label: Content[]): View;
function unavailable(...label: Content[]): View;
function unavailable(...args: unknown[]): View {
  const parsed = parseArguments<ContentUnavailableOptions>(args);
  const { description, actions } = parsed.options;
  return VStack(
    { spacing: 4 },
    Group(labelOf(parsed, parsed.content))
      .font(Font.title2.bold())
      .layoutPriority(1)
      .environment(labelStyleKey, new LabelStyleSetting(ICON_ABOVE, undefined)),
    Group(isTextContent(description) ? Text(description) : description)
      .font("subheadline")
      .foregroundStyle("secondary")
      .minimumScaleFactor(0.5),
    !!actions && VStack({ spacing: 12 }, actions).padding("top", 16),
  )
    .multilineTextAlignment("center")
    .dynamicTypeSize([undefined, LARGEST_TYPE])
    .padding(32)
    .frame({ maxWidth: Infinity, maxHeight: Infinity });
}

function noResults({ text }: { readonly text: string }): View {
  return unavailable(text ? `No Results for “${text}”` : "No Results", {
    systemImage: "magnifyingglass",
    description: "Check the spelling or try a new search.",
  });
}

const NoResults = /* @__PURE__ */ view(noResults);

// A view as it stands, and a function of the text, as in Swift.
const search = /* @__PURE__ */ callablePreset((options?: { readonly text: string }) =>
  NoResults(options ?? { text: "" }),
);

/**
 * Says why there is nothing to show, in the middle of all the room that it is offered.
 * `ContentUnavailableView.search({ text })` says that a search found nothing.
 *
 * ```ts
 * ContentUnavailableView("No Mail", { systemImage: "tray", description: Text("New mail appears here.") });
 * ```
 */
export const ContentUnavailableView = /* @__PURE__ */ Object.assign(unavailable, { search });
