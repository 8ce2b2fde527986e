import { $, Color, ColorPicker, Component, DatePicker, State, Stepper, VStack, view, type View } from "martlet";

export default view(
  class extends Component {
    @State accessor date = new Date(2026, 2, 9, 9, 41);
    @State accessor colour: Color = Color.orange;
    @State accessor guests = 2;

    get body(): View {
      const selection = $(this).date;
      return VStack(
        { spacing: 8 },
        Stepper(`Guests: ${this.guests}`, { value: $(this).guests, in: [1, 8] }),
        ColorPicker("Colour", { selection: $(this).colour }),
        DatePicker("Starts", { selection }),
        DatePicker("Day", { selection, displayedComponents: "date" }),
        DatePicker("Calendar", { selection, in: [new Date(2026, 2, 4), undefined] }).datePickerStyle("graphical"),
        DatePicker("Wheels", { selection, displayedComponents: "date" })
          .datePickerStyle("wheel")
          .frame({ height: 130 }),
      )
        .padding()
        .frame({ maxWidth: 420 });
    }
  },
);
