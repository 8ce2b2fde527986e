import { ValueType } from "../state/value-type.js";
import type { EnvironmentChain } from "../view/environment.js";
import type { ViewNode } from "../view/node.js";
import type { View } from "../view/view.js";
import type { Guide } from "./alignment.js";
import { Box, type Placer, type TraitKey } from "./box.js";
import type { Axis, Proposed, Size } from "./geometry.js";
import { sameSpacing, unitedSpacing, type Spacing } from "./spacing.js";
import { WrapperBox } from "./wrapper.js";

/** What an arrangement sees of its container. */
export interface Parent {
  /** The boxes to lay out. */
  readonly children: readonly Box[];
  /** For the arrangement to keep what it works out from the children. It is cleared whenever they change. */
  scratch: unknown;
}

/**
 * How a container measures and places its children. The stacks and the grid are arrangements, and a custom `Layout`
 * is adapted to one.
 */
export abstract class Arrangement extends ValueType {
  /** What messages call its container. Containers keep their identity only while this stays the same. */
  abstract get name(): string;

  /** The axis that spacers and dividers in it follow, if it is a stack. */
  get axis(): Axis | undefined {
    return undefined;
  }

  /** The container's answer to a proposal. */
  abstract measure(container: Parent, width: Proposed, height: Proposed): Size;

  /** Calls `place` for each of the container's children. */
  abstract arrange(container: Parent, size: Size, width: Proposed, height: Proposed, place: Placer): void;

  /** The gaps that the container would like around it. */
  spacing(container: Parent): Spacing {
    return unitedSpacing(container.children, this.axis);
  }

  /** The container's layout priority. */
  priority(_container: Parent): number {
    return 0;
  }
}

/** A box with any number of children, and an `Arrangement` as its props. */
export class ContainerBox extends Box<Arrangement> implements Parent {
  static override readonly depthCost: number = 4;

  declare scratch: unknown;
  declare private knownSpacing: Spacing | undefined;
  declare private knownPriority: number | undefined;

  constructor(view: View, parent: ViewNode | undefined, environment: EnvironmentChain) {
    super(view, parent, environment);
    this.scratch = undefined;
    this.knownSpacing = undefined;
    this.knownPriority = undefined;
    this.rememberAnswers();
  }

  override get name(): string | undefined {
    return this.props.name;
  }

  override accepts(next: View): boolean {
    return (next.props as Arrangement).name === this.props.name;
  }

  protected override propsChanged(previous: Arrangement): void {
    this.invalidate();
    if (previous.axis !== this.props.axis) this.children.forEach(invalidateAxisReaders);
  }

  override invalidate(): void {
    this.scratch = undefined;
    super.invalidate();
  }

  /** @internal */
  override revalidate(): boolean {
    const { knownSpacing, knownPriority } = this;
    this.scratch = this.knownSpacing = this.knownPriority = undefined;
    const isResized = super.revalidate();
    const spacingChanged = knownSpacing && !sameSpacing(knownSpacing, this.spacing());
    if (spacingChanged || (knownPriority !== undefined && knownPriority !== this.priority())) {
      this.layoutParent?.childTraitsChanged();
    }
    return isResized;
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    return this.props.measure(this, width, height);
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    this.props.arrange(this, size, width, height, place);
  }

  override spacing(): Spacing {
    return (this.knownSpacing ??= this.props.spacing(this));
  }

  override priority(): number {
    return (this.knownPriority ??= this.props.priority(this));
  }

  override childAxis(): Axis | undefined {
    return this.props.axis;
  }
}

/** Tells the boxes that see a stack's axis, which passes through modifiers, that it has changed. */
export function invalidateAxisReaders(box: Box): void {
  box.invalidateTraits();
  if (box instanceof WrapperBox || box instanceof ImplicitContainerBox) box.children.forEach(invalidateAxisReaders);
}

/**
 * The stack that SwiftUI puts around several views where one is expected: in a window, a background or an overlay.
 * With a single child it is not there at all.
 */
export class ImplicitContainerBox extends ContainerBox {
  private wasSingle: boolean | undefined = undefined;

  private get only(): Box | undefined {
    return this.children.length === 1 ? this.children[0] : undefined;
  }

  override get name(): undefined {
    return undefined;
  }

  /** @internal */
  override revalidate(): boolean {
    if (this.wasSingle === (this.only === undefined)) {
      // Children are deeper, and their turn in this pass is over.
      this.children.forEach(invalidateAxisReaders);
      this.host.settleBelow(this);
    }
    return super.revalidate();
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    const { only } = this;
    this.wasSingle = only !== undefined;
    return only ? only.sizeThatFits(width, height) : super.measure(width, height);
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const { only } = this;
    if (only) place(only, 0, 0, size, width, height);
    else super.arrange(size, width, height, place);
  }

  override childAxis(): Axis | undefined {
    return this.only ? this.layoutParent?.childAxis() : super.childAxis();
  }

  override trait<T>(key: TraitKey<T>): T {
    return this.only ? this.only.trait(key) : key.defaultValue;
  }

  override membersChanged(): void {
    super.membersChanged();
    this.invalidateTraits();
  }

  override definesGuide(guide: Guide): boolean {
    return this.only ? this.only.definesGuide(guide) : super.definesGuide(guide);
  }

  /** @internal */
  override childTraitsChanged(): void {
    this.invalidateTraits();
  }
}
