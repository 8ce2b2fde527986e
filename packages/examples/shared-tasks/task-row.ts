import { Button, HStack, Image, Text, view } from "martlet";
import type { TaskItem } from "./task-item.js";

export const TaskRow = view(({ task, edit }: { task: TaskItem; edit: () => void }) =>
  HStack(
    { spacing: 10 },
    Button(
      { action: () => (task.isDone = !task.isDone) },
      Image({ systemName: task.isDone ? "checkmark.circle.fill" : "circle" })
        .font("title2")
        .dynamicTypeSize([undefined, "accessibility1"])
        .foregroundStyle(task.isDone ? "tint" : "systemGray2"),
    ).accessibilityLabel(`${task.isDone ? "Reopen" : "Complete"} ${task.title}`),
    Button(
      { action: edit },
      Text(task.title)
        .strikethrough(task.isDone)
        .foregroundStyle(task.isDone ? "secondary" : "primary")
        .frame({ maxWidth: Infinity, alignment: "leading" }),
    ),
  ).buttonStyle("plain"),
);
