import { checkedPositive, describeValue, MartletError, ValueType } from "martlet/core";

/** Says when a `TimelineView` updates. Implement it for a schedule of your own. */
export interface TimelineSchedule {
  /** The dates of the updates, in order. The first is the one in force at `from`. */
  entries(options: { from: Date; mode: "normal" }): Iterable<Date>;
}

/** A schedule or its name. */
export type TimelineScheduleLike = TimelineSchedule | "animation" | "everyMinute";

/** The shortest interval, in seconds, that a timer is used for. No screen shows updates that come faster. */
const SHORTEST_INTERVAL = 1 / 240;

class PeriodicSchedule extends ValueType implements TimelineSchedule {
  constructor(
    private readonly origin: number,
    readonly interval: number,
  ) {
    super();
  }

  *entries({ from }: { from: Date }): Iterable<Date> {
    const step = this.interval * 1000;
    let index = Math.max(Math.floor((from.getTime() - this.origin) / step), 0);
    for (;;) yield new Date(this.origin + step * index++);
  }
}

class ExplicitSchedule extends ValueType implements TimelineSchedule {
  constructor(private readonly times: readonly number[]) {
    super();
  }

  entries(): Iterable<Date> {
    return this.times.map((time) => new Date(time));
  }
}

/** Follows the display's frames rather than a list of dates. */
export class AnimationSchedule extends ValueType implements TimelineSchedule {
  constructor(
    readonly minimumInterval: number,
    readonly paused: boolean,
  ) {
    super();
  }

  entries({ from }: { from: Date }): Iterable<Date> {
    if (this.paused) return [from];
    return new PeriodicSchedule(from.getTime(), this.minimumInterval || 1 / 60).entries({ from });
  }
}

function timeOf(date: Date): number {
  const time = date instanceof Date ? date.getTime() : NaN;
  if (!Number.isNaN(time)) return time;
  throw new MartletError(
    "invalid-schedule",
    `A TimelineView's schedule was given ${describeValue(String(date))} as a date. Pass a valid Date.`,
  );
}

/** The built-in schedules. `"animation"` and `"everyMinute"` can be passed as strings. */
export const TimelineSchedule = {
  /** Every frame, or at most once in `minimumInterval` seconds. While `paused` it asks for no frames. */
  animation({
    minimumInterval,
    paused = false,
  }: { minimumInterval?: number; paused?: boolean } = {}): TimelineSchedule {
    return new AnimationSchedule(minimumInterval ? checkedPositive("minimumInterval", minimumInterval, 0) : 0, paused);
  },
  /** Every `by` seconds, counted from a date. */
  periodic({ from, by }: { from: Date; by: number }): TimelineSchedule {
    return new PeriodicSchedule(timeOf(from), Math.max(checkedPositive("interval", by, 1), SHORTEST_INTERVAL));
  },
  /** At each of these dates. */
  explicit(dates: Iterable<Date>): TimelineSchedule {
    return new ExplicitSchedule(Array.from(dates, timeOf).sort((a, b) => a - b));
  },
  /** At the start of every minute. */
  everyMinute: /* @__PURE__ */ new PeriodicSchedule(0, 60) as TimelineSchedule,
} as const;

/** The schedule that a name stands for. */
export function resolveSchedule(schedule: TimelineScheduleLike): TimelineSchedule {
  if (schedule === "animation" || (schedule as unknown) === TimelineSchedule.animation) {
    return TimelineSchedule.animation();
  }
  if (schedule === "everyMinute") return TimelineSchedule.everyMinute;
  if (typeof (schedule as Partial<TimelineSchedule> | undefined)?.entries === "function" && !Array.isArray(schedule)) {
    return schedule;
  }
  throw new MartletError(
    "invalid-schedule",
    `TimelineView was given ${describeValue(schedule)} as its schedule. Pass "animation", "everyMinute" or a ` +
      `value such as TimelineSchedule.periodic({ from: new Date(), by: 1 }).`,
  );
}

/** How often a schedule updates, so that content can leave out detail that would be stale. */
export function cadenceOf(schedule: TimelineSchedule): "live" | "seconds" | "minutes" {
  if (!(schedule instanceof PeriodicSchedule) || schedule.interval < 1) return "live";
  return schedule.interval < 60 ? "seconds" : "minutes";
}
