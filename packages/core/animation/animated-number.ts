import { resolveAnimation, type AnimationLike } from "./animation.js";
import { Animator } from "./animator.js";
import { atClockTime, clockTime, onEveryFrame } from "./clock.js";

/** How {@link AnimatedNumber.animateTo} moves. */
export interface AnimateOptions {
  /** The speed to start a spring with, in units a second: a finger's, say. By default, the present one. */
  velocity?: number;
  /** Jumps instead of moving. By default, the user's system setting; pass `false` for a fade. */
  reduceMotion?: boolean;
  /** How close to the target is as good as there. Ends a spring's invisible tail early. */
  precision?: number;
  /** Called once: with `true` on arrival, with `false` if the move is interrupted or stopped. */
  completion?: (finished: boolean) => void;
}

function prefersReducedMotion(): boolean {
  return typeof matchMedia === "function" && matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/**
 * A number that a component moves by hand, on the same clock and by the same rules as `withAnimation`: how far a
 * sheet is open, where a knob is. For anything that a body describes, use state and `withAnimation` instead.
 * @example
 * const open = new AnimatedNumber(0, (value) => (panel.style.translate = `0 ${100 - value * 100}%`));
 * open.animateTo(1, "smooth", { completion: (finished) => finished && panel.focus() });
 */
export class AnimatedNumber {
  private readonly animator: Animator;
  private shown: number;
  private cancel: (() => void) | undefined;
  private completion: AnimateOptions["completion"];

  /** @param show Called with each new value: once a frame while it moves. */
  constructor(
    initial: number,
    private readonly show: (value: number) => void,
  ) {
    this.animator = new Animator([initial]);
    this.shown = initial;
  }

  /** The value last shown. */
  get value(): number {
    return this.shown;
  }

  /** Where it is headed, or resting. */
  get target(): number {
    return this.animator.target[0];
  }

  /** In units a second. */
  get velocity(): number {
    return this.animator.velocityAt(clockTime())[0];
  }

  /** Whether it is on its way. */
  get isAnimating(): boolean {
    return this.cancel !== undefined;
  }

  /** Moves to `target`. With no animation, or with reduced motion, it arrives and completes before this returns. */
  animateTo(target: number, animation: AnimationLike | null | undefined, options: AnimateOptions = {}): void {
    const { velocity, reduceMotion = prefersReducedMotion(), precision = 0, completion } = options;
    const resolved = reduceMotion ? undefined : resolveAnimation(animation);
    const { animator } = this;
    const isThere = !this.isAnimating && target === this.shown && !velocity;
    this.finish(false);
    this.completion = completion;
    const push = velocity === undefined ? undefined : [velocity];
    const arrive = (): void => {
      animator.jump([target]);
      this.present(target);
      this.finish(true);
    };
    if (isThere || !resolved || !animator.animate([target], resolved, clockTime(), push)) return arrive();

    const stopFrames = onEveryFrame((now) => {
      const [value] = animator.valueAt(now);
      const isClose = Math.abs(value - target) < precision && Math.abs(this.velocity) < precision * 10;
      if (now >= animator.end || (isClose && animator.end < Infinity)) arrive();
      else this.present(value);
    });
    // A hidden tab gets no frames, yet what waits for the completion must not wait for the user to come back.
    const stopAlarm = atClockTime(animator.end, arrive);
    this.cancel = () => {
      stopFrames();
      stopAlarm();
    };
  }

  /** Shows `value` at once, ending any move: while a finger drags, say. */
  set(value: number): void {
    this.animator.jump([value]);
    this.present(value);
    this.finish(false);
  }

  /** Ends any move where it is. Call it when the owner goes. */
  stop(): void {
    this.set(this.shown);
  }

  private present(value: number): void {
    if (value === this.shown) return;
    this.shown = value;
    this.show(value);
  }

  private finish(finished: boolean): void {
    const { completion } = this;
    this.cancel?.();
    this.cancel = this.completion = undefined;
    completion?.(finished);
  }
}
