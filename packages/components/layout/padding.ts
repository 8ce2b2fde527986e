import {
  EdgeInsets,
  extendView,
  insetsOn,
  isOptions,
  PLAIN_SPACING,
  sharedSize,
  shrink,
  wrap,
  WrapperBox,
  ZERO_INSETS,
  type EdgeSet,
  type Placer,
  type Proposed,
  type Size,
  type Spacing,
  type View,
} from "martlet/core";
import { finiteOr } from "../common/checked-arguments.js";

const DEFAULT_PADDING = 16;

// Rows of a list usually ask for the same, and can then share one object.
let lastEven = ZERO_INSETS;

/** The arguments of `padding`, and of the modifiers that take the same. */
export type InsetArguments =
  [length?: number | null] | [edges: EdgeSet, length?: number | null] | [insets: Partial<EdgeInsets>];

/** The insets that such arguments stand for. `what` is the modifier's name, for messages. */
export function insetsFrom([first, second]: InsetArguments, what: string): EdgeInsets {
  if (typeof first === "number" || first == null) {
    const length = finiteOr(first, first == null ? DEFAULT_PADDING : 0, what);
    return lastEven.top === length ? lastEven : (lastEven = insetsOn("all", length));
  }
  if (!isOptions(first) || Array.isArray(first)) {
    return insetsOn(first as EdgeSet, finiteOr(second, second == null ? DEFAULT_PADDING : 0, what));
  }
  const { top, leading, bottom, trailing } = first as Partial<EdgeInsets>;
  return EdgeInsets({
    top: finiteOr(top, 0, what),
    leading: finiteOr(leading, 0, what),
    bottom: finiteOr(bottom, 0, what),
    trailing: finiteOr(trailing, 0, what),
  });
}

/** Adds room around its child. Its props are the insets. */
export class PaddingBox extends WrapperBox<EdgeInsets> {
  protected override propsChanged(): void {
    this.invalidateTraits();
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    const { top, leading, bottom, trailing } = this.props;
    const child = this.child.sizeThatFits(shrink(width, leading + trailing), shrink(height, top + bottom));
    return sharedSize(Math.max(0, child.width + leading + trailing), Math.max(0, child.height + top + bottom));
  }

  protected override arrange(_size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const { top, leading, bottom, trailing } = this.props;
    const innerWidth = shrink(width, leading + trailing);
    const innerHeight = shrink(height, top + bottom);
    place(this.child, leading, top, this.child.sizeThatFits(innerWidth, innerHeight), innerWidth, innerHeight);
  }

  override priority(): number {
    return 0;
  }

  override spacing(): Spacing {
    const inner = this.child.spacing();
    const { top, leading, bottom, trailing } = this.props;
    if (inner === PLAIN_SPACING || (top && leading && bottom && trailing)) return PLAIN_SPACING;
    return {
      top: (top ? PLAIN_SPACING : inner).top,
      leading: (leading ? PLAIN_SPACING : inner).leading,
      bottom: (bottom ? PLAIN_SPACING : inner).bottom,
      trailing: (trailing ? PLAIN_SPACING : inner).trailing,
    };
  }
}

declare module "martlet/core" {
  interface View {
    /** Adds room around the view: 16 on all sides, unless given a length, some edges, both, or insets. */
    padding(...insets: InsetArguments): View;
  }
}

extendView({
  padding(...insets: InsetArguments): View {
    return wrap(this, PaddingBox, insetsFrom(insets, "A padding"));
  },
});
