import { $, Button, Component, Environment, Form, NavigationStack, Picker, Section, Text, ToolbarItem } from "martlet";
import { view, type DismissAction, type DynamicTypeSize, type View } from "martlet";
import type { ReminderViewModel } from "./row-model.js";

export const ReminderDetails = view(
  class extends Component<{ reminder: ReminderViewModel }> {
    @Environment("dismiss") accessor dismiss!: DismissAction;
    @Environment("dynamicTypeSize") accessor typeSize!: DynamicTypeSize;

    get body(): View {
      const { reminder } = this.props;
      return NavigationStack(
        Form(
          Section(Text(reminder.title)),
          Section(
            "Priority",
            Picker(
              "Priority",
              { selection: $(reminder).priority },
              Text("None").tag("none"),
              Text("Low").tag("low"),
              Text("Medium").tag("medium"),
              Text("High").tag("high"),
            )
              .pickerStyle(this.typeSize.startsWith("accessibility") ? "inline" : "segmented")
              .labelsHidden(),
          ),
        )
          .navigationTitle("Details")
          .navigationBarTitleDisplayMode("inline")
          .toolbar(ToolbarItem({ placement: "confirmationAction" }, Button("Done", this.dismiss))),
      );
    }
  },
);
