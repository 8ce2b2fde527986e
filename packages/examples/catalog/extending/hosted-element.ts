import { $, Component, ElementRepresentable, Slider, State, Text, view, VStack, type View } from "martlet";
import { Page } from "../pages.js";

export default view(
  class extends Component {
    @State accessor level = 0.6;

    get body(): View {
      return VStack(
        { spacing: 16 },
        Text("The browser’s own <meter>, as a view").font("headline"),
        ElementRepresentable({
          make: () => Object.assign(document.createElement("meter"), { low: 0.25, optimum: 1, ariaLabel: "Charge" }),
          update: (meter) => (meter.value = this.level),
        }).frame({ height: 28 }),
        Slider({ value: $(this).level }).accessibilityLabel("Set the charge"),
      )
        .frame({ maxWidth: 320 })
        .modifier(Page);
    }
  },
);
