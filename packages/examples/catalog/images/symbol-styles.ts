import { HStack, Image, LinearGradient, Text, view, VStack, type Content, type View } from "martlet";
import { captioned } from "../captioned.js";
import { Page } from "../pages.js";

const symbols = (...names: string[]): View[] => names.map((systemName) => Image({ systemName }));
const layered = symbols(
  "cloud.sun.rain.fill",
  "plus.circle.fill",
  "folder.badge.minus",
  "mic.slash.fill",
  "7.square.fill",
);

const row = (title: string, ...content: Content[]): View =>
  captioned(title, HStack({ alignment: "firstTextBaseline", spacing: 14 }, ...content));

const favourite = (font: "footnote" | "body" | "largeTitle"): View =>
  HStack({ alignment: "firstTextBaseline", spacing: 4 }, symbols("star"), Text("Star")).font(font);

export default view(() =>
  VStack(
    { spacing: 20 },
    row("Sized by the font", favourite("footnote"), favourite("body"), favourite("largeTitle")),
    row(
      "Weights",
      (["regular", "semibold", "black"] as const).map((weight) =>
        HStack(symbols("checkmark", "gearshape")).fontWeight(weight),
      ),
    ),
    row(
      "Scales",
      (["small", "medium", "large"] as const).map((scale) => Image({ systemName: "paperplane" }).imageScale(scale)),
    ),
    row(
      "Variants",
      (["none", "fill", "slash", "circle", ["square", "fill"]] as const).map((variant) =>
        Image({ systemName: "bell" }).symbolVariant(variant),
      ),
    ),
    row("Hierarchical", HStack({ spacing: 14 }, layered).symbolRenderingMode("hierarchical").foregroundStyle("blue")),
    row("Palette", HStack({ spacing: 14 }, layered).foregroundStyle("indigo", "mint", "orange")),
    row("Multicolour", layered).symbolRenderingMode("multicolor"),
    row(
      "Gradient",
      HStack({ spacing: 14 }, layered).foregroundStyle(
        LinearGradient({ colors: ["pink", "orange"], startPoint: "top", endPoint: "bottom" }),
      ),
    ),
  )
    .font("title")
    .dynamicTypeSize([undefined, "xLarge"])
    .modifier(Page),
);
