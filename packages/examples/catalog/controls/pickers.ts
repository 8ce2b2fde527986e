import { $, Component, ForEach, Form, Picker, Section, State, Text, view, type PickerStyle, type View } from "martlet";
import { FormPage } from "../pages.js";

const FLAVOURS = ["Vanilla", "Chocolate", "Mango"];

export default view(
  class extends Component {
    @State accessor flavour = "Chocolate";

    get body(): View {
      const picker = (style: PickerStyle, title: string): View =>
        Picker(
          title,
          { selection: $(this).flavour },
          ForEach(FLAVOURS, (flavour) => Text(flavour)),
        ).pickerStyle(style);
      return Form(
        Section(picker("menu", "Menu")),
        Section("Segmented", picker("segmented", "Segmented")),
        Section("Inline", picker("inline", "Inline").labelsHidden()),
        Section("Radio group", picker("radioGroup", "Radio group").labelsHidden()),
        Section("Wheel", picker("wheel", "Wheel").frame({ height: 160 })),
      ).modifier(FormPage);
    }
  },
);
