import type { ColorName } from "martlet";
import type { Item, TodoList } from "./model.js";

type Draft = [title: string, priority: Item["priority"], daysFromNow: number, notes: string];

export function sampleLists(): TodoList[] {
  let count = 0;
  const list = (id: string, symbol: string, color: ColorName, drafts: Draft[]): TodoList => ({
    id,
    symbol,
    color,
    items: drafts.map(([title, priority, days, notes]) => {
      const due = new Date(Date.now() + days * 86_400_000);
      return { id: ++count, title, priority, due, notes, color, isDone: false };
    }),
  });
  return [
    list("Home", "house.fill", "orange", [
      ["Bleed the radiators", "Low", 2, "The key is in the kitchen drawer."],
      ["Fix the gate", "Medium", 9, "It needs a new hinge, 100 mm."],
      ["Pay the rent", "High", 4, "The standing order ended last month."],
      ["Water the plants", "Medium", 1, "Not the cactus."],
    ]),
    list("Work", "briefcase.fill", "indigo", [
      ["Book a meeting room", "Low", 3, "For eight people, with a screen."],
      ["Review the budget", "Medium", 6, "Travel is over by a tenth."],
      ["Send the proposal", "High", 1, "Attach the revised schedule."],
    ]),
    list("Travel", "airplane", "green", [
      ["Pack", "Low", 20, "Hand luggage only."],
      ["Renew passport", "High", 7, "It takes three weeks, and needs a new photo."],
    ]),
  ];
}
