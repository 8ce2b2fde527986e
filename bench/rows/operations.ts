import type { Step } from "./table-page.js";

/** The nine keyed operations of js-framework-benchmark: the step that sets each up, and the step that is timed. */
export const OPERATIONS: Record<string, readonly [setUp: Step, timed: Step]> = {
  "create 1,000": ["Clear", "Create"],
  "replace all": ["Create", "Create"],
  "update every tenth": ["Create", "Update"],
  select: ["Create", "Select"],
  swap: ["Create", "Swap"],
  remove: ["Create", "Remove"],
  "create 10,000": ["Clear", "Create many"],
  "append 1,000": ["Create", "Append"],
  clear: ["Create", "Clear"],
};

/** Each contestant's module. */
export const CONTESTANTS: Record<string, string> = {
  DOM: "dom.ts",
  Lit: "lit.ts",
  React: "react.tsx",
  Solid: "solid.tsx",
  VStack: "martlet-stack.ts",
  List: "martlet-list.ts",
};
