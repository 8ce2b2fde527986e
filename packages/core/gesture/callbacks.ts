import {
  createRecognizer,
  Recognizer,
  type GestureContext,
  type GestureInput,
  type GestureRecipe,
} from "./recognizer.js";

export interface CallbackOptions<Base, Value> {
  readonly base: GestureRecipe<Base>;
  readonly map?: (value: Base) => Value;
  readonly changed?: (value: Value) => void;
  readonly ended?: (value: Value) => void;
  readonly cancelled?: () => void;
  /** State that `changed` writes, and that returns to its resting value when the gesture is over. */
  readonly state?: { wrappedValue: unknown };
  readonly reset?: (resting: unknown) => void;
}

/** Follows another recognizer and tells an app about it. */
export class CallbackRecognizer<Base, Value> extends Recognizer<Value, CallbackOptions<Base, Value>> {
  readonly #base: Recognizer<Base>;
  readonly #resting: unknown;
  #delivered = 0;
  #finished = false;

  constructor(options: CallbackOptions<Base, Value>, context: GestureContext) {
    super(options, context);
    this.#base = createRecognizer(options.base, context);
    this.#resting = options.state?.wrappedValue;
    this.refresh();
  }

  handle(input: GestureInput): void {
    this.#base.handle(input);
  }

  override refresh(): void {
    const base = this.#base;
    base.refresh();
    this.phase = base.phase;
    this.timed = base.timed;
    this.holdsTouch = base.holdsTouch;
    if (this.revision === base.revision) return;
    this.revision = base.revision;
    const { map } = this.options;
    if (map) this.context.run(() => (this.value = map(base.value as Base)));
    else this.value = base.value as Value | undefined;
  }

  override deliver(): void {
    this.#base.deliver();
    if (this.#finished || this.#delivered === this.revision || this.phase === "failed") return;
    this.#delivered = this.revision;
    this.#finished = this.phase === "ended";
    const callback = this.#finished ? this.options.ended : this.options.changed;
    if (callback) this.context.run(() => callback(this.value as Value));
    if (this.#finished) this.#reset();
  }

  override finish(): void {
    this.#base.finish();
    if (this.#finished || this.#delivered === 0) return;
    this.#finished = true;
    if (this.options.cancelled) this.context.run(this.options.cancelled);
    this.#reset();
  }

  override adopt(recipe: GestureRecipe<unknown>): void {
    super.adopt(recipe);
    this.#base.adopt(this.options.base);
  }

  #reset(): void {
    const { reset } = this.options;
    if (reset) this.context.run(() => reset(this.#resting));
  }
}
