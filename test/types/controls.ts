import { $, Binding, Button, ButtonStyle, Component, DatePicker, FormatStyle, Menu, Picker } from "martlet";
import { PrimitiveButtonStyle, Slider, State, Stepper, Text, TextField, Toggle, ToggleStyle } from "martlet";
import type { ButtonStyleConfiguration, View } from "martlet";

class Pill extends ButtonStyle {
  makeBody({ label, isPressed }: ButtonStyleConfiguration): View {
    return label.opacity(isPressed ? 0.5 : 1);
  }
}

export class Accepted extends Component {
  @State accessor count = 0;
  @State accessor price: number | undefined = undefined;
  @State accessor size: "s" | "l" = "s";

  get body(): View[] {
    return [
      Button("A", () => this.count++).buttonStyle(new Pill()),
      Button("A", () => {}).buttonStyle({ makeBody: ({ label, isPressed }) => label.opacity(isPressed ? 0.5 : 1) }),
      Button("A", () => {}).buttonStyle(PrimitiveButtonStyle(({ label, trigger }) => label.onTapGesture(trigger))),
      Toggle("A", { isOn: Binding.constant(true) }).toggleStyle(ToggleStyle((it) => Toggle({ isOn: $(it).isOn }))),
      TextField("A", { value: $(this).count, format: "number" }),
      TextField("A", { value: $(this).price, format: FormatStyle.currency({ code: "EUR" }) }),
      Picker("A", { selection: $(this).size }, Text("S").tag("s")),
      Stepper("A", { value: $(this).count, in: [0, 9] }),
      Menu({ label: Text("A") }, () => Button("B", () => {})),
    ];
  }
}

// @ts-expect-error A button needs an action.
Button("A", { role: "cancel" });
// @ts-expect-error No such role.
Button("A", { role: "danger" }, () => {});
// @ts-expect-error No such style.
Text("A").buttonStyle("bordred");
// @ts-expect-error A value where a binding is due.
Toggle("A", { isOn: true });
// @ts-expect-error A binding of the wrong type.
Slider({ value: Binding.constant("1") });
// @ts-expect-error A number needs value and format.
TextField("A", { text: Binding.constant(1) });
// @ts-expect-error A string is no date.
DatePicker("A", { selection: Binding.constant("2026-01-01") });
// @ts-expect-error No such keyboard.
Text("A").keyboardType("numeric");
