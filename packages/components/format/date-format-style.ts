import { ValueType } from "martlet/core";
import { checkDate, DATE_AND_TIME, type ParseableFormatStyle } from "./format-value.js";
import { intl } from "./intl.js";
import { parseDate } from "./parse-date.js";

type Digits = "defaultDigits" | "twoDigits";
type Name = "abbreviated" | "wide" | "narrow";

const DIGITS = { defaultDigits: "numeric", twoDigits: "2-digit" } as const;
const NAMES = { abbreviated: "short", wide: "long", narrow: "narrow" } as const;

/** How much of the date a format shows. */
export type DateStyle = "omitted" | "numeric" | "abbreviated" | "long" | "complete";
/** How much of the time a format shows. */
export type TimeStyle = "omitted" | "shortened" | "standard" | "complete";

/** The `Intl` fields for a date style and a time style. */
export function styleFields(date: DateStyle, time: TimeStyle): Intl.DateTimeFormatOptions {
  const options: Intl.DateTimeFormatOptions = {};
  if (date !== "omitted") {
    options.year = options.day = "numeric";
    options.month = date === "numeric" ? date : date === "abbreviated" ? "short" : "long";
    if (date === "complete") options.weekday = "long";
  }
  if (time !== "omitted") {
    options.hour = options.minute = "numeric";
    if (time !== "shortened") options.second = "numeric";
    if (time === "complete") options.timeZoneName = "short";
  }
  return options;
}

/** Formats and reads dates. Each method adds a field; the locale decides their order. Start from `FormatStyle`. */
export class DateFormatStyle extends ValueType implements ParseableFormatStyle<Date> {
  constructor(
    private readonly fields: Intl.DateTimeFormatOptions,
    private readonly zone?: string,
    private readonly fixedLocale?: string,
  ) {
    super();
  }

  /** Adds the year. */
  year(format: Digits = "defaultDigits"): DateFormatStyle {
    return this.with({ year: DIGITS[format] });
  }

  /** Adds the month. */
  month(format: Digits | Name = "abbreviated"): DateFormatStyle {
    return this.with({ month: { ...DIGITS, ...NAMES }[format] });
  }

  /** Adds the day of the month. */
  day(format: Digits = "defaultDigits"): DateFormatStyle {
    return this.with({ day: DIGITS[format] });
  }

  /** Adds the day of the week. */
  weekday(format: Name = "abbreviated"): DateFormatStyle {
    return this.with({ weekday: NAMES[format] });
  }

  /** Adds the hour. */
  hour(format: Digits = "defaultDigits"): DateFormatStyle {
    return this.with({ hour: DIGITS[format] });
  }

  /** Adds the minute. */
  minute(format: Digits = "defaultDigits"): DateFormatStyle {
    return this.with({ minute: DIGITS[format] });
  }

  /** Adds the second. */
  second(format: Digits = "defaultDigits"): DateFormatStyle {
    return this.with({ second: DIGITS[format] });
  }

  /** Adds the name of the time zone. */
  timeZone(): DateFormatStyle {
    return this.with({ timeZoneName: "short" });
  }

  /** Uses this locale, whatever the environment's is. */
  locale(locale: string): DateFormatStyle {
    return new DateFormatStyle(this.fields, this.zone, locale);
  }

  /** The date as text; without a locale, in the browser's. */
  format(value: Date, locale?: string): string {
    checkDate(value);
    const fields = Object.keys(this.fields).length > 0 ? this.fields : DATE_AND_TIME;
    return intl(Intl.DateTimeFormat, this.fixedLocale ?? locale, { ...fields, timeZone: this.zone }).format(value);
  }

  /** The date that a person typed, in the locale's order or as ISO 8601, or `undefined` if there is no such date. */
  parse(text: string, locale?: string): Date | undefined {
    return parseDate(text, this.fixedLocale ?? locale, this.zone);
  }

  private with(fields: Intl.DateTimeFormatOptions): DateFormatStyle {
    return new DateFormatStyle({ ...this.fields, ...fields }, this.zone, this.fixedLocale);
  }
}
