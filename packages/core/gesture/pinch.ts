import { distance, type Location } from "./geometry.js";
import { Gesture, GestureNeeds } from "./gesture.js";
import { Recognizer, type GestureInput } from "./recognizer.js";
import { VelocityTracker } from "./velocity.js";

/** The state of two fingers, measured in one way. */
export interface PinchValue {
  readonly time: Date;
  /** The scale, or the clockwise rotation in radians, since the fingers came down. */
  readonly amount: number;
  /** The change of `amount` in a second. */
  readonly velocity: number;
  /** The point between the fingers at the start, in the view's coordinates. */
  readonly startLocation: Location;
  /** The same point as fractions of the view's size. */
  readonly startAnchor: Location;
}

interface PinchOptions {
  readonly measure: "scale" | "radians";
  /** The change at which the gesture begins. */
  readonly threshold: number;
}

class PinchRecognizer extends Recognizer<PinchValue, PinchOptions> {
  #origin: Pick<PinchValue, "startLocation" | "startAnchor"> | undefined;
  #fingers: { ids: number[]; span: number; angle: number } | undefined;
  #radians = 0;
  readonly #velocity = new VelocityTracker();

  handle(input: GestureInput): void {
    const { pointers } = this.context;
    if (input.type === "trackpad") {
      this.#begin(input.at);
      this.#change(input.time, input[this.options.measure]);
    } else if (!("pointer" in input)) {
      this.#end();
    } else if (input.type === "up") {
      if (pointers.size === 0 || this.#fingers?.ids.includes(input.pointer.id)) this.#end();
    } else if (pointers.size < 2) {
      this.phase = "idle";
    } else {
      const [a, b] = this.#fingers?.ids.map((id) => pointers.get(id)!) ?? pointers.values();
      const span = Math.max(distance(a, b), 1);
      const angle = Math.atan2(b.y - a.y, b.x - a.x);
      const fingers = (this.#fingers ??= { ids: [a.id, b.id], span, angle });
      this.#begin({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
      // Summing the shortest steps lets a rotation pass half a turn without jumping.
      this.#radians += Math.atan2(Math.sin(angle - fingers.angle), Math.cos(angle - fingers.angle));
      fingers.angle = angle;
      this.#change(input.time, this.options.measure === "scale" ? span / fingers.span : this.#radians);
    }
  }

  #begin(at: Location): void {
    if (this.#origin) return;
    const startLocation = this.context.converter("local")(at);
    const { offsetWidth, offsetHeight } = this.context.element;
    const startAnchor = { x: startLocation.x / (offsetWidth || 1), y: startLocation.y / (offsetHeight || 1) };
    this.#origin = { startLocation, startAnchor };
    this.phase = "idle";
    this.holdsTouch = true;
  }

  #change(time: number, amount: number): void {
    const velocity = this.#velocity.add(time, amount);
    const change = Math.abs(this.options.measure === "scale" ? amount - 1 : amount);
    if (this.phase !== "active" && change < this.options.threshold) return;
    this.emit("active", { time: new Date(performance.timeOrigin + time), amount, velocity, ...this.#origin! });
  }

  #end(): void {
    if (this.phase === "active") this.emit("ended", this.value!);
    else this.phase = "failed";
  }
}

/** Recognizes two fingers, on a screen or a trackpad. `MagnifyGesture` and `RotateGesture` are made from it. */
export function PinchGesture(options: PinchOptions): Gesture<PinchValue> {
  const zoom = options.measure === "scale" ? GestureNeeds.zoom : 0;
  return new Gesture(PinchRecognizer, options, GestureNeeds.movement | GestureNeeds.fingers | zoom);
}
