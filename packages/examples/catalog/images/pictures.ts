import { Circle, HStack, Image, view, VStack } from "martlet";
import { captioned } from "../captioned.js";
import { Page } from "../pages.js";

const lake = new URL("./lake.svg", import.meta.url);
const spark = new URL("./spark.svg", import.meta.url);
const tile = { width: 84, height: 84 };

export default view(() =>
  VStack(
    { spacing: 24 },
    captioned(
      "At its own size",
      Image(lake, { label: "A lake at dusk", size: { width: 240, height: 160 } }).cornerRadius(12),
    ),
    HStack(
      { spacing: 16 },
      captioned("Stretched", Image(lake).resizable().frame(tile)),
      captioned("To fit", Image(lake).resizable().scaledToFit().frame(tile)),
      captioned("To fill", Image(lake).resizable().scaledToFill().frame(tile).clipShape(Circle())),
    ),
    HStack(
      { spacing: 16 },
      captioned("Original", Image(spark).resizable().frame(tile)),
      captioned("Template", Image(spark).resizable().renderingMode("template").foregroundStyle("purple").frame(tile)),
      captioned("Tiled", Image(spark).resizable({ resizingMode: "tile" }).frame(tile)),
    ),
  ).modifier(Page),
);
