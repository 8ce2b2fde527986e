import type { Converter, Location } from "./geometry.js";

/** How a gesture ranks against those of the views inside it. */
export type GesturePriority = "normal" | "high" | "simultaneous";

/** A finger, pen or mouse that is down, in viewport coordinates. */
export interface Pointer extends Location {
  readonly id: number;
  readonly type: string;
  readonly target: Element;
}

/** What recognizers are fed. `time` is in milliseconds. */
export type GestureInput = { readonly time: number } & (
  | { readonly type: "down" | "move" | "up"; readonly pointer: Pointer }
  /** A pinch on a trackpad, which has no pointers. `scale` and `radians` count from its start. */
  | { readonly type: "trackpad"; readonly at: Location; readonly scale: number; readonly radians: number }
  | { readonly type: "trackpadEnd" }
  /** The keyboard or a screen reader asks for the view's tap. */
  | { readonly type: "activate" }
  /** No further press will follow, so whoever waits for one gives up. */
  | { readonly type: "expire" }
);

/** `"local"`, `"global"`, the nearest `"scrollView"`, or a space that an ancestor named. */
export type GestureSpace = "local" | "global" | "scrollView" | { readonly named: unknown };

/** What a recognizer may ask of its surroundings. */
export interface GestureContext {
  readonly element: HTMLElement;
  readonly priority: GesturePriority;
  /** The pointers that are down, oldest first. */
  readonly pointers: ReadonlyMap<number, Pointer>;
  converter(space: GestureSpace): Converter;
  /** Calls `action` later, unless the contest is over by then, and lets the arbiter look at the result. */
  after(milliseconds: number, action: () => void): void;
  /** Calls an app's code, containing what it throws. */
  run(action: () => void): void;
}

/**
 * - `idle`: could still begin, but holds nobody up (a pinch with one finger down).
 * - `possible`: undecided; gestures of lower rank wait.
 * - `active`, `ended`: recognized, and asks to win.
 */
export type GesturePhase = "idle" | "possible" | "active" | "ended" | "failed";

/** What a recognizer is made from. `Gesture` is the public form. */
export interface GestureRecipe<Value> {
  readonly kind: RecognizerClass<Value>;
  readonly options: unknown;
}

export type RecognizerClass<Value, Options = never> = new (
  options: Options,
  context: GestureContext,
) => Recognizer<Value>;

/** How far a pointer may stray, in pixels, and still be tapping. */
export const TAP_SLOP = 10;

/**
 * The state of one gesture during one interaction. `handle` only works out the phase and the value; an app hears
 * of them in `deliver`, which the arbiter calls only for gestures that no other one holds up.
 */
export abstract class Recognizer<Value, Options = unknown> {
  phase: GesturePhase = "possible";
  value: Value | undefined;
  /** Counts the values so far. */
  revision = 0;
  /** It wins by the clock, so it does not wait for rivals that only movement or release would decide. */
  timed = false;
  /** The browser must not scroll or zoom with this touch. */
  holdsTouch = false;

  constructor(
    protected options: Options,
    protected readonly context: GestureContext,
  ) {}

  abstract handle(input: GestureInput): void;

  /** Brings a composed gesture up to date with its parts, after input or a timer. */
  refresh(): void {}

  /** Calls the app's callbacks with whatever is new. */
  deliver(): void {}

  /** Called once, last, whether the gesture ended, failed or lost. */
  finish(): void {}

  /** Takes over the callbacks of a newer description of the same gesture. */
  adopt(recipe: GestureRecipe<unknown>): void {
    if (recipe.kind === this.constructor) this.options = recipe.options as Options;
  }

  get isOver(): boolean {
    return this.phase === "ended" || this.phase === "failed";
  }

  get isRecognized(): boolean {
    return this.phase === "active" || this.phase === "ended";
  }

  /** Whether `rival`, which ranks lower, has to wait for this one. */
  holdsUp(rival: Recognizer<unknown>): boolean {
    return this.isRecognized || (this.phase === "possible" && (this.timed || !rival.timed));
  }

  protected emit(phase: GesturePhase, value: Value): void {
    this.phase = phase;
    this.value = value;
    this.revision++;
  }
}

export function createRecognizer<Value>(recipe: GestureRecipe<Value>, context: GestureContext): Recognizer<Value> {
  return new recipe.kind(recipe.options as never, context);
}
