import { EnvironmentKey } from "martlet";
import { BehaviorSubject, type Observable } from "rxjs";

export type Priority = "none" | "low" | "medium" | "high";

export interface Reminder {
  readonly id: string;
  readonly title: string;
  readonly isCompleted: boolean;
  readonly priority: Priority;
}

export type Changes = Partial<Omit<Reminder, "id">>;

/** Where reminders are kept. View models know nothing more of storage than this. */
export interface ReminderRepository {
  readonly reminders: Observable<readonly Reminder[]>;
  /** Adds an empty reminder, and returns its id. */
  add(): string;
  update(id: string, changes: Changes): void;
  remove(id: string): void;
}

/** For previews and tests. */
export class InMemoryRepository implements ReminderRepository {
  readonly reminders = new BehaviorSubject<readonly Reminder[]>([]);

  add(): string {
    const id = crypto.randomUUID();
    this.reminders.next([...this.reminders.value, { id, title: "", isCompleted: false, priority: "none" }]);
    return id;
  }

  update(id: string, changes: Changes): void {
    this.reminders.next(this.reminders.value.map((each) => (each.id === id ? { ...each, ...changes } : each)));
  }

  remove(id: string): void {
    this.reminders.next(this.reminders.value.filter((each) => each.id !== id));
  }
}

export const Repository = EnvironmentKey<ReminderRepository>({ defaultValue: new InMemoryRepository() });
