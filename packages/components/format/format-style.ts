import { ValueType } from "martlet/core";
import { DateFormatStyle, styleFields, type DateStyle, type TimeStyle } from "./date-format-style.js";
import { leadingUnit, TIME_UNITS } from "./elapsed.js";
import {
  checkDate,
  PLAIN_NUMBER,
  PLAIN_PERCENT,
  type FormatStyle as Style,
  type ParseableFormatStyle,
} from "./format-value.js";
import { intl } from "./intl.js";
import { NumberFormatStyle } from "./number-format-style.js";

/** Turns a value into text for a locale. Any object with a `format(value, locale)` method serves as one. */
export type FormatStyle<Value> = Style<Value>;

/** A format that is a function and its settings, so that equal ones compare as equal. */
class PlainFormatStyle<Value, Settings> extends ValueType implements Style<Value> {
  constructor(
    private readonly write: (value: Value, locale: string, settings: Settings) => string,
    private readonly settings: Settings,
  ) {
    super();
  }

  format(value: Value, locale: string): string {
    return this.write(value, locale, this.settings);
  }
}

function formatRelative(date: Date, locale: string, options: Intl.RelativeTimeFormatOptions): string {
  checkDate(date);
  const seconds = (date.getTime() - Date.now()) / 1000;
  const [unit, length] = TIME_UNITS[leadingUnit(seconds)]!;
  return intl(Intl.RelativeTimeFormat, locale, options).format(Math.round(seconds / length), unit);
}

function formatList(items: readonly string[], locale: string, options: Intl.ListFormatOptions): string {
  return intl(Intl.ListFormat, locale, options).format(items);
}

function formatBytes(bytes: number, locale: string, base: number): string {
  const units = ["byte", "kilobyte", "megabyte", "gigabyte", "terabyte", "petabyte"];
  let step = 0;
  for (; Math.abs(bytes) >= base && step < units.length - 1; step++) bytes /= base;
  return intl(Intl.NumberFormat, locale, {
    style: "unit",
    unit: units[step],
    unitDisplay: step ? "short" : "long",
    maximumFractionDigits: step < 2 ? 0 : 1,
  }).format(bytes);
}

const plainNumber = /* @__PURE__ */ new NumberFormatStyle(PLAIN_NUMBER);
const plainPercent = /* @__PURE__ */ new NumberFormatStyle(PLAIN_PERCENT);

/**
 * The formats that `Text` and `TextField` take.
 *
 * ```ts
 * Text(price, { format: FormatStyle.currency({ code: "EUR" }) });
 * Text(due, { format: FormatStyle.dateTime.month("wide").day() });
 * ```
 */
export const FormatStyle = {
  /** A number with the locale's separators. */
  number: plainNumber,
  /** A fraction as a percentage: 0.25 is "25%". */
  percent: plainPercent,
  /** An amount of money, by ISO 4217 code. */
  currency: ({ code }: { code: string }): NumberFormatStyle =>
    new NumberFormatStyle({ style: "currency", currency: code }),
  /** A number with one of `Intl`'s units, such as `"celsius"` or `"kilometer-per-hour"`. */
  measurement: ({ unit, width }: { unit: string; width?: "wide" | "abbreviated" | "narrow" }): NumberFormatStyle =>
    new NumberFormatStyle({
      style: "unit",
      unit,
      unitDisplay: width === "wide" ? "long" : width === "narrow" ? width : "short",
    }),
  /** A size in bytes: in thousands for a file, in 1,024s for memory. */
  byteCount: ({ style }: { style: "file" | "decimal" | "memory" | "binary" }): Style<number> =>
    new PlainFormatStyle(formatBytes, style === "file" || style === "decimal" ? 1000 : 1024),
  /** A numeric date and a short time, until fields are chained on: `FormatStyle.dateTime.hour().minute()`. */
  dateTime: /* @__PURE__ */ new DateFormatStyle({}),
  /** A date and a time in preset lengths, as Swift's `Date.FormatStyle(date:time:timeZone:)`. */
  date: (options: { date?: DateStyle; time?: TimeStyle; timeZone?: string }): DateFormatStyle =>
    new DateFormatStyle(styleFields(options.date ?? "omitted", options.time ?? "omitted"), options.timeZone),
  /** A date's distance from now: "in 2 days", or when `"named"`, "yesterday". */
  relative: ({ presentation }: { presentation: "named" | "numeric" }): Style<Date> =>
    new PlainFormatStyle(formatRelative, { numeric: presentation === "named" ? "auto" : "always" }),
  /** Strings joined as a sentence joins them: "a, b, and c". */
  list: ({ type }: { type: "and" | "or" }): Style<readonly string[]> =>
    new PlainFormatStyle(formatList, { type: type === "or" ? "disjunction" : "conjunction" }),
};

/** The style that a field's `format:` stands for, with its parser. */
export function parseableFormat<Value>(
  format: "number" | "percent" | "dateTime" | ParseableFormatStyle<Value>,
): ParseableFormatStyle<Value> {
  return typeof format === "string" ? (FormatStyle[format] as unknown as ParseableFormatStyle<Value>) : format;
}
