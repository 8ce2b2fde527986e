import { systemKeys, type Environment } from "martlet/core";
import { formatSpan, formatTimer } from "../format/elapsed.js";
import { checkDate, formatValue, type FormatStyle } from "../format/format-value.js";
import { intl } from "../format/intl.js";
import type { Run } from "./paragraph.js";
import { TextSource } from "./text-source.js";

/** A ready-made way to show a date. The last three count from now, and keep themselves up to date. */
export type TextDateStyle = "date" | "time" | "relative" | "offset" | "timer";

/** How a value is to be shown. */
export interface FormatOptions {
  readonly format?: string | FormatStyle<never>;
  readonly formatter?: { format(value: never): string };
  readonly style?: TextDateStyle;
}

/** A timer that runs between two dates. */
export interface TimerOptions {
  readonly timerInterval: readonly [start: Date, end: Date];
  /** The moment at which it stops. */
  readonly pauseTime?: Date;
  /** True unless given. */
  readonly countsDown?: boolean;
  /** Whether 90 minutes are "1:30:00" rather than "90:00". True unless given. */
  readonly showsHours?: boolean;
}

/** Milliseconds until a whole number of seconds next separates now from a date. */
function untilNextSecond(date: Date): number {
  return ((((+date - Date.now()) % 1000) + 1000) % 1000) + 1;
}

/** A value that is formatted for the environment's locale. */
export class FormattedText extends TextSource {
  constructor(
    private readonly value: unknown,
    private readonly options: FormatOptions,
  ) {
    super();
  }

  runs(environment: Environment): Run[] {
    const { value, options } = this;
    const { format, formatter, style } = options;
    const locale = environment.get(systemKeys.locale);
    if (formatter) return [{ text: String(formatter.format(value as never)), environment }];
    if (!style) return [{ text: String(formatValue(value as never, format!, locale)), environment }];
    const date = value as Date;
    checkDate(date);
    if (style === "date" || style === "time") {
      const fields = style === "date" ? ({ dateStyle: "long" } as const) : ({ timeStyle: "short" } as const);
      return [{ text: intl(Intl.DateTimeFormat, locale, fields).format(date), environment }];
    }
    const seconds = (Date.now() - +date) / 1000;
    const text = style === "timer" ? formatTimer(seconds, locale) : formatSpan(seconds, locale, style === "offset");
    return [{ text, environment, expiresIn: untilNextSecond(date) }];
  }
}

/** The time gone or left in an interval. */
export class TimerText extends TextSource {
  constructor(private readonly options: TimerOptions) {
    super();
  }

  runs(environment: Environment): Run[] {
    const { timerInterval, pauseTime, countsDown = true, showsHours } = this.options;
    timerInterval.forEach(checkDate);
    const [start, end] = timerInterval;
    const stop = Math.min(+end, +(pauseTime ?? end));
    const now = Math.max(+start, Math.min(Date.now(), stop));
    const seconds = countsDown ? Math.ceil((+end - now) / 1000) : (now - +start) / 1000;
    const text = formatTimer(seconds, environment.get(systemKeys.locale), showsHours);
    return [{ text, environment, expiresIn: now < stop ? untilNextSecond(countsDown ? end : start) : undefined }];
  }
}
