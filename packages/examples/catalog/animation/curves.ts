import { Animation, Button, Circle, Component, ForEach, State, Text, view, VStack, type View } from "martlet";
import { Page } from "../pages.js";

const names = ["linear", "easeIn", "easeOut", "easeInOut", "smooth", "snappy", "bouncy"] as const;

export default view(
  class extends Component {
    @State accessor isAcross = false;

    get body(): View {
      return VStack(
        { alignment: "leading", spacing: 12 },
        ForEach(names, (name) =>
          VStack(
            { alignment: "leading", spacing: 4 },
            Text(name).font("footnote").foregroundStyle("secondary"),
            Circle()
              .fill("tint")
              .frame({ width: 28, height: 28 })
              .frame({ maxWidth: Infinity, alignment: this.isAcross ? "trailing" : "leading" })
              .background("quaternarySystemFill", { in: "capsule" })
              .animation(Animation[name]({ duration: 1 }), { value: this.isAcross }),
          ),
        ),
        Button("Race", () => (this.isAcross = !this.isAcross)).buttonStyle("borderedProminent"),
      )
        .frame({ maxWidth: 360 })
        .modifier(Page);
    }
  },
);
