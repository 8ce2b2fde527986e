import { $, Button, Component, Environment, Font, HStack, Image, Spacer, Text, TextField, view, VStack } from "martlet";
import type { Binding, DynamicTypeSize, View } from "martlet";
import type { ReminderViewModel } from "./row-model.js";

interface Inputs {
  reminder: ReminderViewModel;
  focus: Binding<string | undefined>;
  inspected: Binding<ReminderViewModel | undefined>;
}

export const ReminderRow = view(
  class extends Component<Inputs> {
    @Environment("dynamicTypeSize") accessor typeSize!: DynamicTypeSize;

    get body(): View {
      const { reminder, focus, inspected } = this.props;
      // The largest text needs the whole width, and more than one line.
      const isStacked = this.typeSize.startsWith("accessibility");
      const font = Font.system({ size: isStacked ? 32 : 22 });
      const circle = Button(
        { action: () => reminder.toggle() },
        Image({ systemName: reminder.isCompleted ? "largecircle.fill.circle" : "circle" })
          .font(font)
          .foregroundStyle(reminder.isCompleted ? "tint" : "systemGray2"),
      ).accessibilityLabel(`${reminder.isCompleted ? "Reopen" : "Complete"} ${reminder.title}`);
      const marks =
        reminder.marks !== "" &&
        Text(reminder.marks).foregroundStyle("tint").accessibilityLabel(`${reminder.priority} priority`);
      const title = TextField("Title", { text: $(reminder).title, axis: isStacked ? "vertical" : "horizontal" })
        .foregroundStyle(reminder.isCompleted ? "secondary" : "primary")
        .focused(focus, { equals: reminder.id })
        .onSubmit(() => (focus.wrappedValue = undefined));
      const details =
        reminder.title !== "" &&
        Button(
          { action: () => (inspected.wrappedValue = reminder) },
          Image({ systemName: "info.circle" }).font(font),
        ).accessibilityLabel(`Details of ${reminder.title}`);
      const row = isStacked
        ? VStack({ spacing: 4 }, title, HStack(circle, marks, Spacer(), details))
        : HStack({ spacing: 10 }, circle, marks, title, details);
      return row.buttonStyle("borderless");
    }
  },
);
