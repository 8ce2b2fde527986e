import {
  dimensionsOf,
  gapBetween,
  UnitPoint,
  untracked,
  ZERO_SPACING,
  type Axis,
  type Box,
  type Point,
  type ProposedViewSize,
  type Size,
  type Spacing,
  type TraitKey,
  type ViewDimensions,
} from "martlet/core";

/** Names a value that a view sets with `.layoutValue`, for its `Layout` to read. */
export type LayoutValueKey<T> = TraitKey<T>;

/** Makes a key for `.layoutValue({ key, value })` and `subview.value(key)`. */
export function LayoutValueKey<T>(key: { readonly defaultValue: T }): LayoutValueKey<T> {
  return key;
}

const PROPOSALS = {
  zero: { width: 0, height: 0 },
  infinity: { width: Infinity, height: Infinity },
  unspecified: {},
};

/** A proposal, or the name of one of the three that ask for a view's least, greatest and ideal size. */
export type ProposalLike = ProposedViewSize | keyof typeof PROPOSALS;

/** A proposal with `undefined` on each side that has none. */
export function proposalOf(proposal: ProposalLike): ProposedViewSize {
  const { width, height }: ProposedViewSize = typeof proposal === "string" ? PROPOSALS[proposal] : proposal;
  const length = (value: number | undefined): number | undefined =>
    value == null ? undefined : Math.max(0, value || 0);
  return { width: length(width), height: length(height) };
}

/** The gaps that a view would like around it. */
export class ViewSpacing {
  /** @internal */
  constructor(readonly edges: Spacing = ZERO_SPACING) {}

  /** The default gap between this view and the next one along an axis. */
  distance({ to, along }: { readonly to: ViewSpacing; readonly along: Axis }): number {
    return gapBetween(this.edges, to.edges, along);
  }
}

/** Where a subview was put: `at` is the point of it that `anchor` names. */
export interface Placement {
  readonly at: Point;
  /** By default, the top leading corner. */
  readonly anchor?: UnitPoint;
  /** What the subview is offered. By default, nothing: it takes its ideal size. */
  readonly proposal?: ProposalLike;
}

/** One of the views in a `Layout`. */
export class LayoutSubview {
  /** @internal */
  placement: Placement | undefined = undefined;

  /** @internal */
  constructor(readonly box: Box) {}

  /** Its answer to a proposal. */
  sizeThatFits(proposal: ProposalLike): Size {
    const { width, height } = proposalOf(proposal);
    // A copy, since boxes share their sizes and a layout may go on to change its own.
    return { ...untracked(() => this.box.sizeThatFits(width, height)) };
  }

  /** Its size and alignment guides for a proposal. */
  dimensions({ in: proposal }: { readonly in: ProposalLike }): ViewDimensions {
    const { width, height } = proposalOf(proposal);
    const size = this.sizeThatFits(proposal);
    return dimensionsOf(size, (guide) => this.box.explicitGuide(guide, size, width, height));
  }

  /** Its `layoutPriority`. A Spacer's is `-Infinity`. */
  get priority(): number {
    return this.box.priority();
  }

  /** The gaps that it would like around it. */
  get spacing(): ViewSpacing {
    return new ViewSpacing(this.box.spacing());
  }

  /** What it set with `.layoutValue`, or the key's default: Swift's `subview[Key.self]`. */
  value<T>(key: LayoutValueKey<T>): T {
    return this.box.trait(key);
  }

  /** Gives it a position. Call it from `placeSubviews`; a subview that gets none is centred. */
  place(placement: Placement): void {
    this.placement = placement;
  }
}

/** The top leading corner of something of this size that is placed so. */
export function originOf({ at, anchor = "topLeading" }: Placement, size: Size): Point {
  const { x, y } = UnitPoint(anchor);
  return { x: at.x - (x && x * size.width), y: at.y - (y && y * size.height) };
}
