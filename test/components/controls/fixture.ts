import {
  $,
  ColorPicker,
  Color,
  DatePicker,
  observable,
  Picker,
  SecureField,
  Slider,
  Stepper,
  Text,
  TextField,
} from "martlet";
import { Toggle, view, VStack } from "martlet";

const state = observable({
  name: "",
  secret: "",
  isOn: false,
  level: 0,
  count: 0,
  size: "s",
  side: "l",
  date: new Date(2026, 0, 1, 9),
  color: Color.red,
});
const bound = $(state);

export default view(() =>
  VStack(
    TextField("Name", { text: bound.name }),
    SecureField("Secret", { text: bound.secret }),
    Toggle("Unnamed", { isOn: bound.isOn }).labelsHidden().accessibilityLabel("Alerts"),
    Slider({ value: bound.level }).accessibilityLabel("Level"),
    Stepper("Count", { value: bound.count }),
    Picker("Size", { selection: bound.size }, Text("Small").tag("s"), Text("Big").tag("b")),
    Picker("Side", { selection: bound.side }, Text("Left").tag("l"), Text("Right").tag("r")).pickerStyle("segmented"),
    DatePicker("Due", { selection: bound.date }),
    ColorPicker("Ink", { selection: bound.color }),
    Text(
      [
        state.name,
        state.secret,
        state.isOn,
        state.level,
        state.count,
        state.size,
        state.side,
        state.date.toString().slice(4, 21),
      ].join(),
    ).accessibilityIdentifier("state"),
  ),
);
