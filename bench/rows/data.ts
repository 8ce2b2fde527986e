/** A row of the table that every contestant draws. */
export interface Row {
  id: number;
  label: string;
}

const MOODS = "quiet bold early late small great common rare pale dark swift restless patient hungry".split(" ");
const COLOURS = "grey brown black white red green golden spotted barred crested".split(" ");
const BIRDS = "martin swallow heron wren plover finch kite grebe tern warbler bunting owl thrush".split(" ");

let lastId = 0;

/** The label of an id. It is the same for every contestant, so the harness can check what was drawn. */
export function labelOf(id: number): string {
  const mixed = Math.imul(id, 2654435761) >>> 8;
  const pick = (words: string[], shift: number): string => words[(mixed >> shift) % words.length];
  return `${pick(MOODS, 0)} ${pick(COLOURS, 7)} ${pick(BIRDS, 13)}`;
}

/** Rows with ids that have not been used yet. */
export function makeRows(count: number): Row[] {
  return Array.from({ length: count }, () => ({ id: ++lastId, label: labelOf(lastId) }));
}

/** The titles of the buttons above the rows. */
export const ACTIONS = ["Create", "Create many", "Append", "Update", "Clear", "Swap"] as const;

/** What a contestant does for each button. */
export type Actions = Record<(typeof ACTIONS)[number], () => void>;
