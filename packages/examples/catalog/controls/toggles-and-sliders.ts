import { $, Component, Form, HStack, Section, Slider, State, Text, Toggle, view, type View } from "martlet";
import { FormPage } from "../pages.js";

export default view(
  class extends Component {
    @State accessor isOn = true;
    @State accessor isQuiet = false;
    @State accessor level = 40;

    get body(): View {
      const { isOn, isQuiet, level } = $(this);
      return Form(
        Section(
          "Switches",
          Toggle("Wi-Fi", { isOn, systemImage: "wifi" }),
          Toggle({ isOn: isQuiet }, Text("Quiet hours"), Text("Silences calls at night")).tint("indigo"),
          Toggle("Disabled", { isOn }).disabled(true),
        ),
        Section("Checkboxes", Toggle("Remember me", { isOn }), Toggle("Newsletter", { isOn: isQuiet })).toggleStyle(
          "checkbox",
        ),
        Section(
          "Buttons",
          HStack(Toggle("Flag", { isOn, systemImage: "flag" }), Toggle("Mute", { isOn: isQuiet })).toggleStyle(
            "button",
          ),
        ),
        Section(
          "Sliders",
          Slider({ value: level, in: [0, 100] }, Text("Level")),
          Slider({
            value: level,
            in: [0, 100],
            step: 10,
            label: Text("Level in tens"),
            minimumValueLabel: Text("0"),
            maximumValueLabel: Text("100"),
          }).tint("orange"),
          Slider({ value: level, in: [0, 100] }, Text("Disabled level")).disabled(true),
        ),
      ).modifier(FormPage);
    }
  },
);
