import { $, Button, Component, ContentUnavailableView, Environment, FocusState, ForEach, Label, List } from "martlet";
import { NavigationStack, ScrollViewReader, Section, Spacer, State, ToolbarItemGroup, view, type View } from "martlet";
import { RemindersViewModel } from "./list-model.js";
import { ReminderDetails } from "./reminder-details.js";
import { ReminderRow } from "./reminder-row.js";
import { Repository, type ReminderRepository } from "./repository.js";
import type { ReminderViewModel } from "./row-model.js";

export const ReminderList = view(
  class extends Component {
    @Environment(Repository) accessor repository!: ReminderRepository;
    @State accessor model = new RemindersViewModel(this.repository);
    @State accessor inspected: ReminderViewModel | undefined;
    @FocusState accessor focus: string | undefined;

    get body(): View {
      const { model } = this;
      return NavigationStack(
        ScrollViewReader((scroller) =>
          this.list.onChange({ of: model.editingID }, (_, id) => {
            if (id !== undefined) scroller.scrollTo(id);
            this.focus = id;
          }),
        )
          .overlay(model.isEmpty && this.placeholder)
          .animation("default", { value: model.completed.length })
          .navigationTitle("Reminders")
          .searchable({ text: $(model).search })
          .toolbar(
            ToolbarItemGroup(
              { placement: "bottomBar" },
              Button(
                { action: () => model.add() },
                Label("New Task", { systemImage: "plus.circle.fill" })
                  .labelStyle("titleAndIcon")
                  .fontWeight("semibold"),
              ),
              Spacer(),
            ),
          ),
      )
        .sheet({ item: $(this).inspected }, (reminder) => ReminderDetails({ reminder }))
        .onAppear(() => model.start())
        .onChange({ of: this.focus }, () => model.edit(this.focus));
    }

    get list(): View {
      const { open, completed } = this.model;
      return List(
        open.length > 0 && Section(this.rows(open)),
        completed.length > 0 && Section("Completed", this.rows(completed)),
      );
    }

    get placeholder(): View {
      return this.model.search
        ? ContentUnavailableView.search({ text: this.model.search })
        : ContentUnavailableView("No Reminders", { systemImage: "checklist" });
    }

    rows(reminders: ReminderViewModel[]): View {
      return ForEach(reminders, (reminder) =>
        ReminderRow({ reminder, focus: $(this).focus, inspected: $(this).inspected }),
      ).onDelete((offsets) => offsets.map((offset) => reminders[offset]).forEach((reminder) => reminder.remove()));
    }
  },
);
