import { Model, PersistentModel } from "martlet/data";

@Model("Task")
export class TaskItem extends PersistentModel {
  isDone = false;
  /** Deleting is soft: the record stays, so an edit that another device makes meanwhile is not lost. */
  deletedAt: Date | undefined;

  constructor(public title: string) {
    super();
  }
}
