import { LONGEST_TIMEOUT } from "../animation/clock.js";
import { distance, type Location } from "./geometry.js";
import { checkAmount, Gesture, GestureNeeds } from "./gesture.js";
import { Recognizer, TAP_SLOP, type GestureInput } from "./recognizer.js";

/** The options of {@link LongPressGesture}. */
export interface LongPressOptions {
  /** In seconds; 0.5 by default. */
  readonly minimumDuration?: number;
  /** How far the pointer may stray before then; 10 by default. */
  readonly maximumDistance?: number;
}

class LongPressRecognizer extends Recognizer<boolean, Required<LongPressOptions>> {
  override timed = true;
  #start: Location | undefined;

  handle(input: GestureInput): void {
    if (input.type === "down" && !this.#start) {
      this.#start = input.pointer;
      this.emit("possible", true);
      // `Infinity` is the idiom for "report pressing only".
      this.context.after(Math.min(this.options.minimumDuration * 1000, LONGEST_TIMEOUT), () => {
        if (!this.isOver) this.emit("ended", true);
      });
    } else if (input.type !== "move" || distance(this.#start!, input.pointer) > this.options.maximumDistance) {
      this.phase = "failed";
    }
  }
}

/** Recognizes a press that is held still. It reports `true` as the press begins, and ends once it has lasted. */
export function LongPressGesture(options: LongPressOptions = {}): Gesture<boolean> {
  const minimumDuration = checkAmount("LongPressGesture's minimumDuration", options.minimumDuration ?? 0.5);
  const maximumDistance = checkAmount("LongPressGesture's maximumDistance", options.maximumDistance ?? TAP_SLOP);
  return new Gesture(LongPressRecognizer, { minimumDuration, maximumDistance }, GestureNeeds.hold);
}
