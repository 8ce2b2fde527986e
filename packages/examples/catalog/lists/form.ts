import { $, Button, Component, Form, LabeledContent, Picker, Section, State, Stepper, Text, TextField } from "martlet";
import { Toggle, view, type View } from "martlet";

export default view(
  class extends Component {
    @State accessor order = { name: "", size: "Small", cups: 1, isIced: false };

    get body(): View {
      const { order } = $(this);
      return Form(
        Section("Customer", TextField("Name", { text: order.name })),
        Section(
          "Coffee",
          Picker(
            "Size",
            { selection: order.size },
            ["Small", "Large"].map((size) => Text(size).tag(size)),
          ),
          Stepper(`Cups: ${this.order.cups}`, { value: order.cups, in: [1, 9] }),
          Toggle("Iced", { isOn: order.isIced }),
          LabeledContent("Total", { value: `€${this.order.cups * 3}` }),
        ),
        Button("Clear Name", () => (this.order.name = "")).disabled(!this.order.name),
      );
    }
  },
);
