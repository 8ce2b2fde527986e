import { Model, ModelContainer, PersistentModel } from "martlet/data";
import { map } from "rxjs";
import type { Changes, Priority, ReminderRepository } from "./repository.js";

@Model("Reminder")
class StoredReminder extends PersistentModel {
  title = "";
  isCompleted = false;
  priority: Priority = "none";
}

/** Keeps reminders on the device, in step between tabs. */
export class PersistentRepository implements ReminderRepository {
  readonly #context = ModelContainer({ for: StoredReminder, name: "reminders" }).mainContext;

  readonly reminders = this.#context
    .publisher(StoredReminder)
    .pipe(map((all) => all.map(({ id, title, isCompleted, priority }) => ({ id, title, isCompleted, priority }))));

  add(): string {
    const reminder = new StoredReminder();
    this.#context.insert(reminder);
    return reminder.id;
  }

  update(id: string, changes: Changes): void {
    const reminder = this.#context.model(StoredReminder, { for: id });
    if (reminder) Object.assign(reminder, changes);
  }

  remove(id: string): void {
    const reminder = this.#context.model(StoredReminder, { for: id });
    if (reminder) this.#context.delete(reminder);
  }
}
