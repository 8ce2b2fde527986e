import { $, Color, Component, ForEach, Layout, Slider, State, Text, view, VStack, type LayoutSubview } from "martlet";
import type { Rect, View } from "martlet";
import { Page } from "../pages.js";

const GAP = 8;

/** Each view's frame when they are set in lines, like words. */
function flow(subviews: readonly LayoutSubview[], width = Infinity): Rect[] {
  let [x, y, bottom] = [0, 0, 0];
  return subviews.map((subview) => {
    const size = subview.sizeThatFits("unspecified");
    if (x > 0 && x + size.width > width) [x, y] = [0, bottom + GAP];
    const frame = { x, y, ...size };
    x += size.width + GAP;
    bottom = Math.max(bottom, y + size.height);
    return frame;
  });
}

const Flow = Layout({
  sizeThatFits({ proposal, subviews }) {
    const frames = flow(subviews, proposal.width);
    return {
      width: Math.max(0, ...frames.map(({ x, width }) => x + width)),
      height: Math.max(0, ...frames.map(({ y, height }) => y + height)),
    };
  },
  placeSubviews({ in: bounds, proposal, subviews }) {
    flow(subviews, proposal.width).forEach(({ x, y }, index) => {
      subviews[index].place({ at: { x: bounds.x + x, y: bounds.y + y } });
    });
  },
});

const BIRDS = ["Swift", "Swallow", "House martin", "Kestrel", "Wren", "Oystercatcher", "Robin", "Great crested grebe"];

const chip = (bird: string): View =>
  Text(bird)
    .foregroundStyle("tint")
    .padding("horizontal", 12)
    .padding("vertical", 6)
    .background(Color.blue.opacity(0.12), { in: "capsule" });

export default view(
  class extends Component {
    @State accessor width = 320;

    get body(): View {
      return VStack(
        { spacing: 24 },
        Flow(ForEach(BIRDS, chip)).frame({ maxWidth: this.width, minHeight: 200, alignment: "topLeading" }),
        Slider(
          { value: $(this).width, in: [200, 480], minimumValueLabel: Text("Narrow"), maximumValueLabel: Text("Wide") },
          Text("Width"),
        ).frame({ maxWidth: 320 }),
      )
        .dynamicTypeSize([undefined, "xxxLarge"])
        .modifier(Page);
    }
  },
);
