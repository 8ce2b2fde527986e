import {
  atClockTime,
  clockDate,
  clockTime,
  onEveryFrame,
  pageOf,
  sameInput,
  ScopeNode,
  View,
  type Content,
} from "martlet/core";
import {
  AnimationSchedule,
  cadenceOf,
  resolveSchedule,
  type TimelineSchedule,
  type TimelineScheduleLike,
} from "./timeline-schedule.js";

/** What a `TimelineView` tells its content. */
export interface TimelineViewContext {
  /** The date of the schedule's entry that is in force. */
  readonly date: Date;
  /** How often the content is updated. */
  readonly cadence: "live" | "seconds" | "minutes";
}

interface TimelineProps {
  readonly schedule: TimelineSchedule;
  readonly content: (context: TimelineViewContext) => Content;
}

/** After a long sleep it is quicker to ask the schedule again than to step through every entry that was missed. */
const MOST_SKIPPED = 10_000;

class TimelineNode extends ScopeNode<TimelineProps> {
  /** What the calendar said when the animation clock was at 0. */
  private readonly epoch = Math.max(Date.now(), clockDate()) - clockTime();
  private date = this.now;
  private cancel: (() => void) | undefined;

  override get name(): string {
    return "TimelineView";
  }

  /** The clock decides, so that a test can drive it; the calendar overtakes it when the device has slept. */
  private get now(): number {
    return Math.max(Math.round(this.epoch + clockTime()), clockDate());
  }

  override evaluate(): Content {
    return this.props.content({ date: new Date(this.date), cadence: cadenceOf(this.props.schedule) });
  }

  override update(previous?: View): void {
    if (!sameInput((previous?.props as TimelineProps | undefined)?.schedule, this.props.schedule)) this.start();
    this.refresh();
  }

  protected override activeChanged(): void {
    this.start();
    if (this.isActive) this.refreshLater();
  }

  override dispose(): void {
    super.dispose();
    this.cancel?.();
  }

  private start(): void {
    const { schedule } = this.props;
    this.cancel?.();
    if (!this.isActive || !pageOf(this)) return;
    if (!(schedule instanceof AnimationSchedule)) return this.run(() => this.followEntries(schedule));
    if (schedule.paused) return;
    this.date = this.now;
    this.cancel = onEveryFrame(() => {
      // Frames come a little early or late, and one that just misses would halve the rate.
      if (this.now - this.date < Math.max(schedule.minimumInterval * 1000 - 2, 1)) return;
      this.date = this.now;
      this.refreshLater();
    });
  }

  private followEntries(schedule: TimelineSchedule): void {
    const entries = schedule.entries({ from: new Date(this.now), mode: "normal" })[Symbol.iterator]();
    const take = (): number => (entries.next().value as Date | undefined)?.getTime() ?? Infinity;
    let next = take();
    const catchUp = (): boolean => {
      for (let skipped = 0; next <= this.now; next = take()) {
        if (++skipped > MOST_SKIPPED) return false;
        this.date = next;
      }
      this.cancel = atClockTime(clockTime() + next - this.now, () => {
        if (this.run(catchUp) === false) this.start();
        this.refreshLater();
      });
      return true;
    };
    if (next < Infinity) this.date = next;
    if (catchUp()) return;
    const remedy = "Its entries must start at the date it is given, and increase.";
    this.report("invalid-schedule", `A schedule gave over ${MOST_SKIPPED} dates that have passed. ${remedy}`);
  }
}

/**
 * Builds its content again on a schedule, and nothing around it. It rests while it is covered or put aside.
 * @example TimelineView("animation", ({ date }) => Canvas((context, size) => drawAt(date, context, size)))
 */
export function TimelineView(schedule: TimelineScheduleLike, content: (context: TimelineViewContext) => Content): View;
export function TimelineView(
  schedule: TimelineScheduleLike,
  options: { content: (context: TimelineViewContext) => Content },
): View;
export function TimelineView(
  schedule: TimelineScheduleLike,
  last: TimelineProps["content"] | Pick<TimelineProps, "content">,
): View {
  const content = typeof last === "function" ? last : last.content;
  return new View(TimelineNode, { schedule: resolveSchedule(schedule), content });
}
