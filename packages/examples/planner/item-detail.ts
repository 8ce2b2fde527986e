import { $, Color, FormatStyle, HStack, LinearGradient, Spacer, Text, Toggle, view, VStack } from "martlet";
import type { Item } from "./model.js";

const Header = view(({ item }: { item: Item }) =>
  Color(item.color)
    .overlay(LinearGradient({ colors: ["clear", Color.black.opacity(0.55)], startPoint: "top", endPoint: "bottom" }))
    .frame({ height: 210 })
    .overlay(
      { alignment: "bottomLeading" },
      VStack(
        { alignment: "leading", spacing: 6 },
        Text(item.title).font("largeTitle").bold().accessibilityAddTraits("isHeader"),
        HStack(
          { alignment: "firstTextBaseline" },
          Text("Priority: ").plus(Text(item.priority).bold()).font("title3"),
          Spacer(),
          Text(item.due, { format: FormatStyle.dateTime.weekday().month().day() }).font("subheadline"),
        ),
      )
        .dynamicTypeSize([undefined, "xxLarge"])
        .foregroundStyle("white")
        .padding(),
    )
    .accessibilityIdentifier("header"),
);

export const ItemDetail = view(({ item }: { item: Item }) =>
  VStack(
    { alignment: "leading", spacing: 0 },
    Header({ item }),
    VStack(
      { alignment: "leading", spacing: 20 },
      Text(item.notes),
      Toggle("Completed", { isOn: $(item).isDone }).tint(item.color),
    )
      .dynamicTypeSize([undefined, "accessibility1"])
      .padding(),
    Spacer(),
  )
    .ignoresSafeArea({ edges: "top" })
    .toolbarColorScheme("dark"),
);
