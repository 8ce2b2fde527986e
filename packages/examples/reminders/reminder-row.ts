import { $, Button, Font, HStack, Image, Text, TextField, view, type Binding } from "martlet";
import type { ReminderViewModel } from "./view-models.js";

interface Inputs {
  reminder: ReminderViewModel;
  focus: Binding<string | undefined>;
  inspected: Binding<ReminderViewModel | undefined>;
}

export const ReminderRow = view(({ reminder, focus, inspected }: Inputs) =>
  HStack(
    { spacing: 10 },
    Button(
      { action: () => reminder.toggle() },
      Image({ systemName: reminder.isCompleted ? "largecircle.fill.circle" : "circle" })
        .font(Font.system({ size: 22 }))
        .foregroundStyle(reminder.isCompleted ? "tint" : "systemGray2"),
    ).accessibilityLabel(`${reminder.isCompleted ? "Reopen" : "Complete"} ${reminder.title}`),
    reminder.marks !== "" &&
      Text(reminder.marks).foregroundStyle("tint").accessibilityLabel(`${reminder.priority} priority`),
    TextField("Title", { text: $(reminder).title })
      .foregroundStyle(reminder.isCompleted ? "secondary" : "primary")
      .focused(focus, { equals: reminder.id })
      .onSubmit(() => (focus.wrappedValue = undefined)),
    reminder.title !== "" &&
      Button(
        { action: () => (inspected.wrappedValue = reminder) },
        Image({ systemName: "info.circle" }).font(Font.system({ size: 20 })),
      ).accessibilityLabel(`Details of ${reminder.title}`),
  ).buttonStyle("borderless"),
);
