import { ForEach, LazyHStack, RoundedRectangle, ScrollView, view } from "martlet";

export default view(() =>
  ScrollView(
    "horizontal",
    LazyHStack(
      { spacing: 12 },
      ForEach(["red", "orange", "green", "teal", "indigo"] as const, (color) =>
        RoundedRectangle({ cornerRadius: 20 }).fill(color).containerRelativeFrame("horizontal"),
      ),
    ).scrollTargetLayout(),
  )
    .contentMargins("horizontal", 32)
    .scrollTargetBehavior("viewAligned")
    .frame({ height: 220 }),
);
