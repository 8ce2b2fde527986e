/** What is known of an example before it is loaded. */
export interface ExampleSummary {
  /** The `title` that it exports, if any. */
  readonly title?: string;
  /** Its modules, by their paths in the examples folder. The first is the entry. */
  readonly files: readonly string[];
  /** The API names that its source uses. */
  readonly names: readonly string[];
}
