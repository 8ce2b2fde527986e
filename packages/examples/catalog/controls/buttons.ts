import { Button, ButtonBorderShape, ButtonStyle, Component, Form, HStack, Section, State, Text, view } from "martlet";
import { ViewThatFits, VStack, type ButtonStyleName, type View } from "martlet";
import { FormPage } from "../pages.js";

const Squash = ButtonStyle(({ label, isPressed }) =>
  label
    .bold()
    .padding(12)
    .background("secondarySystemFill", { in: "capsule" })
    .scaleEffect(isPressed ? 0.9 : 1),
);

const row = (...buttons: View[]): View =>
  ViewThatFits(HStack({ spacing: 12 }, buttons), VStack(buttons)).frame({ maxWidth: Infinity });

export default view(
  class extends Component {
    @State accessor taps = 0;

    get body(): View {
      const action = (): number => this.taps++;
      const kinds = (style: ButtonStyleName): View =>
        Section(
          style,
          row(
            Button("Save", action),
            Button("Delete", { role: "destructive" }, action),
            Button("Disabled", action).disabled(true),
          ).buttonStyle(style),
        );
      return Form(
        Section(Text(`Taps: ${this.taps}`).font("headline")),
        kinds("borderless"),
        kinds("plain"),
        kinds("bordered"),
        kinds("borderedProminent"),
        kinds("glass"),
        Section(
          "Sizes",
          row(
            Button("Mini", action).controlSize("mini"),
            Button("Small", action).controlSize("small"),
            Button("Regular", action),
            Button("Large", action).controlSize("large"),
          )
            .buttonStyle("bordered")
            .tint("purple"),
        ),
        Section(
          "Shapes",
          row(
            Button("Share", { systemImage: "square.and.arrow.up" }, action).buttonBorderShape("roundedRectangle"),
            Button("Square", action).buttonBorderShape(ButtonBorderShape.roundedRectangle({ radius: 2 })),
            Button("Add", { systemImage: "plus" }, action).labelStyle("iconOnly").buttonBorderShape("circle"),
          ).buttonStyle("borderedProminent"),
        ),
        Section("ButtonStyle", row(Button("Your own style", action).buttonStyle(Squash))),
      )
        .listSectionSpacing("compact")
        .modifier(FormPage);
    }
  },
);
