import { UnitPoint, type Edge, type Size } from "../layout/geometry.js";
import { describeValue, MartletError } from "../state/diagnostics.js";
import { ValueType } from "../state/value-type.js";
import type { ViewModifier } from "../view/modifier.js";
import type { View } from "../view/view.js";
import { resolveAnimation, type Animation, type AnimationLike } from "./animation.js";
import { checkedNumber } from "./checks.js";
import { callablePreset } from "./preset.js";

/** Where a view is in its transition. */
export type TransitionPhase = "willAppear" | "identity" | "didDisappear";

/** A transition of your own: `body` says how the view looks in each phase, and the change between them animates. */
export interface Transition {
  body(content: View, phase: TransitionPhase): View;
}

/** The transitions that can be named by a string. */
export type TransitionName = "identity" | "opacity" | "scale" | "slide" | "blurReplace";

/** What `.transition(…)` takes. */
export type TransitionLike = AnyTransition | TransitionName | Transition;

const OPPOSITE = { top: "bottom", leading: "trailing", bottom: "top", trailing: "leading" } as const;

/** One thing that is done to a view while it is away. */
type Step =
  | { readonly kind: "fade" }
  | { readonly kind: "blur"; readonly radius: number }
  | { readonly kind: "scale"; readonly factor: number; readonly x: number; readonly y: number }
  /** By lengths, or by multiples of the view's size. */
  | { readonly kind: "offset" | "move"; readonly x: number; readonly y: number };

/** One direction of a transition. */
export interface TransitionHalf {
  readonly steps: readonly Step[];
  readonly bodies: readonly Transition[];
  /** Replaces the transaction's; `null` for none. */
  readonly animation?: Animation | null;
}

/**
 * How a view looks: its opacity, then a scale about its top left corner, a move, and a blur. `absence` goes from 0
 * to 1, and times a transition that changes none of those.
 */
export type Look = [opacity: number, scale: number, x: number, y: number, blur: number, absence: number];

/** How a view of this size looks while it is away. */
export function lookOf(steps: readonly Step[], { width, height }: Size, isRightToLeft: boolean): Look {
  let [opacity, scale, x, y, blur] = [1, 1, 0, 0, 0];
  for (const step of steps) {
    if (step.kind === "fade") opacity = 0;
    else if (step.kind === "blur") blur += step.radius;
    else if (step.kind === "scale") {
      scale *= step.factor;
      x = x * step.factor + (isRightToLeft ? 1 - step.x : step.x) * width * (1 - step.factor);
      y = y * step.factor + step.y * height * (1 - step.factor);
    } else {
      x += step.x * (step.kind === "move" ? width : 1) * (isRightToLeft ? -1 : 1);
      y += step.y * (step.kind === "move" ? height : 1);
    }
  }
  return [opacity, scale, x, y, blur, 1];
}

class TransitionValue extends ValueType {
  /** @internal */
  constructor(
    /** @internal */ readonly insertion: TransitionHalf,
    /** @internal */ readonly removal: TransitionHalf = insertion,
  ) {
    super();
  }

  /** @internal Whether it has a custom part, which is built as views. */
  get hasBody(): boolean {
    return this.insertion.bodies.length + this.removal.bodies.length > 0;
  }

  /** This transition and another at the same time. */
  combined(options: { with: TransitionLike }): AnyTransition {
    const other = resolveTransition(options.with);
    const join = (a: TransitionHalf, b: TransitionHalf): TransitionHalf => ({
      steps: [...a.steps, ...b.steps],
      bodies: [...a.bodies, ...b.bodies],
      animation: a.animation === undefined ? b.animation : a.animation,
    });
    return new TransitionValue(join(this.insertion, other.insertion), join(this.removal, other.removal));
  }

  /** Gives it an animation of its own, which it uses whether or not the change is animated. */
  animation(animation: AnimationLike | null | undefined): AnyTransition {
    const own = resolveAnimation(animation) ?? null;
    return new TransitionValue({ ...this.insertion, animation: own }, { ...this.removal, animation: own });
  }
}

/** How a view comes and goes. */
export type AnyTransition = TransitionValue;

const fromSteps = (...steps: Step[]): AnyTransition => new TransitionValue({ steps, bodies: [] });

