import { $, Component, Divider, HStack, Slider, Spacer, State, Text, view, ViewThatFits, VStack } from "martlet";
import type { View } from "martlet";
import { Page } from "../pages.js";

const Sample = view(({ title, content }: { title: string; content: View }) =>
  VStack(
    { alignment: "leading", spacing: 6 },
    Text(title).font("caption").foregroundStyle("secondary"),
    content.padding(12).frame({ maxWidth: Infinity }).background("secondarySystemBackground").cornerRadius(10),
  ),
);

export default view(
  class extends Component {
    @State accessor width = 280;

    get body(): View {
      const legs = [Text("Depart 09:40"), Text("Change at York"), Text("Arrive 13:05")];
      return VStack(
        { spacing: 20 },
        VStack(
          { spacing: 16 },
          Sample({
            title: "Spacer and Divider",
            content: HStack(Text("Total"), Spacer(), Divider(), Text("£42").bold()).fixedSize({
              horizontal: false,
              vertical: true,
            }),
          }),
          Sample({
            title: "Layout priority",
            content: HStack(Text("This gives way"), Text("This is kept whole").layoutPriority(1)).lineLimit(1),
          }),
          Sample({
            title: "Text baselines",
            content: HStack({ alignment: "firstTextBaseline" }, Text("21").font("largeTitle"), Text("degrees")),
          }),
          Sample({ title: "ViewThatFits", content: ViewThatFits(HStack(legs), VStack(legs)).font("footnote") }),
        ).frame({ maxWidth: this.width }),
        Slider({ value: $(this).width, in: [200, 400] })
          .accessibilityLabel("Width")
          .frame({ maxWidth: 280 }),
      )
        .dynamicTypeSize([undefined, "xxxLarge"])
        .modifier(Page);
    }
  },
);
