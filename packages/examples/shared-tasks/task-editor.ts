import { $, Button, Component, Environment, FocusState, Form, NavigationStack, State, TextField } from "martlet";
import { ToolbarItem, view, type DismissAction, type View } from "martlet";
import type { ModelContext } from "martlet/data";
import type { TaskItem } from "./task-item.js";

/** Edits a task, or adds it if it is in no context yet. */
export const TaskEditor = view(
  class extends Component<{ task: TaskItem }> {
    @Environment("modelContext") accessor context!: ModelContext;
    @Environment("dismiss") accessor dismiss!: DismissAction;
    @State accessor title = this.props.task.title;
    @FocusState accessor isTyping = false;
    readonly heading = this.props.task.modelContext ? "Edit Task" : "New Task";

    get body(): View {
      return NavigationStack(
        Form(
          TextField("Title", { text: $(this).title })
            .focused($(this).isTyping)
            .onSubmit(() => this.save()),
        )
          .navigationTitle(this.heading)
          .navigationBarTitleDisplayMode("inline")
          .toolbar(
            ToolbarItem({ placement: "cancellationAction" }, Button("Cancel", this.dismiss)),
            ToolbarItem(
              { placement: "confirmationAction" },
              Button("Save", () => this.save()).disabled(this.title.trim() === ""),
            ),
          ),
      ).onAppear(() => (this.isTyping = true));
    }

    save(): void {
      if (this.title.trim() === "") return;
      this.props.task.title = this.title.trim();
      this.context.insert(this.props.task);
      this.dismiss();
    }
  },
);
