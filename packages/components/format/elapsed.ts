import { intl } from "./intl.js";

/** Units of time with their lengths in seconds, longest first. Months and years are averages. */
export const TIME_UNITS = [
  ["year", 31_557_600],
  ["month", 2_629_800],
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
  ["second", 1],
] as const;

/** The index in {@link TIME_UNITS} of the longest unit that fits into a span. */
export function leadingUnit(seconds: number): number {
  return TIME_UNITS.findIndex(([, length]) => length <= Math.max(1, Math.abs(seconds)));
}

/** A span in its one or two longest units: "2 hr, 5 min", or with a sign, "+2 hours". */
export function formatSpan(seconds: number, locale: string, signed: boolean): string {
  const first = leadingUnit(seconds);
  const parts: string[] = [];
  let rest = Math.abs(seconds);
  for (const [unit, length] of TIME_UNITS.slice(first, first + (signed ? 1 : 2))) {
    const count = Math.floor(rest / length);
    rest -= count * length;
    if (count === 0 && parts.length > 0) break;
    const format = intl(Intl.NumberFormat, locale, {
      style: "unit",
      unit,
      unitDisplay: signed ? "long" : "short",
      signDisplay: signed ? "always" : "never",
    });
    parts.push(format.format(seconds < 0 ? -count : count));
  }
  return intl(Intl.ListFormat, locale, { type: "unit", style: "short" }).format(parts);
}

/** A span as a clock shows it: "4:05" or "1:04:05". */
export function formatTimer(seconds: number, locale: string, showsHours = true): string {
  const total = Math.floor(Math.abs(seconds));
  const minutes = Math.floor(total / 60);
  const fields = showsHours && minutes >= 60 ? [Math.floor(minutes / 60), minutes % 60] : [minutes];
  return [...fields, total % 60]
    .map((field, index) =>
      intl(Intl.NumberFormat, locale, { minimumIntegerDigits: index ? 2 : 1, useGrouping: false }).format(field),
    )
    .join(":");
}
