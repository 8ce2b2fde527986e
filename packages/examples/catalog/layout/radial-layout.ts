import { $, AnyLayout, Circle, Component, ForEach, HStackLayout, Layout, range, State, Text, Toggle } from "martlet";
import { view, VStack, type View } from "martlet";
import { Page } from "../pages.js";

const Radial = Layout({
  sizeThatFits: ({ proposal }) => ({ width: proposal.width ?? 200, height: proposal.height ?? 200 }),
  placeSubviews({ in: { x, y, width, height }, subviews }) {
    const radius = Math.min(width, height) / 2 - 20;
    subviews.forEach((subview, index) => {
      const angle = (2 * Math.PI * index) / subviews.length;
      const at = { x: x + width / 2 + radius * Math.sin(angle), y: y + height / 2 - radius * Math.cos(angle) };
      subview.place({ at, anchor: "center" });
    });
  },
});

export default view(
  class extends Component {
    @State accessor isRadial = true;

    get body(): View {
      const layout = AnyLayout(this.isRadial ? Radial : HStackLayout({ spacing: 4 }));
      return VStack(
        { spacing: 24 },
        layout(
          ForEach(range(1, 9), (number) =>
            Text(`${number}`)
              .bold()
              .foregroundStyle("white")
              .frame({ width: 32, height: 32 })
              .background(Circle().fill("indigo")),
          ),
        )
          .frame({ height: 240 })
          .animation("bouncy", { value: this.isRadial }),
        Toggle("Radial", { isOn: $(this).isRadial })
          .padding(12)
          .background("secondarySystemBackground")
          .cornerRadius(10),
      )
        .frame({ maxWidth: 320 })
        .dynamicTypeSize([undefined, "xxxLarge"])
        .modifier(Page);
    }
  },
);
