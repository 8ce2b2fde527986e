import {
  equalValues,
  extendView,
  isOptions,
  snapshot,
  TransparentNode,
  View,
  wrap,
  WrapperBox,
  type Axis,
  type Box,
} from "martlet/core";
import { portAround, type ScrollFollower, type ScrollGeometry, type ScrollPort } from "./scroll-port.js";
import type { ScrollPhase } from "./scroller.js";

/** The base of modifiers that follow the first scroll view inside them. */
export abstract class FollowerNode<Props> extends TransparentNode<Props> implements ScrollFollower {
  protected port: ScrollPort | undefined = undefined;

  protected abstract follow(port: ScrollPort): void;

  followScroll(port: ScrollPort): void {
    if (!this.port?.isActive) this.port = port;
    if (port === this.port) this.follow(port);
  }
}

type ChangeAction<T> = (oldValue: T, newValue: T) => unknown;

class GeometryNode extends FollowerNode<{ of: (geometry: ScrollGeometry) => unknown; action: ChangeAction<unknown> }> {
  private seen: { value: unknown } | undefined = undefined;

  protected override follow(port: ScrollPort): void {
    const value = snapshot(this.run(this.props.of, port.geometry));
    const old = this.seen ?? { value };
    if (this.seen && equalValues(value, old.value)) return;
    this.seen = { value };
    this.host.addEffect("change", () => this.run(this.props.action, old.value, value));
  }
}

/** What `onScrollPhaseChange` is told besides the phases. */
export interface ScrollPhaseChangeContext {
  readonly geometry: ScrollGeometry;
}

type PhaseAction = (oldPhase: ScrollPhase, newPhase: ScrollPhase, context: ScrollPhaseChangeContext) => unknown;

class PhaseNode extends FollowerNode<PhaseAction> {
  private seen: ScrollPhase = "idle";

  protected override follow(port: ScrollPort): void {
    const [old, now] = [this.seen, port.phase];
    if (old === now) return;
    this.seen = now;
    this.host.addEffect("change", () => this.run(this.props, old, now, { geometry: port.geometry }));
  }
}

/** How much of a box's length along an axis lies in the part of a scroll view that no bar covers. */
function shownFraction(box: Box, port: ScrollPort, axis: Axis): number {
  const { start, length, from, to } = port.sightOf(box, axis);
  if (length === 0) return Number(start >= from && start <= to);
  return Math.max(0, Math.min(to, start + length) - Math.max(from, start)) / length;
}

class VisibilityBox extends WrapperBox<{ threshold: number; action: (isVisible: boolean) => unknown }> {
  private seen: boolean | undefined = undefined;

  protected override build(): void {
    super.build();
    this.host.geometryWatchers.add(this);
  }

  protected override propsChanged(): void {}

  override geometryChanged(): void {
    const port = portAround(this);
    const shown = port ? shownFraction(this, port, "vertical") * shownFraction(this, port, "horizontal") : 1;
    this.tell(shown > 0 && shown >= this.props.threshold - 1e-6);
  }

  protected override activeChanged(): void {
    if (this.seen && !this.isActive) this.tell(false);
  }

  override dispose(): void {
    super.dispose();
    if (this.seen) this.tell(false);
  }

  private tell(isVisible: boolean): void {
    if (isVisible === this.seen) return;
    this.seen = isVisible;
    this.host.addEffect("change", () => this.run(this.props.action, isVisible));
  }
}

type VisibilityAction = (isVisible: boolean) => unknown;

declare module "martlet/core" {
  interface View {
    /** Runs an action at first, and then whenever a value worked out from a scroll view's geometry changes. */
    onScrollGeometryChange<T>(
      options: { for?: unknown; of: (geometry: ScrollGeometry) => T },
      action: ChangeAction<T>,
    ): View;
    /** The same, with the action labelled. */
    onScrollGeometryChange<T>(options: {
      for?: unknown;
      of: (geometry: ScrollGeometry) => T;
      action: ChangeAction<T>;
    }): View;
    /** Runs an action when a scroll view starts or stops moving. */
    onScrollPhaseChange(action: PhaseAction): View;
    /** Runs an action when at least half of the view is scrolled into sight, and when less is. */
    onScrollVisibilityChange(action: VisibilityAction): View;
    /** The same, for another fraction. */
    onScrollVisibilityChange(options: { threshold?: number }, action: VisibilityAction): View;
  }
}

extendView({
  onScrollGeometryChange(options: { of: unknown; action?: unknown }, action?: unknown): View {
    return new View(GeometryNode, { of: options.of, action: action ?? options.action }, this);
  },
  onScrollPhaseChange(action: PhaseAction): View {
    return new View(PhaseNode, action, this);
  },
  onScrollVisibilityChange(first: VisibilityAction | { threshold?: number }, second?: VisibilityAction): View {
    const threshold = (isOptions(first) ? (first as { threshold?: number }).threshold : undefined) ?? 0.5;
    return wrap(this, VisibilityBox, { threshold, action: second ?? (first as VisibilityAction) });
  },
});
