import { describeValue, MartletError } from "./diagnostics.js";

/** Looks up a string case such as `"leading"`. An unknown one throws an error that lists those there are. */
export function caseOf<T>(cases: Readonly<Record<string, T>>, name: string, kind: string): T {
  if (Object.hasOwn(cases, name)) return cases[name];
  const known = Object.keys(cases).join(", ");
  throw new MartletError("unknown-case", `${describeValue(name)} is not a known ${kind}. Use one of: ${known}.`);
}
