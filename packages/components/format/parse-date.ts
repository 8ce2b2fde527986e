import { intl } from "./intl.js";

const LONGEST_DATE = 100;
const TIME = /(\d{1,2}):(\d\d)(?::(\d\d))?/;

/**
 * Reads a Gregorian date with its year, and perhaps a time: in the locale's order with the month as a number or a
 * name, or as ISO 8601. A date that does not exist, such as 30 February, gives `undefined`.
 */
export function parseDate(input: string, locale: string | undefined, timeZone?: string): Date | undefined {
  if (input.length > LONGEST_DATE) return undefined;
  let text = input.normalize("NFKC").trim().toLowerCase();
  const offset = /(?<=:\d\d)(\.\d+)?(?:(z)|([+-]\d\d):?(\d\d))?$/.exec(text);
  if (offset) text = text.slice(0, offset.index);
  const time = TIME.exec(text);
  text = text.replace(TIME, " ");

  const day = readDay(text, locale);
  if (!day) return undefined;
  let hour = Number(time?.[1] ?? 0);
  const [minute, second] = [Number(time?.[2] ?? 0), Number(time?.[3] ?? 0)];
  if (time && hour <= 12) {
    if (text.includes(dayPeriod(15, locale)) || /\bp\.?m\b/.test(text)) hour = (hour % 12) + 12;
    else if (text.includes(dayPeriod(3, locale)) || /\ba\.?m\b/.test(text)) hour %= 12;
  }
  const utc = new Date(Date.UTC(...day, hour, minute, second, Number(offset?.[1] ?? 0) * 1000));
  if (utc.getUTCMonth() !== day[1] || utc.getUTCDate() !== day[2] || minute > 59 || second > 59) return undefined;

  if (offset?.[2]) return utc;
  if (offset?.[3]) return new Date(+utc - offsetOf(`${offset[3]}:${offset[4]}`));
  // The zone's offset depends on the instant, which depends on the offset: the second round settles it.
  return new Date(+utc - zoneOffset(+utc - zoneOffset(+utc, timeZone), timeZone));
}

function readDay(text: string, locale: string | undefined): [year: number, month: number, day: number] | undefined {
  const numbers = text.match(/\d+/g) ?? [];
  const named = numbers.length === 2 ? monthNamed(text, locale) : undefined;
  if (numbers.length !== (named === undefined ? 3 : 2)) return undefined;
  const order: string[] =
    numbers[0]?.length === 4
      ? ["year", "month", "day"]
      : intl(Intl.DateTimeFormat, locale, { year: "numeric", month: "numeric", day: "numeric" })
          .formatToParts(0)
          .map(({ type }) => type);
  const fields = order.filter((type) => type === "year" || type === "day" || (type === "month" && named === undefined));
  const field = (type: string): string => numbers[fields.indexOf(type)] ?? "";
  const year = field("year");
  if (year.length !== 2 && year.length !== 4) return undefined;
  const century = year.length === 4 ? 0 : Number(year) < 69 ? 2000 : 1900;
  return [Number(year) + century, named ?? Number(field("month")) - 1, Number(field("day"))];
}

function monthNamed(text: string, locale: string | undefined): number | undefined {
  const words: string[] = text.match(/[\p{L}\p{M}]+/gu) ?? [];
  for (const length of ["long", "short"] as const) {
    const format = intl(Intl.DateTimeFormat, locale, { month: length, day: "numeric", timeZone: "UTC" });
    for (let month = 0; month < 12; month++) {
      const name = format.formatToParts(Date.UTC(2000, month)).find(({ type }) => type === "month")?.value ?? "";
      if (words.includes(name.toLowerCase().replace(".", ""))) return month;
    }
  }
  return undefined;
}

function dayPeriod(hour: number, locale: string | undefined): string {
  const format = intl(Intl.DateTimeFormat, locale, { hour: "numeric", hour12: true, timeZone: "UTC" });
  const part = format.formatToParts(Date.UTC(2000, 0, 1, hour)).find(({ type }) => type === "dayPeriod");
  return part?.value.normalize("NFKC").toLowerCase() ?? "\n";
}

function zoneOffset(instant: number, timeZone: string | undefined): number {
  return offsetOf(intl(Intl.DateTimeFormat, "en", { timeZone, timeZoneName: "longOffset" }).format(instant));
}

/** Milliseconds in an offset such as "+05:30". */
function offsetOf(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):(\d\d)/.exec(text) ?? [];
  return (sign === "-" ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes));
}
