import {
  AnimatedNumber,
  Animation,
  caseOf,
  clockTime,
  describeValue,
  equalValues,
  extendView,
  MartletError,
  onEveryFrame,
  snapshot,
  systemKeys,
  wrap,
  WrapperBox,
  type Page,
  type Surface,
  type View,
} from "martlet/core";
import { motionOf, type Pose, type SymbolEffect } from "./symbol-motions.js";

/** When a symbol effect runs: on each change of `value` if there is one, or else while `isActive`. */
export interface SymbolEffectTrigger {
  value?: unknown;
  /** True by default. */
  isActive?: boolean;
  /** By default an effect runs once for a `value`, and otherwise repeats. */
  options?: "repeating" | "nonRepeating" | { repeat?: number; speed?: number };
}

interface EffectProps extends ReturnType<typeof motionOf> {
  readonly value: unknown;
  readonly isActive: boolean | undefined;
  readonly runs: number;
  readonly speed: number;
}

// Variables reach the symbols inside and nothing else, so the title of a Label stays still.
const STYLE =
  "[data-symbol-effect] [data-symbol]>*{filter:var(--ml-symbol-filter);transform:var(--ml-symbol-pose);mask-image:var(--ml-symbol-mask)}";

class SymbolEffectBox extends WrapperBox<EffectProps> {
  private startTime = 0;
  private stopFrames: (() => void) | undefined = undefined;

  override createElement(page: Page): HTMLElement {
    page.addStyles(STYLE);
    if (this.props.isActive) this.start();
    return page.createGroup();
  }

  protected override propsChanged(previous: EffectProps): void {
    const { value, isActive } = this.props;
    if (!equalValues(value, previous.value) || (isActive && !previous.isActive)) this.start();
    else if (isActive === false) this.stop();
  }

  protected override activeChanged(): void {
    if (!this.isActive) this.stop();
    else if (this.props.isActive) this.start();
  }

  private start(): void {
    if (this.environment.get(systemKeys.accessibilityReduceMotion) || typeof document === "undefined") return;
    this.startTime = clockTime();
    this.stopFrames ??= onEveryFrame(() => (this.runsDone < this.props.runs ? this.redraw() : this.stop()));
  }

  private stop(): void {
    this.stopFrames?.();
    this.stopFrames = undefined;
    if (!this.isDisposed) this.redraw();
  }

  private get runsDone(): number {
    return ((clockTime() - this.startTime) * this.props.speed) / this.props.motion.duration;
  }

  override draw(surface: Surface): void {
    const { motion, variants } = this.props;
    drawPose(surface, this.stopFrames ? motion.pose(this.runsDone % 1, variants) : {});
  }

  override dispose(): void {
    super.dispose();
    this.stop();
  }
}

/** An effect that is a state: symbols go to its pose when it becomes active, and come back when it stops. */
class HeldEffectBox extends WrapperBox<EffectProps> {
  private readonly progress = new AnimatedNumber(Number(this.props.isActive), () => this.isDisposed || this.redraw());

  override createElement(page: Page): HTMLElement {
    page.addStyles(STYLE);
    return page.createGroup();
  }

  protected override propsChanged(): void {
    const { motion, isActive, speed } = this.props;
    this.redraw();
    if (this.progress.target === Number(isActive)) return;
    const reduceMotion = !this.surface || this.environment.get(systemKeys.accessibilityReduceMotion);
    const animation = Animation.easeOut({ duration: motion.duration / 1000 / speed });
    this.progress.animateTo(Number(isActive), animation, { reduceMotion });
  }

  override draw(surface: Surface): void {
    drawPose(surface, this.props.motion.pose(this.progress.value, this.props.variants));
  }

  override dispose(): void {
    super.dispose();
    this.progress.stop();
  }
}

function drawPose(surface: Surface, { transform, opacity, mask }: Pose): void {
  surface.setAttribute("data-symbol-effect", true);
  surface.setStyle("--ml-symbol-pose", transform);
  surface.setStyle("--ml-symbol-filter", opacity === undefined ? undefined : `opacity(${opacity})`);
  surface.setStyle("--ml-symbol-mask", mask);
}

declare module "martlet/core" {
  interface View {
    /** Animates the symbols inside: `.symbolEffect("bounce", { value: count })`, `.symbolEffect("pulse", { isActive })`. */
    symbolEffect(effect: SymbolEffect, trigger?: SymbolEffectTrigger): View;
  }
}

extendView({
  symbolEffect(effect: SymbolEffect, trigger: SymbolEffectTrigger = {}): View {
    const { motion, variants } = motionOf(effect);
    const hasValue = "value" in trigger;
    if (motion.isHeld && hasValue) {
      const message = `The symbol effect ${describeValue(effect)} is a state, and takes no value. Pass { isActive }.`;
      throw new MartletError("invalid-symbol-effect", message);
    }
    const { options = {} } = trigger;
    const { repeat = hasValue ? 1 : Infinity, speed = 1 }: { repeat?: number; speed?: number } =
      typeof options === "string"
        ? { repeat: caseOf({ repeating: Infinity, nonRepeating: 1 }, options, "symbol effect option") }
        : options;
    if (!(repeat >= 0 && speed > 0 && speed < Infinity)) {
      const message = `symbolEffect needs a repeat of 0 or more and a finite speed above 0, but got ${describeValue(options)}.`;
      throw new MartletError("invalid-symbol-effect", message);
    }
    return wrap<EffectProps>(this, motion.isHeld ? HeldEffectBox : SymbolEffectBox, {
      motion,
      variants,
      value: snapshot(trigger.value),
      isActive: hasValue ? undefined : (trigger.isActive ?? true),
      runs: repeat,
      speed,
    });
  },
});
