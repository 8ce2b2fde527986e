import type { ColorName } from "martlet";

const PRIORITIES = ["Low", "Medium", "High"] as const;

export interface Item {
  readonly id: number;
  readonly title: string;
  readonly priority: (typeof PRIORITIES)[number];
  readonly due: Date;
  readonly notes: string;
  readonly color: ColorName;
  isDone: boolean;
}

export interface TodoList {
  readonly id: string;
  readonly symbol: string;
  readonly color: ColorName;
  readonly items: Item[];
}

export const ORDERS = {
  Title: (a: Item, b: Item) => a.title.localeCompare(b.title),
  Priority: (a: Item, b: Item) => PRIORITIES.indexOf(b.priority) - PRIORITIES.indexOf(a.priority),
  "Due Date": (a: Item, b: Item) => a.due.getTime() - b.due.getTime(),
};

export type Order = keyof typeof ORDERS;
