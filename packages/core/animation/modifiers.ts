import { withTrait } from "../layout/wrapper.js";
import { extendView, View } from "../view/view.js";
import { resolveAnimation, type AnimationLike } from "./animation.js";
import { installMotion } from "./driver.js";
import { noteTransition, TRANSITION } from "./passage.js";
import { PhaseNode } from "./phase-node.js";
import { TransactionNode, type ScopeProps } from "./scope.js";
import type { Transaction } from "./transaction.js";
import { resolveTransition, type TransitionLike } from "./transition.js";

type Transform = (transaction: Transaction) => void;

function scoped(content: View, props: ScopeProps): View {
  installMotion();
  return new View(TransactionNode, props, content);
}

declare module "../view/view.js" {
  interface View {
    /**
     * Animates what changes inside this view whenever `value` changes, compared in depth. `undefined` keeps such a
     * change from being animated. With no `value`, it applies to every change.
     */
    animation(animation: AnimationLike | null | undefined, options?: { value: unknown }): View;
    /** Lets `transform` change the transaction of every update inside this view. */
    transaction(transform: (transaction: Transaction) => void): View;
    /** Lets `transform` change the transaction of the updates in which `value` changes. */
    transaction(options: { value: unknown }, transform: (transaction: Transaction) => void): View;
    /** Says how this view comes and goes in an animated change. By default it fades. */
    transition(transition: TransitionLike): View;
  }
}

extendView({
  animation(animation: AnimationLike | null | undefined, trigger?: { value: unknown }): View {
    const resolved = resolveAnimation(animation);
    const transform: Transform = (transaction) => {
      if (!transaction.disablesAnimations) transaction.animation = resolved;
    };
    return scoped(this, { transform, trigger });
  },
  transaction(first: Transform | { value: unknown }, second?: Transform): View {
    return scoped(this, typeof first === "function" ? { transform: first } : { transform: second!, trigger: first });
  },
  transition(transition: TransitionLike): View {
    const resolved = resolveTransition(transition);
    installMotion();
    noteTransition(resolved);
    return withTrait(resolved.hasBody ? new View(PhaseNode, resolved, this) : this, TRANSITION, resolved);
  },
});
