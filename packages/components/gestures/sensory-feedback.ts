import { caseOf, extendView, type View } from "martlet/core";

/** Milliseconds of vibration and of rest, by turns. */
const PATTERNS = {
  selection: [5],
  alignment: [5],
  levelChange: [10],
  increase: [10],
  decrease: [10],
  impact: [15],
  start: [20],
  stop: [20],
  pathComplete: [20],
  success: [15, 60, 25],
  warning: [25, 80, 15],
  error: [20, 50, 20, 50, 35],
};

/** A kind of haptic feedback. */
export type SensoryFeedback = keyof typeof PATTERNS | { readonly duration: number };

/** Feedback that takes arguments. */
export const SensoryFeedback = {
  /** A thud, whose `intensity` runs from 0 to 1. */
  impact: (options: { weight?: "light" | "medium" | "heavy"; intensity?: number } = {}): SensoryFeedback => ({
    duration: Math.round({ light: 8, medium: 15, heavy: 30 }[options.weight ?? "medium"] * (options.intensity ?? 1)),
  }),
};

function play(feedback: SensoryFeedback | undefined | null): void {
  if (!feedback) return;
  const pattern = typeof feedback === "object" ? [feedback.duration] : caseOf(PATTERNS, feedback, "sensory feedback");
  // Chrome logs an error for a vibration before the first interaction.
  if (globalThis.navigator?.userActivation?.hasBeenActive) navigator.vibrate?.(pattern);
}

type Choice<Value, Result> = (oldValue: Value, newValue: Value) => Result;
type Chooser<Value> = Choice<Value, SensoryFeedback | undefined | null>;

interface Trigger<Value> {
  readonly trigger: Value;
  readonly condition?: Choice<Value, boolean>;
}

declare module "martlet/core" {
  interface View {
    /** Vibrates the device when `trigger` changes, where the browser can: on Android, but not on iOS. */
    sensoryFeedback<Value>(
      feedback: SensoryFeedback,
      options: Trigger<Value>,
      condition?: Choice<Value, boolean>,
    ): View;
    /** Vibrates the device with the feedback, if any, that `choose` returns when `trigger` changes. */
    sensoryFeedback<Value>(options: { trigger: Value }, choose: Chooser<Value>): View;
  }
}

extendView({
  sensoryFeedback<Value>(
    first: SensoryFeedback | Trigger<Value>,
    second: Trigger<Value> | Chooser<Value>,
    condition?: Choice<Value, boolean>,
  ): View {
    if (typeof second === "function") {
      return this.onChange({ of: (first as Trigger<Value>).trigger }, (old, now) => play(second(old, now)));
    }
    return this.onChange({ of: second.trigger }, (old, now) => {
      if ((condition ?? second.condition)?.(old, now) ?? true) play(first as SensoryFeedback);
    });
  },
});
