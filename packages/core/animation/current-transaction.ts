import type { Transaction } from "./transaction.js";

/** Apart from the rest, so that a component can ask for the transaction without bringing the animation system. */
export const inForce: { transaction: Transaction | undefined } = { transaction: undefined };

/**
 * The transaction of the `withAnimation` or `withTransaction` whose body is running now. An imperative call such as
 * `scrollTo` reads its `animation`. There is none after an `await`, nor in any later call.
 */
export function currentTransaction(): Transaction | undefined {
  return inForce.transaction;
}
