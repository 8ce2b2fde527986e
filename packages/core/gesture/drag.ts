import { distance, scrollsAlong, type Converter, type Location } from "./geometry.js";
import { checkAmount, Gesture, GestureNeeds } from "./gesture.js";
import { Recognizer, TAP_SLOP, type GestureInput, type GestureSpace, type Pointer } from "./recognizer.js";
import { VelocityTracker } from "./velocity.js";

interface Offset {
  readonly width: number;
  readonly height: number;
}

/** The state of a {@link DragGesture}, in its coordinate space. */
export interface DragGestureValue {
  readonly time: Date;
  readonly location: Location;
  readonly startLocation: Location;
  readonly translation: Offset;
  /** In pixels a second. */
  readonly velocity: Offset;
  /** Where the drag would come to rest if it were let go now. */
  readonly predictedEndLocation: Location;
  readonly predictedEndTranslation: Offset;
}

/** How a drag sets off, in viewport coordinates. */
export interface DragStart {
  readonly axis: "horizontal" | "vertical";
  readonly translation: Offset;
  /** `"mouse"`, `"touch"` or `"pen"`. */
  readonly pointerType: string;
  /** The element that was pressed. */
  readonly target: Element;
}

/** The options of {@link DragGesture}. */
export interface DragOptions {
  /** How far the pointer moves before the drag begins; 10 by default. With 0 it begins on the press. */
  readonly minimumDistance?: number;
  readonly coordinateSpace?: GestureSpace;
  /**
   * Decides, at the first movement, whether to take the pointer. Without it, a finger that sets off in a direction
   * that scrolls is left to scroll.
   */
  readonly shouldBegin?: (start: DragStart) => boolean;
}

/** A released drag is expected to coast as far as it would go in this many seconds at its last speed. */
const COASTING = 0.25;
/** Movement that shows a direction. It is below every browser's threshold for starting to scroll. */
const DIRECTION_SLOP = 4;

class DragRecognizer extends Recognizer<DragGestureValue, DragOptions & { minimumDistance: number }> {
  #start: Pointer | undefined;
  #convert!: Converter;
  #hasDirection = false;
  readonly #velocityX = new VelocityTracker();
  readonly #velocityY = new VelocityTracker();

  handle(input: GestureInput): void {
    if (!("pointer" in input)) return void (this.phase = "failed");
    const { pointer, type, time } = input;
    if (!this.#start) {
      this.#start = pointer;
      this.#convert = this.context.converter(this.options.coordinateSpace ?? "local");
    } else if (pointer.id !== this.#start.id) {
      if (this.phase === "possible") this.phase = "failed";
      return;
    }
    const moved = distance(this.#start, pointer);
    if (!this.#hasDirection && moved >= DIRECTION_SLOP && !this.#takes(this.#start, pointer)) {
      this.phase = "failed";
      return;
    }
    const value = this.#valueAt(pointer, time);
    if (type === "up") {
      if (this.phase === "active") this.emit("ended", value);
      else this.phase = "failed";
    } else if (this.phase === "active" || moved >= this.options.minimumDistance) {
      this.emit("active", value);
    }
  }

  #takes(start: Pointer, now: Pointer): boolean {
    this.#hasDirection = this.holdsTouch = true;
    const translation = { width: now.x - start.x, height: now.y - start.y };
    const axis = Math.abs(translation.width) > Math.abs(translation.height) ? "horizontal" : "vertical";
    const { shouldBegin, minimumDistance } = this.options;
    const { priority, element } = this.context;
    // The browser is about to start its own drag, for a view inside that asked for one.
    const isDraggable = start.type === "mouse" && element.contains(start.target.closest('[draggable="true"]'));
    if (isDraggable && priority === "normal" && this.phase === "possible") return false;
    if (shouldBegin) {
      let begins = false;
      this.context.run(
        () => (begins = shouldBegin({ axis, translation, pointerType: start.type, target: start.target })),
      );
      return begins;
    }
    if (start.type === "mouse" || priority === "high" || (priority === "normal" && minimumDistance === 0)) return true;
    return !scrollsAlong(start.target, axis);
  }

  #valueAt(pointer: Pointer, time: number): DragGestureValue {
    const startLocation = this.#convert(this.#start!);
    const location = this.#convert(pointer);
    const velocity = { width: this.#velocityX.add(time, location.x), height: this.#velocityY.add(time, location.y) };
    const end = { x: location.x + velocity.width * COASTING, y: location.y + velocity.height * COASTING };
    const fromStart = ({ x, y }: Location): Offset => ({ width: x - startLocation.x, height: y - startLocation.y });
    return {
      time: new Date(performance.timeOrigin + time),
      location,
      startLocation,
      translation: fromStart(location),
      velocity,
      predictedEndLocation: end,
      predictedEndTranslation: fromStart(end),
    };
  }
}

/** Recognizes a pointer that moves while it is down. */
export function DragGesture(options: DragOptions = {}): Gesture<DragGestureValue> {
  const minimumDistance = checkAmount("DragGesture's minimumDistance", options.minimumDistance ?? TAP_SLOP);
  return new Gesture(DragRecognizer, { ...options, minimumDistance }, GestureNeeds.movement);
}

/** Swift's nested types. */
export declare namespace DragGesture {
  type Value = DragGestureValue;
}