function invalid(what: string, value: unknown, remedy: string): never {
  throw new MartletError("invalid-transition", `${describeValue(value)} is not ${what}. Pass ${remedy}.`);
}

function moveStep(edge: Edge): Step {
  if (!Object.hasOwn(OPPOSITE, edge)) invalid("an edge", edge, `"top", "leading", "bottom" or "trailing"`);
  const { x, y } = UnitPoint(edge);
  return { kind: "move", x: 2 * x - 1, y: 2 * y - 1 };
}

function scaleStep(factor: number, anchor: UnitPoint = "center"): Step {
  const { x, y } = UnitPoint(anchor);
  return { kind: "scale", factor: checkedNumber("scale", factor, 0), x, y };
}

function scale(options?: { scale?: number; anchor?: UnitPoint }): AnyTransition;
function scale(scale: number, options?: { anchor?: UnitPoint }): AnyTransition;
function scale(
  first: number | { scale?: number; anchor?: UnitPoint } = {},
  options?: { anchor?: UnitPoint },
): AnyTransition {
  if (typeof first === "number") return fromSteps(scaleStep(first, options?.anchor));
  return fromSteps(scaleStep(first.scale ?? 0, first.anchor));
}

function asymmetric({ insertion, removal }: { insertion: TransitionLike; removal: TransitionLike }): AnyTransition {
  return new TransitionValue(resolveTransition(insertion).insertion, resolveTransition(removal).removal);
}

function fromCustom(transition: Transition): AnyTransition {
  return new TransitionValue({ steps: [], bodies: [transition] });
}

function transitions() {
  const FADE: Step = { kind: "fade" };
  return {
    /** The view comes and goes at once. */
    identity: fromSteps(),
    /** Fades. */
    opacity: fromSteps(FADE),
    /** Grows from nothing, or from another scale, about an anchor. */
    scale: callablePreset(scale as typeof scale & (() => AnyTransition)),
    /** Comes in from the leading edge, and leaves by the trailing one. */
    slide: asymmetric({ insertion: fromSteps(moveStep("leading")), removal: fromSteps(moveStep("trailing")) }),
    /** Fades through a blur, shrinking a little. */
    blurReplace: fromSteps(FADE, scaleStep(0.8), { kind: "blur", radius: 8 }),
    /** Comes from, and leaves towards, an edge, by the view's own size. */
    move: ({ edge }: { edge: Edge }): AnyTransition => fromSteps(moveStep(edge)),
    /** Comes from, and leaves to, an offset. */
    offset(by: { x?: number; y?: number } | Size): AnyTransition {
      const [x = 0, y = 0] = "width" in by ? [by.width, by.height] : [by.x, by.y];
      return fromSteps({ kind: "offset", x: checkedNumber("offset", x, 0), y: checkedNumber("offset", y, 0) });
    },
    /** Fades in from an edge, and out towards the opposite one. */
    push: ({ from }: { from: Edge }): AnyTransition =>
      asymmetric({ insertion: fromSteps(FADE, moveStep(from)), removal: fromSteps(FADE, moveStep(OPPOSITE[from])) }),
    /** One transition for coming, and another for going. */
    asymmetric,
    /** Animates between two forms of one modifier: `active` while the view is away, `identity` while it is there. */
    modifier: (forms: { active: ViewModifier; identity: ViewModifier }): AnyTransition =>
      fromCustom({ body: (content, phase) => (phase === "identity" ? forms.identity : forms.active).body(content) }),
  } as const;
}

/**
 * The built-in transitions. Called with a `Transition` of your own, it gives that `combined` and `animation`.
 * @example AnyTransition.move({ edge: "top" }).combined({ with: "opacity" })
 */
export const AnyTransition = /* @__PURE__ */ Object.assign(
  (transition: TransitionLike): AnyTransition => resolveTransition(transition),
  /* @__PURE__ */ transitions(),
);

/** The transition that a name, or a custom transition, stands for. */
export function resolveTransition(transition: TransitionLike): AnyTransition {
  const resolved: unknown = typeof transition === "string" ? AnyTransition[transition] : transition;
  if (resolved instanceof TransitionValue) return resolved;
  if (typeof (resolved as Partial<Transition> | undefined)?.body === "function")
    return fromCustom(resolved as Transition);
  return invalid("a transition", transition, `a name such as "opacity", or AnyTransition.move({ edge: "top" })`);
}
