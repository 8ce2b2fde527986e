import { Transaction } from "../animation/transaction.js";
import { withTransaction } from "../animation/with-animation.js";
import { describeValue, MartletError } from "../state/diagnostics.js";
import { CallbackRecognizer, type CallbackOptions } from "./callbacks.js";
import {
  ExclusiveRecognizer,
  SequenceRecognizer,
  SimultaneousRecognizer,
  type ExclusiveGestureValue,
  type SequenceGestureValue,
  type SimultaneousGestureValue,
} from "./composition.js";
import type { GestureRecipe, RecognizerClass } from "./recognizer.js";

/** What a gesture needs from the page before any pointer is down, as bits. */
export const GestureNeeds = {
  /** It is a tap, which the keyboard can stand in for. */
  activation: 1,
  /** It follows a moving pointer, so text selection and scrolling have to ask first. */
  movement: 2,
  /** It takes a second finger. */
  fingers: 4,
  /** It takes a trackpad's pinch from the page. */
  zoom: 8,
  /** It is a hold, which the browser would answer with its own menu. */
  hold: 16,
  /** It takes repeated clicks, with which the browser would select a word. */
  repeats: 32,
} as const;

/** An immutable description of a gesture whose callbacks receive a `Value`. Attach it with `.gesture(…)`. */
export class Gesture<Value = unknown> implements GestureRecipe<Value> {
  constructor(
    readonly kind: RecognizerClass<Value>,
    readonly options: unknown,
    /** Bits of {@link GestureNeeds}. */
    readonly needs: number,
  ) {}

  /** Calls `action` with each new value. */
  onChanged(action: (value: Value) => void): Gesture<Value> {
    return this.#with({ changed: checkAction("onChanged", action) });
  }

  /** Calls `action` when the gesture succeeds. It is not called for one that is cancelled. */
  onEnded(action: (value: Value) => void): Gesture<Value> {
    return this.#with({ ended: checkAction("onEnded", action) });
  }

  /** Calls `action` when a gesture that has reported a value stops without ending, as when scrolling takes over. */
  onCancelled(action: () => void): Gesture<Value> {
    return this.#with({ cancelled: checkAction("onCancelled", action) });
  }

  /** The same gesture with each value transformed. */
  map<Mapped>(transform: (value: Value) => Mapped): Gesture<Mapped> {
    return this.#with({ map: checkAction("map", transform) });
  }

  /**
   * Sets a `@GestureState` to what `body` returns while the gesture runs, and puts it back afterwards.
   * To animate the change, set `transaction.animation`.
   * @example DragGesture().updating($(this).offset, (drag) => drag.translation)
   */
  updating<State>(
    state: { wrappedValue: State },
    body: (value: Value, state: State, transaction: Transaction) => NoInfer<State>,
  ): Gesture<Value> {
    checkAction("updating", body);
    if (typeof state !== "object" || state === null || !("wrappedValue" in state)) {
      throw new MartletError(
        "invalid-gesture",
        `updating needs a binding, but got ${describeValue(state)}. Pass $(this).name for a @GestureState field.`,
      );
    }
    return this.#with({
      state,
      changed: (value: Value) => {
        const transaction = Transaction();
        const next = body(value, state.wrappedValue, transaction);
        const write = (): State => (state.wrappedValue = next);
        if (transaction.animation || transaction.disablesAnimations) withTransaction(transaction, write);
        else write();
      },
      reset: (resting) => (state.wrappedValue = resting as State),
    });
  }

  /** This gesture and, once it has ended, another: hold, then drag. */
  sequenced<Next>({ before }: { before: Gesture<Next> }): Gesture<SequenceGestureValue<Value, Next>> {
    return this.#pair(SequenceRecognizer, checkGesture("sequenced({ before })", before));
  }

  /** This gesture and another at the same time: magnify and rotate. */
  simultaneously<Other>(options: { with: Gesture<Other> }): Gesture<SimultaneousGestureValue<Value, Other>> {
    return this.#pair(SimultaneousRecognizer, checkGesture("simultaneously({ with })", options.with));
  }

  /** This gesture or, if it fails, another: a double tap, or else a single one. */
  exclusively<Other>({ before }: { before: Gesture<Other> }): Gesture<ExclusiveGestureValue<Value, Other>> {
    return this.#pair(ExclusiveRecognizer, checkGesture("exclusively({ before })", before));
  }

  #with<Result>(options: Omit<CallbackOptions<Value, Result>, "base">): Gesture<Result> {
    return new Gesture<Result>(CallbackRecognizer, { base: this, ...options }, this.needs);
  }

  #pair<Result>(kind: RecognizerClass<unknown>, other: Gesture): Gesture<Result> {
    return new Gesture(kind as RecognizerClass<Result>, [this, other], this.needs | other.needs);
  }
}

function checkAction<Action>(method: string, action: Action): Action {
  if (typeof action === "function") return action;
  throw new MartletError(
    "invalid-gesture",
    `A gesture's ${method} needs a function, but got ${describeValue(action)}.`,
  );
}

/** Returns `gesture`, or throws an error that names `caller` if it is none. */
export function checkGesture<Value>(caller: string, gesture: Gesture<Value>): Gesture<Value> {
  if (gesture instanceof Gesture) return gesture;
  throw new MartletError(
    "invalid-gesture",
    `${caller} needs a gesture, but got ${describeValue(gesture)}. Pass one such as DragGesture().`,
  );
}

/** Returns `value`, or throws an error that names `option` if it is not a number from zero up. */
export function checkAmount(option: string, value: number): number {
  if (typeof value === "number" && value >= 0) return value;
  throw new MartletError("invalid-gesture", `${option} is ${describeValue(value)}. Pass a number from 0 up.`);
}
