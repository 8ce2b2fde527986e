import { describeValue, warnOnce } from "martlet/core";

/** The number if it is finite. If it is missing, the fallback; and for anything else, the fallback and a warning. */
export function finiteOr<Fallback>(
  value: number | null | undefined,
  fallback: Fallback,
  what: string,
): number | Fallback {
  if (Number.isFinite(value)) return value as number;
  if (value !== undefined && value !== null) {
    warnOnce("invalid-length", `${what} is ${describeValue(value)}, and was ignored. Pass a finite number.`);
  }
  return fallback;
}
