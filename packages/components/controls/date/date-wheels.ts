import { Binding, ForEach, range, type View } from "martlet/core";
import { HStack } from "../../stacks/stacks.js";
import { Text } from "../../text/text.js";
import { Picker } from "../picker/picker.js";
import { clampDate, dateText, daysInMonth, inMonth, onDay, withInputText } from "./calendar.js";
import type { DateProps } from "./date-field-box.js";

/** How far the wheel of years reaches from the present, where no bound ends it. */
const YEARS = { back: 120, forward: 50 };

/** A wheel for each part of a date, in the locale's order. */
export function dateWheels({ value, bounds, parts }: DateProps, locale: string): View {
  const date = value.wrappedValue;
  const [year, month] = [date.getFullYear(), date.getMonth()];
  const digits = (number: number, least = 1): string =>
    number.toLocaleString(locale, { useGrouping: false, minimumIntegerDigits: least });
  const wheel = (
    name: string,
    [from, to]: readonly [number, number],
    selected: number,
    dateFor: (choice: number) => Date,
    textFor: (choice: number) => string = digits,
  ): View => {
    const selection = Binding({
      get: () => selected,
      set: (choice) => void (value.wrappedValue = clampDate(dateFor(choice), bounds)),
    });
    const rows = ForEach(range(from, to + 1), (choice) => Text(textFor(choice)));
    return Picker(name, { selection }, rows).frame({ minWidth: name === "Month" && !parts.time ? 130 : 0 });
  };
  const at = (hour: number, minute: number): Date =>
    withInputText(date, `${String(hour).padStart(2, "0")}:${String(minute).padStart(2, "0")}`);

  const thisYear = new Date().getFullYear();
  const years = [
    Math.min(year, bounds[0]?.getFullYear() ?? thisYear - YEARS.back),
    Math.max(year, bounds[1]?.getFullYear() ?? thisYear + YEARS.forward),
  ] as const;
  const monthName = (choice: number): string =>
    dateText(new Date(2000, choice, 15), locale, { month: parts.time ? "short" : "long" });
  const hourName = (hour: number): string => dateText(new Date(2000, 0, 15, hour), locale, { hour: "numeric" });
  const wheels: Partial<Record<string, View>> = {
    day: wheel("Day", [1, daysInMonth(year, month)], date.getDate(), (day) => onDay(date, year, month, day)),
    month: wheel("Month", [0, 11], month, (choice) => inMonth(date, year, choice), monthName),
    year: wheel("Year", years, year, (choice) => inMonth(date, choice, month)),
  };
  const order = new Intl.DateTimeFormat(locale, { calendar: "gregory", dateStyle: "short" }).formatToParts(date);
  return HStack(
    { spacing: 0 },
    parts.date && order.map(({ type }) => wheels[type]),
    parts.time && [
      wheel("Hour", [0, 23], date.getHours(), (hour) => at(hour, date.getMinutes()), hourName),
      wheel(
        "Minute",
        [0, 59],
        date.getMinutes(),
        (minute) => at(date.getHours(), minute),
        (minute) => digits(minute, 2),
      ),
    ],
  )
    .pickerStyle("wheel")
    .dynamicTypeSize([undefined, "large"])
    .transformEnvironment("font", (font) => (parts.date && parts.time ? "body" : font));
}
