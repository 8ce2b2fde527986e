import { clockTime, extendView, onEveryFrame, View, type Content } from "martlet/core";
import { AnimatorNode, triggerIn, type Triggered } from "./animator-node.js";
import { KeyframeTimeline } from "./keyframe-timeline.js";
import type { Keyframes } from "./keyframes.js";

type KeyframesFor<Value> = (start: Value) => Keyframes<NoInfer<Value>>;

/** The labelled arguments of `KeyframeAnimator`. */
export interface KeyframeAnimatorOptions<Value> {
  /** A number, or an object whose numbers the tracks change. */
  initialValue: Value;
  /** Each change runs the keyframes once, from the value that is shown then. */
  trigger?: unknown;
  /** Without a trigger: whether the keyframes run, over and over. True by default. */
  repeating?: boolean;
}

type WithKeyframes<Value> = KeyframeAnimatorOptions<Value> & { keyframes: KeyframesFor<Value> };

interface KeyframeProps extends Triggered {
  readonly initialValue: unknown;
  readonly repeating: boolean;
  readonly content: (value: unknown) => Content;
  readonly keyframes: KeyframesFor<unknown>;
}

class KeyframeAnimatorNode extends AnimatorNode<KeyframeProps> {
  private shown: { value: unknown } | undefined;

  override get name(): string {
    return "KeyframeAnimator";
  }

  protected override get repeats(): boolean {
    return this.props.repeating;
  }

  private get value(): unknown {
    return this.shown ? this.shown.value : this.props.initialValue;
  }

  override evaluate(): Content {
    return this.props.content(this.value);
  }

  protected override start(loops: boolean): void {
    const initialValue = loops ? this.props.initialValue : this.value;
    const timeline = KeyframeTimeline({ initialValue }, this.props.keyframes(initialValue));
    const { duration } = timeline;
    const show = (time: number): void => {
      this.shown = { value: timeline.value({ time }) };
      this.refreshLater();
    };
    if (duration === 0 || this.reducesMotion) return show(duration);
    const start = clockTime();
    show(0);
    this.cancel = onEveryFrame((now) => {
      const time = (now - start) / 1000;
      if (!loops && time >= duration) this.cancel?.();
      show(loops ? time % duration : time);
    });
  }

  protected override rest(): void {
    this.shown = undefined;
    this.refreshLater();
  }
}

type Labelled = KeyframeAnimatorOptions<unknown> & { content?: unknown; keyframes?: unknown };

function describe(options: Labelled, closures: unknown[], bind: (content: never) => KeyframeProps["content"]): View {
  const { initialValue, repeating = true } = options;
  const content = bind((options.content ?? closures.shift()) as never);
  const keyframes = (options.keyframes ?? closures.shift()) as KeyframesFor<unknown>;
  const props: KeyframeProps = { initialValue, repeating, content, keyframes, trigger: triggerIn(options) };
  return new View(KeyframeAnimatorNode, props);
}

type Build<Value> = (value: Value) => Content;

/**
 * Builds its content in every frame, with a value that keyframes move.
 *
 * ```ts
 * KeyframeAnimator(
 *   { initialValue: { y: 0 }, trigger: this.jumps },
 *   ({ y }) => Circle().offset({ y }),
 *   () => KeyframeTrack("y", CubicKeyframe(-60, { duration: 0.3 }), SpringKeyframe(0, { spring: "bouncy" })),
 * );
 * ```
 */
export function KeyframeAnimator<Value>(
  options: KeyframeAnimatorOptions<Value>,
  content: Build<Value>,
  keyframes: KeyframesFor<Value>,
): View;
export function KeyframeAnimator<Value>(options: WithKeyframes<Value>, content: Build<Value>): View;
export function KeyframeAnimator<Value>(options: WithKeyframes<Value> & { content: Build<Value> }): View;
export function KeyframeAnimator(options: Labelled, ...closures: unknown[]): View {
  return describe(options, closures, (content) => content);
}

type Modify<Value> = (content: View, value: Value) => Content;

declare module "martlet/core" {
  interface View {
    /** Animates the modifiers that `content` puts on this view, with a value that keyframes move. */
    keyframeAnimator<Value>(
      options: KeyframeAnimatorOptions<Value>,
      content: Modify<Value>,
      keyframes: KeyframesFor<Value>,
    ): View;
    /** The same, with the keyframes labelled. */
    keyframeAnimator<Value>(options: WithKeyframes<Value>, content: Modify<Value>): View;
    /** The same, with both closures labelled. */
    keyframeAnimator<Value>(options: WithKeyframes<Value> & { content: Modify<Value> }): View;
  }
}

extendView({
  keyframeAnimator(options: Labelled, ...closures: unknown[]): View {
    return describe(options, closures, (modify: Modify<unknown>) => (value) => modify(this, value));
  },
});
