import { Font, HStack, Text, view, ViewThatFits, VStack, type Content, type TextStyle, type View } from "martlet";
import { Page } from "../pages.js";

const styles: TextStyle[] = [
  "largeTitle",
  "title",
  "title2",
  "title3",
  "headline",
  "body",
  "callout",
  "subheadline",
  "footnote",
  "caption",
  "caption2",
];

/** Side by side where they fit. */
const row = (...samples: Content[]): View =>
  ViewThatFits({ in: "horizontal" }, HStack({ spacing: 12 }, samples), VStack({ alignment: "leading" }, samples));

export default view(() =>
  VStack(
    { alignment: "leading", spacing: 20 },
    VStack(
      { alignment: "leading", spacing: 2 },
      styles.map((style) => Text(style).font(style)),
    ),
    row((["ultraLight", "light", "medium", "bold", "black"] as const).map((weight) => Text(weight).fontWeight(weight))),
    row((["default", "rounded", "serif", "monospaced"] as const).map((design) => Text(design).fontDesign(design))),
    row((["compressed", "condensed", "expanded"] as const).map((width) => Text(width).fontWidth(width))),
    row(Text("Italic").italic(), Text("Small Caps").font(Font.body.smallCaps()), Text("11:08:41").monospacedDigit()),
  ).modifier(Page),
);
