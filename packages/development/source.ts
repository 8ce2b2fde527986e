import { element } from "./dom.js";

/** A place in one of the project's files. */
export interface SourcePlace {
  /** From the project's root. */
  readonly file: string;
  readonly absolutePath: string;
  readonly line: number;
  readonly column: number;
}

/** A button that has the dev server open a place in the user's editor. */
export function sourceButton({ file, absolutePath, line, column }: SourcePlace): HTMLButtonElement {
  const query = new URLSearchParams({ file: `${absolutePath}:${line}:${column}` });
  const onclick = (): void => void fetch(`/__open-in-editor?${query.toString()}`);
  return element("button.source", { title: "Open in the editor", onclick }, `${file}:${line}`);
}
