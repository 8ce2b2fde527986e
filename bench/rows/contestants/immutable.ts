import { makeRows, type Actions, type Row } from "../data.js";

/** The actions of a contestant that replaces its array instead of changing it. */
export function immutableActions(update: (change: (rows: Row[]) => Row[]) => void): Actions {
  const add = (count: number, keeps: boolean): void => {
    const made = makeRows(count);
    update((rows) => (keeps ? [...rows, ...made] : made));
  };
  return {
    Create: () => add(1000, false),
    "Create many": () => add(10_000, false),
    Append: () => add(1000, true),
    Update: () =>
      update((rows) => rows.map((row, index) => (index % 10 ? row : { ...row, label: `${row.label} !!!` }))),
    Clear: () => update(() => []),
    Swap: () => update((rows) => rows.with(1, rows[998]).with(998, rows[1])),
  };
}
