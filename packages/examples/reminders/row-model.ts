import { Observable } from "martlet";
import type { Changes, Priority, Reminder, ReminderRepository } from "./repository.js";

const MARKS: Record<Priority, string> = { none: "", low: "!", medium: "!!", high: "!!!" };

/** One reminder, as its row and its details show it. What they set goes to the repository. */
@Observable
export class ReminderViewModel {
  readonly id: string;
  readonly reminder: Reminder;
  readonly #repository: ReminderRepository;

  constructor(reminder: Reminder, repository: ReminderRepository) {
    this.id = reminder.id;
    this.reminder = { ...reminder };
    this.#repository = repository;
  }

  get title(): string {
    return this.reminder.title;
  }

  set title(title: string) {
    this.#change({ title });
  }

  get priority(): Priority {
    return this.reminder.priority;
  }

  set priority(priority: Priority) {
    this.#change({ priority });
  }

  get marks(): string {
    return MARKS[this.priority];
  }

  get isCompleted(): boolean {
    return this.reminder.isCompleted;
  }

  toggle(): void {
    this.#change({ isCompleted: !this.isCompleted });
  }

  remove(): void {
    this.#repository.remove(this.id);
  }

  #change(changes: Changes): void {
    Object.assign(this.reminder, changes);
    this.#repository.update(this.id, changes);
  }
}
