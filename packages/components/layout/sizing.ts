import {
  caseOf,
  describeValue,
  extendView,
  isOptions,
  warnOnce,
  wrap,
  WrapperBox,
  type Placer,
  type Proposed,
  type ProposedViewSize,
  type Size,
  type View,
} from "martlet/core";
import { finiteOr } from "../common/checked-arguments.js";

/** A modifier that changes what its child is offered, and answers as the child does. */
abstract class ReproposingBox<Props> extends WrapperBox<Props> {
  protected abstract offer(width: Proposed, height: Proposed): ProposedViewSize;

  protected override measure(width: Proposed, height: Proposed): Size {
    const offer = this.offer(width, height);
    return this.child.sizeThatFits(offer.width, offer.height);
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const offer = this.offer(width, height);
    place(this.child, 0, 0, size, offer.width, offer.height);
  }

  override priority(): number {
    return 0;
  }
}

class FixedSizeBox extends ReproposingBox<{ horizontal: boolean; vertical: boolean }> {
  protected override offer(width: Proposed, height: Proposed): ProposedViewSize {
    return { width: this.props.horizontal ? undefined : width, height: this.props.vertical ? undefined : height };
  }
}

/** Whether content is scaled to lie inside the room on offer, or to cover it. */
export type ContentMode = "fit" | "fill";

class AspectRatioBox extends ReproposingBox<{ ratio: number | undefined; fills: boolean }> {
  protected override offer(width: Proposed, height: Proposed): ProposedViewSize {
    if (width === undefined && height === undefined) return {};
    const ratio = this.props.ratio ?? this.idealRatio();
    if (height === undefined) return { width, height: (width as number) / ratio };
    const widthAtHeight = height * ratio;
    const followsHeight = width === undefined || widthAtHeight < width !== this.props.fills;
    return followsHeight ? { width: widthAtHeight, height } : { width, height: width / ratio };
  }

  private idealRatio(): number {
    // It asks its child twice, which a chain of these would double at each link.
    this.rememberAnswers();
    const { width, height } = this.child.sizeThatFits(undefined, undefined);
    return isRatio(width / height) ? width / height : 1;
  }
}

function isRatio(value: number): boolean {
  return value > 0 && value < Infinity;
}

class PriorityBox extends WrapperBox<number> {
  protected override propsChanged(): void {
    this.invalidateTraits();
  }

  override priority(): number {
    return this.props;
  }
}

type RatioOptions = { readonly contentMode: ContentMode };

declare module "martlet/core" {
  interface View {
    /** Gives the view its ideal size, whatever it is offered: on both axes, or on those that are named. */
    fixedSize(axes?: { readonly horizontal?: boolean; readonly vertical?: boolean }): View;
    /** Offers the view a box of this ratio of width to height, or with the proportions of this size. */
    aspectRatio(ratio: number | Size | null | undefined, options: RatioOptions): View;
    /** Offers the view a box with the proportions of its ideal size. */
    aspectRatio(options: RatioOptions): View;
    /** Scales the view to lie inside what it is offered, keeping its proportions. */
    scaledToFit(): View;
    /** Scales the view to cover what it is offered, keeping its proportions. Add `clipped()` to cut off the rest. */
    scaledToFill(): View;
    /** Makes a stack offer this view its room before those of lower priority. The default is 0. */
    layoutPriority(priority: number): View;
  }
}

function withRatio(view: View, given: number | Size | null | undefined, mode: ContentMode): View {
  let ratio = isOptions(given) ? given.width / given.height : (given ?? undefined);
  if (ratio !== undefined && !isRatio(ratio)) {
    warnOnce("invalid-ratio", `aspectRatio is ${describeValue(given)}, and was ignored. Pass a finite number above 0.`);
    ratio = undefined;
  }
  return wrap(view, AspectRatioBox, { ratio, fills: caseOf({ fit: false, fill: true }, mode, "content mode") });
}

extendView({
  fixedSize(axes): View {
    return wrap(this, FixedSizeBox, { horizontal: !axes || !!axes.horizontal, vertical: !axes || !!axes.vertical });
  },
  aspectRatio(first: number | Size | RatioOptions | null | undefined, options?: RatioOptions): View {
    if (isOptions(first) && "contentMode" in first) return withRatio(this, undefined, first.contentMode);
    return withRatio(this, first, options?.contentMode ?? "fit");
  },
  scaledToFit(): View {
    return withRatio(this, undefined, "fit");
  },
  scaledToFill(): View {
    return withRatio(this, undefined, "fill");
  },
  layoutPriority(priority: number): View {
    return wrap(
      this,
      PriorityBox,
      Math.abs(priority) === Infinity ? priority : finiteOr(priority, 0, "layoutPriority"),
    );
  },
});
