import { asColumn, caseOf, Cell, Deferred, extendView, isSingle, View, WrapperBox } from "martlet/core";
import type { AnimationLike, Axis } from "martlet/core";
import { portAround } from "./scroll-port.js";
import { mainAxis } from "./target-layout.js";

/** Where a view is in its scroll view: before what shows, in it, or after it. */
export interface ScrollTransitionPhase {
  readonly kind: "topLeading" | "identity" | "bottomTrailing";
  readonly isIdentity: boolean;
  /** -1, 0 or 1. */
  readonly value: number;
}

const PHASES: readonly ScrollTransitionPhase[] = [
  { kind: "topLeading", isIdentity: false, value: -1 },
  { kind: "identity", isIdentity: true, value: 0 },
  { kind: "bottomTrailing", isIdentity: false, value: 1 },
];

/** How a scroll transition passes between its phases. */
export type ScrollTransitionConfiguration =
  "interactive" | "animated" | "identity" | { readonly animation: AnimationLike };

/** Makes the configurations that take arguments. */
export const ScrollTransitionConfiguration = {
  /** Changes phase with this animation once half of the view has crossed the edge. */
  animated: (animation: AnimationLike = "default"): ScrollTransitionConfiguration => ({ animation }),
} as const;

type Transition = (content: View, phase: ScrollTransitionPhase) => View;

interface TransitionProps {
  readonly transition: Transition;
  readonly axis: Axis | undefined;
  /** None if it follows the scroll position. */
  readonly animation: AnimationLike | undefined;
}

/** The same chain of effects with its numbers part of the way to another's. What is no number changes halfway. */
function blend(from: unknown, to: unknown, amount: number): unknown {
  if (from === to) return from;
  if (typeof from === "number" && typeof to === "number") return from + (to - from) * amount;
  if (from instanceof View && to instanceof View && from.constructor === View && from.nodeType === to.nodeType) {
    return new View(
      from.nodeType,
      blend(from.props, to.props, amount),
      blend(from.content, to.content, amount) as View,
    );
  }
  if (Array.isArray(from) && Array.isArray(to) && from.length === to.length) {
    return from.map((element, index) => blend(element, to[index], amount));
  }
  if (isRecord(from) && isRecord(to)) {
    return Object.fromEntries(Object.keys(from).map((key) => [key, blend(from[key], to[key], amount)]));
  }
  return amount < 0.5 ? from : to;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value?.constructor === Object;
}

class ScrollTransitionBox extends WrapperBox<TransitionProps> {
  /** From -1, out past the top or leading edge, through 0, to 1. */
  private readonly position = new Cell("scrollTransition", 0);

  protected override build(): void {
    this.host.geometryWatchers.add(this);
    this.setChild(
      0,
      Deferred(() => this.effects()),
    );
  }

  protected override propsChanged(): void {
    this.host.requestLayout();
  }

  private effects(): View {
    const { transition, animation } = this.props;
    const position = this.position.get();
    const inPhase = (value: number): View => transition(this.view.content as View, PHASES[value + 1]);
    if (animation) return inPhase(position).animation(animation, { value: position });
    if (Number.isInteger(position)) return inPhase(position);
    return blend(inPhase(0), inPhase(Math.sign(position)), Math.abs(position)) as View;
  }

  override geometryChanged(): void {
    const port = portAround(this, this.props.axis);
    if (!port || !this.isPlaced) return;
    const { start, length, from, to } = port.sightOf(this, this.props.axis ?? mainAxis(port));
    const [before, after] = [from - start, start + length - to];
    // A view that is longer than the scroll view is at rest for as long as it fills it.
    const excess = Math.max(0, length - (to - from));
    const out = Math.min(1, Math.max(0, Math.max(before, after) - excess) / (length - excess || 1));
    const amount = this.props.animation ? Math.round(out) : out;
    this.position.set(amount && before > after ? -amount : amount);
  }
}

declare module "martlet/core" {
  interface View {
    /**
     * Applies effects as the view scrolls into and out of sight. Use only modifiers that leave layout alone, and the
     * same ones in each phase.
     *
     * ```ts
     * card.scrollTransition((content, phase) => content.opacity(phase.isIdentity ? 1 : 0));
     * ```
     */
    scrollTransition(transition: Transition): View;
    /** The same, along one axis. */
    scrollTransition(options: { readonly axis?: Axis }, transition: Transition): View;
    /** The same. `"interactive"`, the default, follows the scroll position; `"animated"` changes at the halfway point. */
    scrollTransition(configuration: ScrollTransitionConfiguration, transition: Transition): View;
    scrollTransition(
      configuration: ScrollTransitionConfiguration,
      options: { readonly axis?: Axis },
      transition: Transition,
    ): View;
  }
}

extendView({
  scrollTransition(...args: unknown[]): View {
    const given = args.pop() as Transition;
    const name = typeof args[0] === "string" ? args.shift() : "interactive";
    const preset = caseOf({ interactive: false, identity: false, animated: true }, name as string, "scroll transition");
    const { axis, animation = preset ? "default" : undefined } = Object.assign({}, ...args) as TransitionProps;
    if (axis) caseOf({ horizontal: true, vertical: true }, axis, "axis");
    const transition: Transition = name === "identity" ? (content) => given(content, PHASES[1]) : given;
    return new View(ScrollTransitionBox, { transition, axis, animation }, isSingle(this) ? this : asColumn(this));
  },
});
