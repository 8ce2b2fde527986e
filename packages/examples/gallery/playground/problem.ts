/** A place in a source file. Lines count from 1, and columns from 0. */
export interface Place {
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

/** Something that went wrong in compiling or running. */
export interface Problem {
  readonly severity: "error" | "warning";
  readonly message: string;
  /** None if it cannot be traced to a line, as when layout rejects a computed value. */
  readonly place?: Place;
}
