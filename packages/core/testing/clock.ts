import { advanceClock, isClockPaused, pauseClock, resumeClock } from "../animation/clock.js";
import { pages } from "../render/page.js";
import { describeValue, MartletError } from "../state/diagnostics.js";

function flushPages(): void {
  for (const page of pages) if (page.hasPendingFrame) page.flush();
}

/** The clock of every animation, transition and `TimelineView`, for a test to drive by hand. */
export const clock = {
  /** Stops time. Animations stay where they are, and new ones stay at their start. */
  pause(): void {
    pauseClock();
  },

  /** Moves time on, frame by frame. When it returns, the page shows that moment. A running clock runs on after. */
  advance(milliseconds: number): void {
    if (!(Number.isFinite(milliseconds) && milliseconds >= 0)) {
      throw new MartletError(
        "invalid-time",
        `clock.advance was given ${describeValue(milliseconds)}. Pass a finite number of milliseconds, 0 or more.`,
      );
    }
    const wasRunning = !isClockPaused();
    pauseClock();
    flushPages();
    advanceClock(milliseconds, flushPages);
    if (wasRunning) resumeClock();
  },

  /** Lets time run on from where it stands. */
  resume(): void {
    resumeClock();
  },
};
