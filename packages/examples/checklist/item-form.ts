import { $, Button, Component, Environment, FocusState, Form, NavigationStack, Section, State } from "martlet";
import { TextField, Toggle, ToolbarItem, view, type DismissAction, type View } from "martlet";
import type { Item } from "./item.js";

/** Edits a copy of an item, so that closing the sheet changes nothing. */
export const ItemForm = view(
  class extends Component<{ item: Item; save: (item: Item) => void }> {
    @Environment("dismiss") accessor dismiss!: DismissAction;
    @State accessor draft = { ...this.props.item };
    @FocusState accessor isTyping = false;

    get name(): string {
      return this.draft.name.trim();
    }

    save(): void {
      if (!this.name) return;
      this.props.save({ ...this.draft, name: this.name });
      this.dismiss();
    }

    get body(): View {
      const isNew = this.props.item.name === "";
      return NavigationStack(
        Form(
          Section(
            TextField("Name", { text: $(this).draft.name })
              .focused($(this).isTyping)
              .onSubmit(() => this.save()),
            Toggle("Completed", { isOn: $(this).draft.isChecked }),
          ),
          Section(Button(isNew ? "Add" : "Save", () => this.save()).disabled(!this.name)),
        )
          .navigationTitle(isNew ? "New item" : "Edit item")
          .navigationBarTitleDisplayMode("inline")
          .toolbar(ToolbarItem({ placement: "cancellationAction" }, Button("Cancel", this.dismiss))),
      ).onAppear(() => (this.isTyping = true));
    }
  },
);
