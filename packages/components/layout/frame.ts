import {
  describeValue,
  extendView,
  guidesOf,
  innermost,
  placeAligned,
  PLAIN_SPACING,
  sharedSize,
  wrap,
  WrapperBox,
  type Alignment,
  type Placer,
  type Proposed,
  type Size,
  type Spacing,
  type View,
  type ViewNode,
  type Environment,
} from "martlet/core";
import { SpacerBox } from "../stacks/spacer.js";

type Length = number | null | undefined;

/** A frame of a given size. A side that is left out is the view's own. */
export interface FixedFrame {
  readonly width?: Length;
  readonly height?: Length;
  /** Where the view sits if it is smaller or larger than the frame. By default, in the centre. */
  readonly alignment?: Alignment;
}

/** A frame that follows the proposal within bounds. The ideal is used where there is no proposal. */
export interface FlexibleFrame {
  readonly minWidth?: Length;
  readonly idealWidth?: Length;
  readonly maxWidth?: Length;
  readonly minHeight?: Length;
  readonly idealHeight?: Length;
  readonly maxHeight?: Length;
  /** Where the view sits if it is smaller or larger than the frame. By default, in the centre. */
  readonly alignment?: Alignment;
}

/** What a frame does along one axis. A fixed length is a least, an ideal and a most that are all equal. */
interface Bounds {
  readonly min: number | undefined;
  readonly ideal: number | undefined;
  readonly max: number | undefined;
}

function offerWithin({ min, ideal, max }: Bounds, proposed: Proposed): Proposed {
  const wanted = proposed ?? ideal;
  return wanted === undefined ? undefined : Math.min(max ?? Infinity, Math.max(min ?? 0, wanted));
}

/** The frame's length if the child has no say in it. */
function settledLength(bounds: Bounds | undefined, proposed: Proposed): number | undefined {
  if (!bounds) return undefined;
  if (proposed === undefined) return bounds.ideal;
  return bounds.min !== undefined && bounds.max !== undefined ? offerWithin(bounds, proposed) : undefined;
}

function lengthAround(bounds: Bounds | undefined, offer: Proposed, child: number): number {
  if (!bounds) return child;
  const { min, max } = bounds;
  if (offer === undefined) return Math.min(max ?? Infinity, Math.max(min ?? 0, child));
  if (min !== undefined) return Math.max(min, Math.min(offer, child));
  return max === undefined ? child : Math.min(max, Math.max(offer, child));
}

/** At placement the child is offered the frame's final length, unless the frame merely adopted the child's ideal. */
function finalOffer(bounds: Bounds | undefined, isFlexible: boolean, proposed: Proposed, length: number): Proposed {
  if (!bounds && !isFlexible) return proposed;
  if (proposed !== undefined || bounds?.ideal !== undefined) return length;
  return length > (bounds?.min ?? -Infinity) && length < (bounds?.max ?? Infinity) ? undefined : length;
}

class FrameBox extends WrapperBox<FixedFrame & FlexibleFrame> {
  declare private across: Bounds | undefined;
  declare private down: Bounds | undefined;

  constructor(view: View, parent: ViewNode | undefined, environment: Environment) {
    super(view, parent, environment);
    this.readBounds();
  }

  protected override propsChanged(): void {
    const { across, down } = this;
    this.readBounds();
    if (!across === !this.across && !down === !this.down) this.invalidate();
    else this.invalidateTraits();
  }

  private readBounds(): void {
    const { width, minWidth, idealWidth, maxWidth, height, minHeight, idealHeight, maxHeight } = this.props;
    this.across = this.boundsOf("Width", width, minWidth, idealWidth, maxWidth);
    this.down = this.boundsOf("Height", height, minHeight, idealHeight, maxHeight);
  }

  private boundsOf(side: string, fixed: Length, least: Length, wanted: Length, most: Length): Bounds | undefined {
    const length = this.checked(side === "Width" ? "width" : "height", fixed, false);
    if (length !== undefined) return { min: length, ideal: length, max: length };
    if (least == null && wanted == null && most == null) return undefined;
    const min = this.checked(`min${side}`, least, false, 0);
    let ideal = this.checked(`ideal${side}`, wanted, false, 0);
    let max = this.checked(`max${side}`, most, true, 0);
    if (ideal !== undefined) ideal = Math.max(ideal, min ?? 0);
    if (max !== undefined) max = Math.max(max, ideal ?? min ?? 0);
    return { min, ideal, max };
  }

  private checked(label: string, value: Length, mayBeInfinite: boolean, ifNegative?: number): number | undefined {
    if (value == null) return undefined;
    if (typeof value === "number" && value >= 0 && (mayBeInfinite || value < Infinity)) return value;
    const repaired = value < 0 ? ifNegative : undefined;
    const remedy = value === Infinity ? "To fill the room, use maxWidth or maxHeight." : "Pass a number of 0 or more.";
    const outcome = repaired === undefined ? "ignored" : "raised to 0";
    this.report(
      value < 0 ? "negative-size" : "invalid-size",
      `The frame's ${label} is ${describeValue(value)}${value < 0 ? ", which is negative," : ","} and was ${outcome}. ${remedy}`,
    );
    return repaired;
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    const { across, down } = this;
    const settledWidth = settledLength(across, width);
    const settledHeight = settledLength(down, height);
    if (settledWidth !== undefined && settledHeight !== undefined) return sharedSize(settledWidth, settledHeight);
    const offeredWidth = across ? offerWithin(across, width) : width;
    const offeredHeight = down ? offerWithin(down, height) : height;
    const child = this.child.sizeThatFits(offeredWidth, offeredHeight);
    return sharedSize(
      settledWidth ?? lengthAround(across, offeredWidth, child.width),
      settledHeight ?? lengthAround(down, offeredHeight, child.height),
    );
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const isFlexible =
      this.props.width == null && this.props.height == null && (this.across ?? this.down) !== undefined;
    const offeredWidth = finalOffer(this.across, isFlexible, width, size.width);
    const offeredHeight = finalOffer(this.down, isFlexible, height, size.height);
    placeAligned(this.child, size, guidesOf(this.props.alignment), offeredWidth, offeredHeight, place);
  }

  override priority(): number {
    return 0;
  }

  override spacing(): Spacing {
    const inner = this.child.spacing();
    if (inner === PLAIN_SPACING || innermost(this) instanceof SpacerBox) return inner;
    const across = this.across ? PLAIN_SPACING : inner;
    const down = this.down ? PLAIN_SPACING : inner;
    if (across.leading === down.leading && across.trailing === down.trailing) return down;
    return { top: down.top, leading: across.leading, bottom: down.bottom, trailing: across.trailing };
  }
}

declare module "martlet/core" {
  interface View {
    /** Puts the view in an invisible frame of a given size. The view is offered that size, and is never clipped. */
    frame(frame: FixedFrame): View;
    /** Puts the view in an invisible frame with bounds. `{ maxWidth: Infinity }` fills the width on offer. */
    frame(frame: FlexibleFrame): View;
  }
}

extendView({
  frame(frame: FixedFrame | FlexibleFrame): View {
    // An unknown alignment throws here, in the body that wrote it.
    guidesOf(frame.alignment);
    return wrap(this, FrameBox, frame);
  },
});
