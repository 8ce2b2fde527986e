import { Button, ButtonBorderShape, ButtonStyle, Component, HStack, Image, State, Text, VStack, view } from "martlet";
import type { View } from "martlet";

const Squash = ButtonStyle(({ label, isPressed }) =>
  label
    .bold()
    .padding(12)
    .background("secondarySystemFill", { in: "capsule" })
    .scaleEffect(isPressed ? 0.9 : 1),
);

export default view(
  class extends Component {
    @State accessor taps = 0;

    get body(): View {
      const action = (): number => this.taps++;
      const kinds = (): View =>
        HStack(
          { spacing: 16 },
          Button("Save", action),
          Button("Delete", { role: "destructive" }, action),
          Button("Disabled", action).disabled(true),
        );
      return VStack(
        { spacing: 16 },
        Text(`Taps: ${this.taps}`).font("headline"),
        kinds(),
        kinds().buttonStyle("plain"),
        kinds().buttonStyle("bordered"),
        kinds().buttonStyle("borderedProminent"),
        kinds().buttonStyle("glass"),
        HStack(
          Button("Mini", action).controlSize("mini"),
          Button("Small", action).controlSize("small"),
          Button("Regular", action),
          Button("Large", action).controlSize("large"),
        )
          .buttonStyle("bordered")
          .tint("purple"),
        HStack(
          Button("Share", { systemImage: "square.and.arrow.up" }, action).buttonBorderShape("roundedRectangle"),
          Button("Square", action).buttonBorderShape(ButtonBorderShape.roundedRectangle({ radius: 2 })),
          Button({ action }, Image({ systemName: "plus" })).buttonBorderShape("circle"),
        ).buttonStyle("borderedProminent"),
        Button("Your own style", action).buttonStyle(Squash),
      ).padding();
    }
  },
);
