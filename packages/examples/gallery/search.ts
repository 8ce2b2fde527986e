import { sectionOf, type Example } from "./examples.js";

/** An example that a search found. */
export interface Match {
  readonly example: Example;
  /** The API names that it was found by. There are none if its title was enough. */
  readonly names: readonly string[];
}

/** The examples that have every word of a query in their title, section or slug, or in an API name that they use. */
export function search(examples: readonly Example[], query: string): Match[] {
  // Punctuation is dropped, so that ".padding(" and "@State" can be pasted from code.
  const words = query.toLowerCase().match(/[^\s.@(),]+/g) ?? [];
  return examples.flatMap((example) => {
    const heading = `${example.title} ${sectionOf(example)} ${example.slug.split("/").at(-1)}`.toLowerCase();
    const found = words
      .filter((word) => !heading.includes(word))
      .map((word) => example.names.filter((name) => name.toLowerCase().includes(word)));
    return found.some((names) => names.length === 0) ? [] : [{ example, names: [...new Set(found.flat())] }];
  });
}
