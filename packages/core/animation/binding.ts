import { Binding as PlainBinding, interceptWrites, type BindingFactory } from "../state/binding.js";
import { Animation, resolveAnimation, type AnimationLike } from "./animation.js";
import type { Transaction, TransactionOptions } from "./transaction.js";
import { withAnimation, withTransaction } from "./with-animation.js";

/**
 * Reads and writes a value that is stored elsewhere, through `wrappedValue`.
 * Every other property is a binding to the property of that name: `$(this).user.name`.
 */
export type Binding<T> = PlainBinding<T>;

/** The members of `Binding` that animate. */
export interface AnimatedBindingFactory {
  /** The same binding, whose writes are animated. */
  animation<T>(binding: Binding<T>, animation?: AnimationLike | null): Binding<T>;
  /** The same binding, whose writes are made under a transaction. */
  transaction<T>(binding: Binding<T>, transaction: Transaction | TransactionOptions): Binding<T>;
}

const animateWrite = (animation: Animation | undefined, write: () => void): void => withAnimation(animation, write);

/**
 * Makes a binding from `get` and `set`, or, as a decorator, turns a binding input into a field.
 * For a binding to state or to a model's property, use `$`.
 *
 * @example
 * Toggle("Muted", { isOn: Binding({ get: () => this.volume === 0, set: (on) => (this.volume = on ? 0 : 1) }) });
 */
export const Binding: BindingFactory & AnimatedBindingFactory = /* @__PURE__ */ Object.assign(PlainBinding, {
  animation: <T>(binding: Binding<T>, ...animation: [(AnimationLike | null)?]): Binding<T> =>
    interceptWrites(binding, animateWrite, animation.length > 0 ? resolveAnimation(animation[0]) : Animation.default),
  transaction: <T>(binding: Binding<T>, transaction: Transaction | TransactionOptions): Binding<T> =>
    interceptWrites(binding, withTransaction, transaction),
});
