import { $, Observable, publisher } from "martlet";
import { combineLatest, map, type Subscription } from "rxjs";
import type { Reminder, ReminderRepository } from "./repository.js";
import { ReminderViewModel } from "./row-model.js";

/** The lists, derived from the repository and the search. */
@Observable
export class RemindersViewModel {
  search = "";
  /** The row being edited stays, even while it is empty or does not match the search. */
  editingID: string | undefined;
  isLoaded = false;
  open: ReminderViewModel[] = [];
  completed: ReminderViewModel[] = [];

  readonly #repository: ReminderRepository;
  #rows = new Map<string, ReminderViewModel>();
  #subscription: Subscription | undefined;

  constructor(repository: ReminderRepository) {
    this.#repository = repository;
  }

  get isEmpty(): boolean {
    return this.isLoaded && this.open.length + this.completed.length === 0;
  }

  start(): void {
    const rows = this.#repository.reminders.pipe(map((reminders) => this.#rowsFor(reminders)));
    const words = publisher($(this).search).pipe(map((search) => search.trim().toLocaleLowerCase()));
    this.#subscription ??= combineLatest([rows, words, publisher($(this).editingID)])
      .pipe(
        map(([all, text, editingID]) =>
          all.filter(({ id, title }) => id === editingID || (title !== "" && title.toLocaleLowerCase().includes(text))),
        ),
      )
      .subscribe((shown) => {
        this.open = shown.filter((row) => !row.isCompleted);
        this.completed = shown.filter((row) => row.isCompleted);
        this.isLoaded = true;
      });
  }

  add(): void {
    this.edit(this.#repository.add());
  }

  /** Moves on to another row, or to none. One that is left empty vanishes. */
  edit(id: string | undefined): void {
    const left = this.editingID === undefined || this.editingID === id ? undefined : this.#rows.get(this.editingID);
    this.editingID = id;
    if (left?.title.trim() === "") left.remove();
  }

  [Symbol.dispose](): void {
    this.#subscription?.unsubscribe();
  }

  #rowsFor(reminders: readonly Reminder[]): ReminderViewModel[] {
    const rows = reminders.map((reminder) => {
      const row = this.#rows.get(reminder.id) ?? new ReminderViewModel(reminder, this.#repository);
      // Field by field, so that only the views that show a changed one update.
      Object.assign(row.reminder, reminder);
      return row;
    });
    this.#rows = new Map(rows.map((row) => [row.id, row]));
    return rows;
  }
}
