import { $, Color, Divider, FormatStyle, HStack, LinearGradient, RoundedRectangle, ScrollView, Spacer } from "martlet";
import { Text, Toggle, view, ViewThatFits, VStack } from "martlet";
import type { Item } from "./model.js";

const Header = view(({ item }: { item: Item }) => {
  const priority = Text("Priority: ").plus(Text(item.priority).bold()).font("title3");
  const due = Text(item.due, { format: FormatStyle.dateTime.weekday().month().day() }).font("subheadline");
  const shade = LinearGradient({ colors: ["clear", Color.black.opacity(0.55)], startPoint: "top", endPoint: "bottom" });
  return VStack(
    { alignment: "leading", spacing: 6 },
    Text(item.title).font("largeTitle").bold().accessibilityHeading("h1"),
    ViewThatFits(
      { in: "horizontal" },
      HStack({ alignment: "firstTextBaseline" }, priority, Spacer(), due),
      VStack({ alignment: "leading" }, priority, due),
    ),
  )
    .foregroundStyle("white")
    .padding({ top: 64, leading: 20, bottom: 16, trailing: 20 })
    .frame({ maxWidth: Infinity, minHeight: 210, alignment: "bottomLeading" })
    .background(Color(item.color).overlay(shade))
    .accessibilityIdentifier("header");
});

export const ItemDetail = view(({ item }: { item: Item }) =>
  ScrollView(
    VStack(
      { spacing: 0 },
      Header({ item }),
      VStack(
        { alignment: "leading", spacing: 12 },
        Text(item.notes),
        Divider(),
        Toggle("Completed", { isOn: $(item).isDone }).tint(item.color),
      )
        .padding()
        .background("secondarySystemGroupedBackground", { in: RoundedRectangle({ cornerRadius: 10 }) })
        .padding(20),
    ),
  )
    .ignoresSafeArea({ edges: "top" })
    .background("systemGroupedBackground")
    .toolbarBackground(item.color)
    .toolbarColorScheme("dark"),
);
