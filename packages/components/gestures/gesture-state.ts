import { State } from "martlet/core";

/**
 * State that a gesture sets with `updating`, and that returns to its initial value when the gesture ends or is
 * cancelled.
 *
 * @example
 * \@GestureState accessor offset = { width: 0, height: 0 };
 */
export const GestureState: typeof State = State;
