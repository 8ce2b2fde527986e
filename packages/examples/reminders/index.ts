import type { View } from "martlet";
import { PersistentRepository } from "./persistent-repository.js";
import { ReminderList } from "./reminder-list.js";
import { Repository } from "./repository.js";

export const title = "Reminders";

let repository: PersistentRepository | undefined;

export default (): View => ReminderList().environment(Repository, (repository ??= new PersistentRepository()));
