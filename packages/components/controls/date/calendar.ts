// A date picker works in the device's time zone, on the fields of a local Date. Nothing here goes through UTC, which
// is how a day gets shifted.

/** Which parts of a date are edited. */
export interface DateParts {
  readonly date: boolean;
  readonly time: boolean;
}

/** The earliest and the latest date. Either may be left open. */
export type DateBounds = readonly [earliest: Date | null | undefined, latest?: Date | null];

const padded = (number: number, digits = 2): string => String(number).padStart(digits, "0");

/** A date as a native input holds it: "2026-03-09", "14:05", or both with a "T" between. */
export function inputText(date: Date, parts: DateParts): string {
  const day = `${padded(date.getFullYear(), 4)}-${padded(date.getMonth() + 1)}-${padded(date.getDate())}`;
  const time = `${padded(date.getHours())}:${padded(date.getMinutes())}`;
  return parts.date && parts.time ? `${day}T${time}` : parts.date ? day : time;
}

/** `base` with the parts that a native input's text holds. The other parts stay as they were. */
export function withInputText(base: Date, text: string): Date {
  const day = /^(\d+)-(\d\d)-(\d\d)/.exec(text);
  const time = /(\d\d):(\d\d)/.exec(text);
  const date = day ? onDay(base, Number(day[1]), Number(day[2]) - 1, Number(day[3])) : new Date(base);
  if (time) date.setHours(Number(time[1]), Number(time[2]));
  return date;
}

/** The same time of day on another day. Months and days outside their range carry over. */
export function onDay(base: Date, year: number, month: number, day: number): Date {
  const date = new Date(base);
  date.setFullYear(year, month, day);
  // Where clocks go forward at 23:00, as in Greenland, the missing hour would land on the next day.
  if (date.getHours() === 0 && base.getHours() === 23) date.setTime(date.getTime() - 2 * 3_600_000);
  return date;
}

/** How many days a month has. */
export function daysInMonth(year: number, month: number): number {
  return onDay(new Date(2000, 0, 1, 12), year, month + 1, 0).getDate();
}

/** The same day of another month, or that month's last if it is shorter. */
export function inMonth(base: Date, year: number, month: number): Date {
  return onDay(base, year, month, Math.min(base.getDate(), daysInMonth(year, month)));
}

/** A number that orders days, and is equal for all moments of one. */
export function dayNumber(date: Date): number {
  return date.getFullYear() * 10_000 + date.getMonth() * 100 + date.getDate();
}

/** The date itself, or the bound that it lies beyond. */
export function clampDate(date: Date, [earliest, latest]: DateBounds): Date {
  if (earliest && date < earliest) return new Date(earliest);
  return latest && date > latest ? new Date(latest) : date;
}

/** The day that a locale's weeks start on, with Sunday as 0. */
export function firstWeekday(locale: string): number {
  type WeekInfo = { firstDay: number };
  const info = new Intl.Locale(locale) as { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo };
  return ((info.getWeekInfo?.() ?? info.weekInfo)?.firstDay ?? (locale.endsWith("-US") ? 7 : 1)) % 7;
}

/** A date in a locale's words. Always in the Gregorian calendar, as the picker's grid and inputs are. */
export function dateText(date: Date, locale: string, options: Intl.DateTimeFormatOptions): string {
  return date.toLocaleString(locale, { calendar: "gregory", ...options });
}
