import { $, Component, ForEach, HStack, Picker, State, Text, VStack, view, type PickerStyle, type View } from "martlet";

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
      return VStack(
        { spacing: 20 },
        picker("menu", "Menu"),
        picker("segmented", "Segmented"),
        HStack({ alignment: "top", spacing: 32 }, picker("radioGroup", "Radio group"), picker("inline", "Inline")),
        picker("wheel", "Wheel").frame({ height: 160 }),
      )
        .padding()
        .frame({ maxWidth: 420 });
    }
  },
);
