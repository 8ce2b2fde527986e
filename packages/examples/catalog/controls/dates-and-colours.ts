import { $, Color, ColorPicker, Component, DatePicker, Form, Section, State, Stepper, view, type View } from "martlet";
import { FormPage } from "../pages.js";

export default view(
  class extends Component {
    @State accessor date = new Date(2026, 2, 9, 9, 41);
    @State accessor colour: Color = Color.orange;
    @State accessor guests = 2;

    get body(): View {
      const selection = $(this).date;
      return Form(
        Section(
          Stepper(`Guests: ${this.guests}`, { value: $(this).guests, in: [1, 8] }),
          ColorPicker("Colour", { selection: $(this).colour }),
          DatePicker("Starts", { selection }),
          DatePicker("Day", { selection, displayedComponents: "date" }),
        ),
        Section(
          "Graphical",
          DatePicker("Calendar", { selection, in: [new Date(2026, 2, 4), undefined] }).datePickerStyle("graphical"),
        ),
        Section("Wheel", DatePicker("Wheels", { selection, displayedComponents: "date" }).datePickerStyle("wheel")),
      ).modifier(FormPage);
    }
  },
);
