import { describeValue, MartletError } from "../state/diagnostics.js";
import { distance, type Location } from "./geometry.js";
import { Gesture, GestureNeeds } from "./gesture.js";
import { Recognizer, TAP_SLOP, type GestureInput, type GestureSpace } from "./recognizer.js";

/** The longest pause between the taps of a double tap, in milliseconds. */
const TAP_INTERVAL = 300;
/** How far apart those taps may land, in pixels. */
const REPEAT_SLOP = 45;

interface TapOptions {
  readonly count: number;
  /** Where to report the location; a plain tap reports none. */
  readonly space?: GestureSpace;
}

/** Where a {@link SpatialTapGesture} landed. */
export interface SpatialTapGestureValue {
  readonly location: Location;
}

class TapRecognizer extends Recognizer<SpatialTapGestureValue | undefined, TapOptions> {
  #start: Location | undefined;
  #presses = 0;

  handle(input: GestureInput): void {
    if (input.type === "activate") {
      const { x, y, width, height } = this.context.element.getBoundingClientRect();
      this.#end({ x: x + width / 2, y: y + height / 2 });
    } else if (!("pointer" in input) || this.context.pointers.size > 1) {
      this.phase = "failed";
    } else if (this.#start && distance(this.#start, input.pointer) > (input.type === "down" ? REPEAT_SLOP : TAP_SLOP)) {
      this.phase = "failed";
    } else if (input.type === "down") {
      this.#start = input.pointer;
      this.#presses++;
    } else if (input.type === "up") {
      const presses = this.#presses;
      if (presses >= this.options.count) return this.#end(input.pointer);
      this.context.after(TAP_INTERVAL, () => {
        if (this.#presses === presses) this.phase = "failed";
      });
    }
  }

  #end(at: Location): void {
    const { space } = this.options;
    this.emit("ended", space && { location: this.context.converter(space)(at) });
  }
}

function tap<Value>(count: number, space?: GestureSpace): Gesture<Value> {
  if (!Number.isInteger(count) || count < 1) {
    throw new MartletError(
      "invalid-gesture",
      `A tap's count is ${describeValue(count)}. Pass a whole number from 1 up.`,
    );
  }
  const needs = GestureNeeds.activation | (count > 1 ? GestureNeeds.repeats : 0);
  return new Gesture(TapRecognizer, { count, space }, needs) as Gesture<Value>;
}

/** Recognizes `count` taps or clicks in quick succession. */
export function TapGesture({ count = 1 }: { count?: number } = {}): Gesture<void> {
  return tap(count);
}

/** Recognizes taps, and reports where the last one landed. */
export function SpatialTapGesture(
  options: { count?: number; coordinateSpace?: GestureSpace } = {},
): Gesture<SpatialTapGestureValue> {
  return tap(options.count ?? 1, options.coordinateSpace ?? "local");
}

/** Swift's nested types. */
export declare namespace SpatialTapGesture {
  type Value = SpatialTapGestureValue;
}
