import { pages } from "../render/page.js";
import { describeValue, MartletError } from "../state/diagnostics.js";
import { Animation, isAnimation, type AnimationLike } from "./animation.js";
import { inForce } from "./current-transaction.js";
import { installMotion } from "./driver.js";
import {
  asTransaction,
  Transaction,
  type AnimationCompletionCriteria,
  type TransactionOptions,
} from "./transaction.js";

function drawPending(transaction: Transaction | undefined): void {
  // Actions that the update runs, such as onChange, are not inside the body.
  inForce.transaction = undefined;
  for (const page of pages) page.drawUnder(transaction);
}

/** Makes the changes in `body` under a transaction, and returns what `body` does. */
export function withTransaction<Result>(transaction: Transaction | TransactionOptions, body: () => Result): Result {
  const own = asTransaction(transaction);
  const outer = inForce.transaction;
  installMotion();
  // Writes before, inside and after the body are drawn apart, so that each has its own transaction.
  drawPending(outer);
  inForce.transaction = own;
  try {
    return body();
  } finally {
    drawPending(own);
    inForce.transaction = outer;
    own.awaitCompletions();
  }
}

/** What `withAnimation` takes besides the animation and the body. */
export interface WithAnimationOptions {
  /** By default `"logicallyComplete"`. */
  completionCriteria?: AnimationCompletionCriteria;
  /** Runs once, when the animations that the body started are complete. */
  completion?: () => unknown;
}

type OptionalAnimation = AnimationLike | null | undefined;

/**
 * Animates whatever the changes in `body` lead to, and returns what `body` does.
 *
 * ```ts
 * withAnimation(() => { this.isOpen = true; });
 * withAnimation("bouncy", () => { this.count++; }, { completion: () => this.celebrate() });
 * ```
 *
 * Only writes that `body` makes before it returns count: none after an `await`.
 */
export function withAnimation<Result>(
  animation: OptionalAnimation,
  options: WithAnimationOptions,
  body: () => Result,
): Result;
export function withAnimation<Result>(
  animation: OptionalAnimation,
  body: () => Result,
  completion?: WithAnimationOptions | (() => unknown),
): Result;
export function withAnimation<Result>(
  animation: OptionalAnimation,
  options: WithAnimationOptions,
  body: () => Result,
  completion: WithAnimationOptions | (() => unknown),
): Result;
export function withAnimation<Result>(body: () => Result, completion?: WithAnimationOptions | (() => unknown)): Result;
export function withAnimation<Result>(options: WithAnimationOptions, body: () => Result): Result;
export function withAnimation(...args: unknown[]): unknown {
  const [first] = args;
  const isLeftOut = !isAnimation(first) && (typeof first === "function" || isCompletionOptions(first));
  const transaction = Transaction({ animation: isLeftOut ? Animation.default : (args.shift() as OptionalAnimation) });
  const [body, trailing] = args.filter((arg) => typeof arg === "function") as (() => unknown)[];
  if (!body) {
    const remedy = "Pass a function that changes state: withAnimation(() => { … }).";
    throw new MartletError(
      "invalid-animation",
      `withAnimation was given ${describeValue(args[0])} as its body. ${remedy}`,
    );
  }
  const options = Object.assign({}, ...args.filter(isCompletionOptions)) as WithAnimationOptions;
  const completion = trailing ?? options.completion;
  if (completion) transaction.addAnimationCompletion({ criteria: options.completionCriteria }, completion);
  return withTransaction(transaction, body);
}

function isCompletionOptions(value: unknown): boolean {
  return typeof value === "object" && value !== null && ("completion" in value || "completionCriteria" in value);
}
