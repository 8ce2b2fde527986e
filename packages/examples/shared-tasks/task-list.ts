import { $, Button, Component, ContentUnavailableView, Environment, ForEach, List, NavigationStack } from "martlet";
import { Section, Spacer, State, Text, ToolbarItem, ToolbarItemGroup, view, type View } from "martlet";
import { Query } from "martlet/data";
import { Account } from "./account.js";
import { SyncBadge } from "./sync-badge.js";
import { TaskEditor } from "./task-editor.js";
import { TaskItem } from "./task-item.js";
import { TaskRow } from "./task-row.js";

export const TaskList = view(
  class extends Component {
    @Environment(Account) accessor account!: Account;
    @Query(TaskItem, { filter: (task) => !task.deletedAt, animation: "default" }) accessor tasks!: TaskItem[];
    @Query(TaskItem, { filter: (task) => Boolean(task.deletedAt), sort: "deletedAt", order: "reverse", fetchLimit: 1 })
    accessor lastDeleted!: TaskItem[];
    @State accessor edited: TaskItem | undefined;
    @State accessor isWarning = false;

    get body(): View {
      const rows = ForEach(this.tasks, (task) => TaskRow({ task, edit: () => (this.edited = task) }));
      // Any larger, and it would run into the message that lies over an empty list.
      const header = Text(`Signed in as ${this.account.name}`).dynamicTypeSize([undefined, "accessibility1"]);
      return NavigationStack(
        List(
          Section(
            { header },
            rows.onDelete((offsets) => this.delete(offsets)),
          ),
        )
          .overlay(this.tasks.length === 0 && ContentUnavailableView("No Tasks", { systemImage: "checklist" }))
          .navigationTitle("Tasks")
          .toolbar(
            ToolbarItem(
              { placement: "topBarLeading" },
              Button("Sign Out", () => this.signOut()),
            ),
            ToolbarItem(
              { placement: "topBarTrailing" },
              Button("Add Task", { systemImage: "plus" }, () => (this.edited = new TaskItem(""))),
            ),
            ToolbarItemGroup(
              { placement: "bottomBar" },
              SyncBadge(),
              Spacer(),
              Button("Undo Delete", { systemImage: "arrow.uturn.backward" }, () => this.restore()).disabled(
                this.lastDeleted.length === 0,
              ),
            ),
          ),
      )
        .sheet({ item: $(this).edited }, (task) => TaskEditor({ task }))
        .alert(
          "Sign out and lose your changes?",
          { isPresented: $(this).isWarning, message: Text("Some changes on this device have not reached the server.") },
          Button("Cancel", { role: "cancel" }, () => {}),
          Button("Sign Out", { role: "destructive" }, () => this.account.signOut()),
        );
    }

    delete(offsets: number[]): void {
      for (const task of offsets.map((offset) => this.tasks[offset])) task.deletedAt = new Date();
    }

    restore(): void {
      this.lastDeleted[0].deletedAt = undefined;
    }

    async signOut(): Promise<void> {
      if (this.account.container?.sync?.hasUnsentChanges) this.isWarning = true;
      else await this.account.signOut();
    }
  },
);
