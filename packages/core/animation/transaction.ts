import { reportUncaught } from "../state/diagnostics.js";
import { resolveAnimation, type Animation, type AnimationLike } from "./animation.js";
import { atClockTime, clockTime } from "./clock.js";
import type { Course } from "./timing.js";

/**
 * When an animation counts as complete: once it looks finished, though a spring may still be creeping, or once it
 * has come to rest.
 */
export type AnimationCompletionCriteria = "logicallyComplete" | "removed";

/** The fields of a transaction. */
export interface TransactionOptions {
  animation?: AnimationLike | null;
  disablesAnimations?: boolean;
}

interface Completion {
  readonly criteria: AnimationCompletionCriteria;
  readonly action: () => unknown;
}

let isCompleting = false;

class TransactionValue {
  /** Whether `.animation(…)` modifiers are kept from adding an animation of their own. */
  disablesAnimations: boolean;
  #animation: Animation | undefined;
  #completions: Completion[] = [];
  /** When the animations that it has started will be complete. Copies share it. */
  #ends: Record<AnimationCompletionCriteria, number> = { logicallyComplete: -Infinity, removed: -Infinity };

  /** @internal */
  constructor({ animation, disablesAnimations = false }: TransactionOptions) {
    this.#animation = resolveAnimation(animation);
    this.disablesAnimations = disablesAnimations;
  }

  /** How the changes are animated; `undefined` if they are not. */
  get animation(): Animation | undefined {
    return this.#animation;
  }

  set animation(animation: AnimationLike | null | undefined) {
    this.#animation = resolveAnimation(animation);
  }

  /** Runs an action once the animations that this transaction starts are complete; soon, if it starts none. */
  addAnimationCompletion(completion: () => unknown): void;
  addAnimationCompletion(options: { criteria?: AnimationCompletionCriteria }, completion: () => unknown): void;
  addAnimationCompletion(
    first: { criteria?: AnimationCompletionCriteria } | (() => unknown),
    second?: () => unknown,
  ): void {
    const criteria = (typeof first === "function" ? undefined : first.criteria) ?? "logicallyComplete";
    this.#completions.push({ criteria, action: second ?? (first as () => unknown) });
  }

  /** @internal A copy for part of the tree to change. Its animations still count towards completion. */
  branch(): Transaction {
    const copy = new TransactionValue(this);
    copy.#ends = this.#ends;
    return copy;
  }

  /** @internal */
  noteStarted({ duration, logicalDuration }: Course, now: number): void {
    const ends = this.#ends;
    ends.logicallyComplete = Math.max(ends.logicallyComplete, now + logicalDuration * 1000);
    ends.removed = Math.max(ends.removed, now + duration * 1000);
  }

  /** @internal Starts waiting to run the completions. */
  awaitCompletions(): void {
    for (const { criteria, action } of this.#completions.splice(0)) {
      const isDue = (): boolean => clockTime() + 1e-6 >= this.#ends[criteria];
      const check = (): void => {
        if (!isDue()) return void atClockTime(this.#ends[criteria], check);
        isCompleting = true;
        try {
          action();
        } catch (error) {
          reportUncaught(error);
        }
        isCompleting = false;
      };
      if (!isDue()) check();
      // A completion that starts itself again, with nothing to animate, must not starve the page.
      else if (isCompleting) atClockTime(clockTime() + 16, check);
      else queueMicrotask(check);
    }
  }
}

/** The context of a change of state: above all, how it is animated. */
export type Transaction = TransactionValue;

/** Makes a transaction, for `withTransaction`. */
export function Transaction(options: TransactionOptions = {}): Transaction {
  return new TransactionValue(options);
}

/** The transaction itself, or one made from plain fields. */
export function asTransaction(source: Transaction | TransactionOptions): Transaction {
  return source instanceof TransactionValue ? source : new TransactionValue(source);
}
