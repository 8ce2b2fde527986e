import { ValueType } from "../state/value-type.js";
import type { Content } from "./view.js";

/** Whether an argument is the object of labelled arguments, rather than content or an unlabelled value. */
export function isOptions(value: unknown): value is object {
  return typeof value === "object" && value !== null && !(value instanceof ValueType) && !Array.isArray(value);
}

const NO_OPTIONS = {};

/** Splits a builder's arguments into the leading object, which may be left out, and the rest. */
export function splitOptions<Options extends object, Rest = Content>(
  args: readonly unknown[],
): [options: Partial<Options>, rest: Rest[]] {
  return isOptions(args[0]) ? [args[0], args.slice(1) as Rest[]] : [NO_OPTIONS, args as Rest[]];
}
