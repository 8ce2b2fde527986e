import { Circle, Color, HStack, RoundedRectangle, Text, view, VStack, type ColorName } from "martlet";
import { Page } from "../pages.js";

const hues: ColorName[][] = [
  ["red", "orange", "yellow", "green"],
  ["mint", "teal", "cyan", "blue"],
  ["indigo", "purple", "pink", "brown"],
];

const swatch = (name: ColorName) =>
  VStack(
    { spacing: 6 },
    RoundedRectangle({ cornerRadius: 14 }).fill(Color(name).gradient).frame({ height: 56 }),
    Text(name).font("caption").foregroundStyle(name),
  );

const levels = () =>
  HStack(
    (["primary", "secondary", "tertiary", "quaternary"] as const).map((level) =>
      VStack({ spacing: 6 }, Circle().frame({ height: 32 }), Text(level).font("caption"))
        .foregroundStyle(level)
        .frame({ maxWidth: Infinity }),
    ),
  );

export default view(() =>
  VStack(
    { spacing: 20 },
    hues.map((row) => HStack({ spacing: 12 }, row.map(swatch))),
    levels(),
    levels().foregroundStyle("indigo"),
  )
    .frame({ maxWidth: 420 })
    .dynamicTypeSize([undefined, "large"])
    .modifier(Page),
);
