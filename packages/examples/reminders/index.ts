import type { View } from "martlet";
import { PersistentRepository } from "./persistent-repository.js";
import { ReminderList } from "./reminder-list.js";
import { Repository } from "./repository.js";

export const title = "Reminders";

/** Opened on first use, and shared by every window that shows the app. */
let repository: PersistentRepository | undefined;

export default (): View => ReminderList().environment(Repository, (repository ??= new PersistentRepository()));
