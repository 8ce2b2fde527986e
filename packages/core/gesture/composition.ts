import {
  createRecognizer,
  Recognizer,
  type GestureInput,
  type GesturePhase,
  type GestureRecipe,
} from "./recognizer.js";

/** The values of two gestures that run together. One that has not begun is `undefined`. */
export interface SimultaneousGestureValue<First, Second> {
  readonly first: First | undefined;
  readonly second: Second | undefined;
}

/** The value of whichever of two gestures was recognized. */
export type ExclusiveGestureValue<First, Second> =
  | { readonly kind: "first"; readonly first: First; readonly second?: undefined }
  | { readonly kind: "second"; readonly first?: undefined; readonly second: Second };

/** How far a sequence has come. `second` is `undefined` from the end of the first until the second begins. */
export type SequenceGestureValue<First, Second> =
  | { readonly kind: "first"; readonly first: First; readonly second?: undefined }
  | { readonly kind: "second"; readonly first: First; readonly second: Second | undefined };

type Pair = readonly [GestureRecipe<unknown>, GestureRecipe<unknown>];

/** How long a sequence whose first gesture ended with a release waits for the next press, in milliseconds. */
const SEQUENCE_PAUSE = 1000;

abstract class PairRecognizer extends Recognizer<unknown, Pair> {
  protected readonly first = createRecognizer(this.options[0], this.context);
  protected second: Recognizer<unknown> | undefined;
  #shown = "";

  handle(input: GestureInput): void {
    if (!this.first.isOver) this.first.handle(input);
    if (this.second && !this.second.isOver) this.second.handle(input);
  }

  override finish(): void {
    this.first.finish();
    this.second?.finish();
  }

  override adopt(recipe: GestureRecipe<unknown>): void {
    super.adopt(recipe);
    this.first.adopt(this.options[0]);
    this.second?.adopt(this.options[1]);
  }

  /** Takes on `phase`, and `value` too if the parts that it comes from have moved on. */
  protected show(phase: GesturePhase, value: unknown, first: number, second: number): void {
    const stamp = `${first} ${second} ${phase === "ended"}`;
    if (first + second > 0 && stamp !== this.#shown) this.emit(phase, value);
    this.#shown = stamp;
    this.phase = phase;
    this.holdsTouch = [this.first, this.second].some((part) => part?.holdsTouch && !part.isOver);
  }
}

export class SimultaneousRecognizer extends PairRecognizer {
  protected override second = createRecognizer(this.options[1], this.context);

  override refresh(): void {
    const parts = [this.first, this.second];
    for (const part of parts) part.refresh();
    const some = (phase: GesturePhase): boolean => parts.some((part) => part.phase === phase);
    let phase: GesturePhase;
    if (parts.every((part) => part.isOver)) phase = some("ended") ? "ended" : "failed";
    else if (parts.some((part) => part.isRecognized)) phase = "active";
    else phase = some("possible") ? "possible" : "idle";
    const [first, second] = parts.map((part) => (part.phase === "failed" ? undefined : part.value));
    this.timed = parts.some((part) => part.timed && part.phase !== "failed");
    this.show(phase, { first, second }, this.first.revision, this.second.revision);
  }

  override deliver(): void {
    for (const part of [this.first, this.second]) {
      if (part.phase === "failed") part.finish();
      else part.deliver();
    }
  }
}

export class ExclusiveRecognizer extends PairRecognizer {
  protected override second = createRecognizer(this.options[1], this.context);
  #chosen: Recognizer<unknown> | undefined;

  override refresh(): void {
    const { first, second } = this;
    first.refresh();
    second.refresh();
    if (first.isRecognized) this.#chosen ??= first;
    else if (first.phase === "failed" || (second.isRecognized && !first.holdsUp(second))) this.#chosen ??= second;
    this.timed = (this.#chosen ?? first).timed;
    if (this.#chosen === second) {
      this.show(second.phase, { kind: "second", second: second.value }, 0, second.revision);
    } else {
      const phase = first.phase === "idle" && second.phase === "possible" ? "possible" : first.phase;
      this.show(phase, { kind: "first", first: first.value }, first.revision, 0);
    }
  }

  override deliver(): void {
    if (this.#chosen) (this.#chosen === this.first ? this.second : this.first).finish();
    (this.#chosen ?? this.first).deliver();
  }
}

export class SequenceRecognizer extends PairRecognizer {
  #awaitsPress = false;

  override handle(input: GestureInput): void {
    if (input.type === "down") this.#awaitsPress = false;
    super.handle(input);
  }

  override refresh(): void {
    const { first } = this;
    first.refresh();
    this.timed = first.timed;
    if (first.phase !== "ended") {
      this.show(first.phase, { kind: "first", first: first.value }, first.revision, 0);
      return;
    }
    const second = (this.second ??= this.#startSecond());
    second.refresh();
    const value = { kind: "second", first: first.value, second: second.value };
    this.show(second.isOver ? second.phase : "active", value, first.revision, second.revision);
    this.holdsTouch = true;
  }

  override deliver(): void {
    this.first.deliver();
    this.second?.deliver();
  }

  #startSecond(): Recognizer<unknown> {
    // The first gesture has already earned the finger, so the second does not give way to scrolling.
    const second = createRecognizer(this.options[1], { ...this.context, priority: "high" });
    const time = performance.now();
    for (const pointer of this.context.pointers.values()) second.handle({ type: "down", pointer, time });
    this.#awaitsPress = this.context.pointers.size === 0;
    this.context.after(SEQUENCE_PAUSE, () => {
      if (this.#awaitsPress) second.handle({ type: "expire", time: performance.now() });
    });
    return second;
  }
}
