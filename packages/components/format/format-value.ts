import { describeValue, MartletError } from "martlet/core";
import { intl } from "./intl.js";

/** Turns a value into text for a locale. Any object with this method serves as a custom format. */
export interface FormatStyle<Value> {
  /** The value as text. Views pass the environment's locale. */
  format(value: Value, locale: string): string;
}

/** A format that can also read what a person typed, as a text field needs. */
export interface ParseableFormatStyle<Value> extends FormatStyle<Value> {
  /** The value that the text stands for, or `undefined` if it stands for none. */
  parse(text: string, locale: string): Value | undefined;
}

/** A format for numbers, or the name of a plain one. */
export type NumberFormatLike = "number" | "percent" | FormatStyle<number>;

/** A format for dates, or the name of a plain one. */
export type DateFormatLike = "dateTime" | "iso8601" | FormatStyle<Date>;

/** What `"number"` shows. */
export const PLAIN_NUMBER: Intl.NumberFormatOptions = { maximumFractionDigits: 6 };
/** What `"percent"` shows. */
export const PLAIN_PERCENT: Intl.NumberFormatOptions = { style: "percent", maximumFractionDigits: 4 };
/** What `"dateTime"` shows: a numeric date and a short time. */
export const DATE_AND_TIME: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "numeric",
  day: "numeric",
  hour: "numeric",
  minute: "numeric",
};

/** Formats a value with a style or a style's name. The names are handled here so that they pull in no style class. */
export function formatValue<Value>(value: Value, format: string | FormatStyle<Value>, locale: string): string {
  if (value instanceof Date) checkDate(value);
  if (typeof format === "object" && typeof format?.format === "function") return format.format(value, locale);
  if (typeof value === "number" || typeof value === "bigint") {
    if (format === "number") return intl(Intl.NumberFormat, locale, PLAIN_NUMBER).format(value);
    if (format === "percent") return intl(Intl.NumberFormat, locale, PLAIN_PERCENT).format(value);
  } else if (value instanceof Date) {
    if (format === "dateTime") return intl(Intl.DateTimeFormat, locale, DATE_AND_TIME).format(value);
    if (format === "iso8601") return value.toISOString().replace(/\.\d+/, "");
  }
  throw new MartletError(
    "bad-format",
    `${describeValue(value)} cannot be shown with the format ${describeValue(format)}. Give a number "number" or ` +
      `"percent", a Date "dateTime" or "iso8601", or pass a FormatStyle.`,
  );
}

/** Throws a clear error in place of Intl's "Invalid time value". */
export function checkDate(date: Date): void {
  if (isValidDate(date)) return;
  throw new MartletError("bad-date", `${String(date)} is not a valid Date. Check the value that it was made from.`);
}

/** Whether a value is a Date that stands for a moment. */
export function isValidDate(value: unknown): value is Date {
  return value instanceof Date && !Number.isNaN(value.getTime());
}
