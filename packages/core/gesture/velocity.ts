/** Only movement this recent counts, in milliseconds, so that a pause before release gives no flick. */
const HORIZON = 100;

/** Estimates how fast one number is changing. */
export class VelocityTracker {
  readonly #samples: { time: number; value: number }[] = [];

  /** Records `value` at `time` (in milliseconds) and returns the velocity, in units a second. */
  add(time: number, value: number): number {
    const samples = this.#samples;
    samples.push({ time, value });
    // One older sample stays, so that sparse events on a slow device still give a speed.
    while (samples.length > 2 && time - samples[1].time >= HORIZON) samples.shift();
    const elapsed = time - samples[0].time;
    return elapsed > 0 ? ((value - samples[0].value) / elapsed) * 1000 : 0;
  }
}
