import { State, withTransaction, type Transaction, type TransactionOptions } from "martlet/core";

interface GestureStateOptions {
  /** How the return to the initial value is animated. */
  readonly resetTransaction: Transaction | TransactionOptions;
}

/**
 * State that a gesture sets with `updating`, and that returns to its initial value when the gesture ends or is
 * cancelled.
 *
 * @example
 * \@GestureState accessor offset = { width: 0, height: 0 };
 */
export function GestureState<This extends object, Value>(
  target: ClassAccessorDecoratorTarget<This, Value>,
  context: ClassAccessorDecoratorContext<This, Value>,
): ClassAccessorDecoratorResult<This, Value>;
/** The same, with an animated return: `@GestureState({ resetTransaction: { animation: "spring" } })`. */
export function GestureState(options: GestureStateOptions): typeof State;
export function GestureState(
  first: ClassAccessorDecoratorTarget<object, unknown> | GestureStateOptions,
  context?: ClassAccessorDecoratorContext<object>,
): unknown {
  if (context) return State(first as ClassAccessorDecoratorTarget<object, unknown>, context);
  return resettingWith((first as GestureStateOptions).resetTransaction);
}

function resettingWith(transaction: GestureStateOptions["resetTransaction"]): typeof State {
  return <This extends object, Value>(
    target: ClassAccessorDecoratorTarget<This, Value>,
    context: ClassAccessorDecoratorContext<This, Value>,
  ): ClassAccessorDecoratorResult<This, Value> => {
    const field = State(target, context);
    const initialValues = new WeakMap<This, unknown>();
    return {
      ...field,
      set(value) {
        if (!initialValues.has(this)) initialValues.set(this, field.get?.call(this));
        const write = (): void => field.set?.call(this, value);
        if (Object.is(value, initialValues.get(this))) withTransaction(transaction, write);
        else write();
      },
    };
  };
}
