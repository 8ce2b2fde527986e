import { withTrait } from "../layout/wrapper.js";
import { extendView, View } from "../view/view.js";
import { resolveAnimation, type AnimationLike } from "./animation.js";
import { installMotion } from "./driver.js";
import { noteTransition, TRANSITION } from "./passage.js";
import { PhaseNode } from "./phase-node.js";
import { TransactionNode, type ScopeProps } from "./scope.js";
import type { Transaction, TransactionOptions } from "./transaction.js";
import { resolveTransition, type TransitionLike } from "./transition.js";

type Transform = (transaction: Transaction) => void;

function scoped(content: View, props: ScopeProps): View {
  installMotion();
  return new View(TransactionNode, props, content);
}

/** Applies a transform to the modifiers that `body` adds, and not to the content inside them. */
function scopedTo(body: (content: View) => View, content: View, transform: Transform): View {
  let outer: TransactionOptions = {};
  const restore: Transform = (transaction) => void Object.assign(transaction, outer);
  return scoped(body(scoped(content, { transform: restore })), {
    transform(transaction) {
      outer = { animation: transaction.animation, disablesAnimations: transaction.disablesAnimations };
      transform(transaction);
    },
  });
}

declare module "../view/view.js" {
  interface View {
    /**
     * Animates what changes inside this view whenever `value` changes, compared in depth. `undefined` keeps such a
     * change from being animated. With no `value`, it applies to every change.
     */
    animation(animation: AnimationLike | null | undefined, options?: { value: unknown }): View;
    /** Animates the effects that `body` adds to this view, whenever they change, and nothing inside it. */
    animation(animation: AnimationLike | null | undefined, body: (content: View) => View): View;
    /** Lets `transform` change the transaction of every update: inside this view, or only of what `body` adds. */
    transaction(transform: (transaction: Transaction) => void, body?: (content: View) => View): View;
    /** Lets `transform` change the transaction of the updates in which `value` changes. */
    transaction(options: { value: unknown }, transform: (transaction: Transaction) => void): View;
    /** Says how this view comes and goes in an animated change. By default it fades. */
    transition(transition: TransitionLike): View;
  }
}

extendView({
  animation(
    animation: AnimationLike | null | undefined,
    trigger?: { value: unknown } | ((content: View) => View),
  ): View {
    const resolved = resolveAnimation(animation);
    const transform: Transform = (transaction) => {
      if (!transaction.disablesAnimations) transaction.animation = resolved;
    };
    return typeof trigger === "function" ? scopedTo(trigger, this, transform) : scoped(this, { transform, trigger });
  },
  transaction(first: Transform | { value: unknown }, second?: Transform | ((content: View) => View)): View {
    if (typeof first !== "function") return scoped(this, { transform: second as Transform, trigger: first });
    return second ? scopedTo(second as (content: View) => View, this, first) : scoped(this, { transform: first });
  },
  transition(transition: TransitionLike): View {
    const resolved = resolveTransition(transition);
    installMotion();
    noteTransition(resolved);
    return withTrait(resolved.hasBody ? new View(PhaseNode, resolved, this) : this, TRANSITION, resolved);
  },
});
