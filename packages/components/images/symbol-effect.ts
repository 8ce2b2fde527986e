import {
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

interface Effect {
  /** Of one run, in milliseconds. */
  readonly duration: number;
  /** The CSS transform and opacity at a progress from 0 to 1. */
  pose(progress: number): { transform?: string; opacity?: number };
}

const swell = (progress: number): number => Math.sin(progress * Math.PI) ** 2;
const ring = (progress: number, turns: number): number => Math.sin(progress * turns * 2 * Math.PI) * (1 - progress);

const EFFECTS = {
  bounce: { duration: 550, pose: (progress) => ({ transform: `scale(${1 + 0.34 * ring(progress, 1)})` }) },
  pulse: { duration: 1400, pose: (progress) => ({ opacity: 1 - 0.7 * swell(progress) }) },
  breathe: {
    duration: 2400,
    pose: (progress) => ({ transform: `scale(${1 + 0.15 * swell(progress)})`, opacity: 1 - 0.3 * swell(progress) }),
  },
  rotate: { duration: 1200, pose: (progress) => ({ transform: `rotate(${progress}turn)` }) },
  wiggle: { duration: 700, pose: (progress) => ({ transform: `rotate(${18 * ring(progress, 3)}deg)` }) },
} satisfies Record<string, Effect>;

/** A motion for symbols. */
export type SymbolEffect = keyof typeof EFFECTS;

/** When a symbol effect runs: on each change of `value` if there is one, or else while `isActive`. */
export interface SymbolEffectTrigger {
  value?: unknown;
  /** True by default. */
  isActive?: boolean;
  /** By default an effect runs once for a `value`, and otherwise repeats. */
  options?: "repeating" | "nonRepeating" | { repeat?: number; speed?: number };
}

interface EffectProps {
  readonly effect: Effect;
  readonly value: unknown;
  readonly isActive: boolean | undefined;
  readonly runs: number;
  readonly speed: number;
}

// Variables reach the symbols inside and nothing else, so the title of a Label stays still.
const STYLE = "[data-symbol-effect] [data-symbol]>*{filter:var(--ml-symbol-filter);transform:var(--ml-symbol-pose)}";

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
    return ((clockTime() - this.startTime) * this.props.speed) / this.props.effect.duration;
  }

  override draw(surface: Surface): void {
    const { transform, opacity } = this.stopFrames ? this.props.effect.pose(this.runsDone % 1) : NO_POSE;
    surface.setAttribute("data-symbol-effect", true);
    surface.setStyle("--ml-symbol-pose", transform);
    surface.setStyle("--ml-symbol-filter", opacity === undefined ? undefined : `opacity(${opacity})`);
  }

  override dispose(): void {
    super.dispose();
    this.stop();
  }
}

const NO_POSE: ReturnType<Effect["pose"]> = {};

declare module "martlet/core" {
  interface View {
    /** Animates the symbols inside: `.symbolEffect("bounce", { value: count })`, `.symbolEffect("pulse", { isActive })`. */
    symbolEffect(effect: SymbolEffect, trigger?: SymbolEffectTrigger): View;
  }
}

extendView({
  symbolEffect(name: SymbolEffect, trigger: SymbolEffectTrigger = {}): View {
    const hasValue = "value" in trigger;
    const { options = {} } = trigger;
    const { repeat = hasValue ? 1 : Infinity, speed = 1 }: { repeat?: number; speed?: number } =
      typeof options === "string"
        ? { repeat: caseOf({ repeating: Infinity, nonRepeating: 1 }, options, "symbol effect option") }
        : options;
    if (!(repeat >= 0 && speed > 0 && speed < Infinity)) {
      const message = `symbolEffect needs a repeat of 0 or more and a finite speed above 0, but got ${describeValue(options)}.`;
      throw new MartletError("invalid-symbol-effect", message);
    }
    return wrap(this, SymbolEffectBox, {
      effect: caseOf<Effect>(EFFECTS, name, "symbol effect"),
      value: snapshot(trigger.value),
      isActive: hasValue ? undefined : (trigger.isActive ?? true),
      runs: repeat,
      speed,
    });
  },
});
