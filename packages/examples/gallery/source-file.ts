/** One module of an example. Its path is from the examples folder. */
export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

export function fileName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
