import { Font, HStack, Text, view, VStack, type TextStyle } from "martlet";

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

export default view(() =>
  VStack(
    { alignment: "leading", spacing: 20 },
    VStack(
      { alignment: "leading", spacing: 2 },
      styles.map((style) => Text(style).font(style)),
    ),
    HStack(
      { spacing: 12 },
      (["ultraLight", "light", "medium", "bold", "black"] as const).map((weight) => Text(weight).fontWeight(weight)),
    ),
    HStack(
      { spacing: 12 },
      (["default", "rounded", "serif", "monospaced"] as const).map((design) => Text(design).fontDesign(design)),
    ),
    HStack(
      { spacing: 12 },
      (["compressed", "condensed", "expanded"] as const).map((width) => Text(width).fontWidth(width)),
    ),
    HStack(
      { spacing: 12 },
      Text("Italic").italic(),
      Text("Small Caps").font(Font.body.smallCaps()),
      Text("11:08:41").monospacedDigit(),
    ),
  ).padding(),
);
