import { Cell, equalValues, type Content } from "martlet/core";

/** What pushed a screen that is not in the path: a link with a destination, or a flag. */
export interface EntrySource {
  /** Builds the screen. It runs as a body does. */
  content(): Content;
  /** Called when the screen has been popped. */
  popped?(): void;
  /** Called when the browser's Forward would bring it back. Returns whether it can come. */
  restore?(): boolean;
}

/** One push. It outlives its screen, so that the browser's Forward can push it again. */
export class Entry {
  /** The element of the path that it stands for, unless it has a source. */
  readonly value: Cell<unknown>;

  constructor(
    readonly source: EntrySource | undefined,
    value?: unknown,
    /** Tells the link that made it when its screen comes and goes. */
    readonly shown?: (isShown: boolean) => void,
  ) {
    this.value = new Cell("path", value);
  }
}

/** The path that these entries make. */
export function valuesOf(entries: readonly Entry[]): unknown[] {
  return entries.filter((entry) => !entry.source).map((entry) => entry.value.peek());
}

/** The entries for a path. Those that still agree with it are kept, and so are their screens. */
export function entriesFor(values: readonly unknown[], known: readonly Entry[]): Entry[] {
  const entries: Entry[] = [];
  let at = 0;
  for (const entry of known) {
    if (!entry.source) {
      if (at === values.length || !equalValues(entry.value.peek(), values[at])) break;
      entry.value.set(values[at++]);
    }
    entries.push(entry);
  }
  return [...entries, ...values.slice(at).map((value) => new Entry(undefined, value))];
}
