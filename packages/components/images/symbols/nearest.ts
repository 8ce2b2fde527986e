import { distance } from "fastest-levenshtein";

/** The three candidates closest to a name. Case, separators and the order of words count for little. */
export function nearest(name: string, candidates: readonly string[]): string[] {
  const wanted = name
    .slice(0, 100)
    .replace(/([a-z])([A-Z])/g, "$1.$2")
    .toLowerCase()
    .split(/[^a-z0-9]+/)
    .filter(Boolean);
  const [inOrder, sorted] = [wanted.join("."), wanted.toSorted().join(".")];
  const cost = (candidate: string) =>
    Math.min(distance(inOrder, candidate), distance(sorted, candidate.split(".").sort().join(".")) + 0.5) +
    // Among equals, prefer the same first letter, and a letter left out to one too many.
    (candidate[0] === inOrder[0] ? 0 : 0.3) +
    (candidate.length < inOrder.length ? 0.1 : 0);
  return candidates
    .map((candidate) => ({ candidate, cost: cost(candidate) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, 3)
    .map(({ candidate }) => candidate);
}
