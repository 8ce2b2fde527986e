import {
  Animation,
  atClockTime,
  clockTime,
  describeValue,
  extendView,
  logicalDurationOf,
  MartletError,
  resolveAnimation,
  View,
  withAnimation,
  type AnimationLike,
  type Content,
} from "martlet/core";
import { AnimatorNode, triggerIn, type Triggered } from "./animator-node.js";

type AnimationFor<Phase> = (phase: Phase) => AnimationLike | null | undefined;

/** The labelled arguments of `PhaseAnimator`. */
export interface PhaseAnimatorOptions<Phase> {
  /** Each change runs through the phases once, and back to the first. Without it they cycle for ever. */
  trigger?: unknown;
  /** The animation that leads to a phase. By default, `Animation.default`. */
  animation?: AnimationFor<Phase>;
}

interface PhaseProps extends Triggered {
  readonly phases: readonly unknown[];
  readonly content: (phase: unknown) => Content;
  readonly animation: AnimationFor<unknown> | undefined;
}

/** A phase with no animation still shows for a frame. */
const SHORTEST_PHASE = 16;

class PhaseAnimatorNode extends AnimatorNode<PhaseProps> {
  private index = 0;

  override get name(): string {
    return "PhaseAnimator";
  }

  protected override get repeats(): boolean {
    return this.props.phases.length > 1;
  }

  override evaluate(): Content {
    const { phases, content } = this.props;
    return content(phases[this.index < phases.length ? this.index : 0]);
  }

  protected override start(loops: boolean): void {
    this.enter(1, loops);
  }

  protected override rest(): void {
    this.index = 0;
    this.refreshLater();
  }

  private enter(step: number, loops: boolean): void {
    const { phases, animation: animationFor } = this.props;
    const index = step < phases.length ? step : 0;
    const animation = animationFor ? resolveAnimation(animationFor(phases[index])) : Animation.default;
    const duration = Math.max(animation ? logicalDurationOf(animation) * 1000 : 0, SHORTEST_PHASE);
    if (loops || index > 0) {
      this.cancel = atClockTime(clockTime() + duration, () => this.run(() => this.enter(index + 1, loops)));
    }
    withAnimation(animation, () => {
      this.index = index;
      this.refreshLater();
    });
  }
}

function describe(source: Iterable<unknown>, args: unknown[], bind: (content: never) => PhaseProps["content"]): View {
  const phases = Array.from(source ?? []);
  if (phases.length === 0) {
    const remedy = "Pass an array with at least one phase.";
    throw new MartletError("no-phases", `PhaseAnimator was given ${describeValue(source)} as its phases. ${remedy}`);
  }
  const options = (typeof args[0] === "function" ? {} : args.shift()) as PhaseAnimatorOptions<unknown> & {
    content?: unknown;
  };
  const content = bind((options.content ?? args.shift()) as never);
  const animation = options.animation ?? (args[0] as AnimationFor<unknown> | undefined);
  return new View(PhaseAnimatorNode, { phases, content, animation, trigger: triggerIn(options) } satisfies PhaseProps);
}

/**
 * Animates its content through a list of phases: round and round, or once for each change of `trigger`.
 * @example PhaseAnimator([1, 0.3], (opacity) => Text("Live").opacity(opacity))
 */
export function PhaseAnimator<Phase>(
  phases: Iterable<Phase>,
  options: PhaseAnimatorOptions<Phase> & { content: (phase: Phase) => Content },
): View;
export function PhaseAnimator<Phase>(
  phases: Iterable<Phase>,
  options: PhaseAnimatorOptions<Phase>,
  content: (phase: Phase) => Content,
  animation?: AnimationFor<Phase>,
): View;
export function PhaseAnimator<Phase>(
  phases: Iterable<Phase>,
  content: (phase: Phase) => Content,
  animation?: AnimationFor<Phase>,
): View;
export function PhaseAnimator(phases: Iterable<unknown>, ...args: unknown[]): View {
  return describe(phases, args, (content) => content);
}

type Modify<Phase> = (content: View, phase: Phase) => Content;

declare module "martlet/core" {
  interface View {
    /** Animates the modifiers that `content` puts on this view through phases: round and round, or on a `trigger`. */
    phaseAnimator<Phase>(
      phases: Iterable<Phase>,
      options: PhaseAnimatorOptions<Phase> & { content: Modify<Phase> },
    ): View;
    /** The same, with trailing closures. */
    phaseAnimator<Phase>(
      phases: Iterable<Phase>,
      options: PhaseAnimatorOptions<Phase>,
      content: Modify<Phase>,
      animation?: AnimationFor<Phase>,
    ): View;
    /** The same, with no trigger. */
    phaseAnimator<Phase>(phases: Iterable<Phase>, content: Modify<Phase>, animation?: AnimationFor<Phase>): View;
  }
}

extendView({
  phaseAnimator(phases: Iterable<unknown>, ...args: unknown[]): View {
    return describe(phases, args, (modify: Modify<unknown>) => (phase) => modify(this, phase));
  },
});
