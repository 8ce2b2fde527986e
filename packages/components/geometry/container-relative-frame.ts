import {
  extendView,
  guidesOf,
  hasAxis,
  isOptions,
  placeAligned,
  Watcher,
  wrap,
  WrapperBox,
  type Alignment,
  type Axis,
  type AxisSet,
  type Guides,
  type Placer,
  type Proposed,
  type ProposedViewSize,
  type Size,
  type View,
} from "martlet/core";
import { finiteOr } from "../common/checked-arguments.js";

type LengthOf = (containerLength: number, axis: Axis) => number;

class ContainerRelativeBox extends WrapperBox<{ axes: AxisSet; guides: Guides; lengthOf: LengthOf }> {
  private readonly watcher = new Watcher(this);
  private known: ProposedViewSize | undefined;

  protected override build(): void {
    super.build();
    this.host.geometryWatchers.add(this);
  }

  private readLengths(): ProposedViewSize {
    let container = this.layoutParent;
    while (container && !container.containerSize) container = container.layoutParent;
    const size = container?.isPlaced ? container.containerSize?.() : undefined;
    const { axes, lengthOf } = this.props;
    const along = (axis: Axis, length: Proposed): Proposed => {
      if (length === undefined || length === Infinity || !hasAxis(axes, axis)) return undefined;
      return Math.max(0, finiteOr(lengthOf(length, axis), length, "containerRelativeFrame's length"));
    };
    return this.watcher.run(() => ({
      width: along("horizontal", size?.width),
      height: along("vertical", size?.height),
    }));
  }

  /** Kept from one pass to the next, so that its answers hold still while the container is being resized. */
  private get lengths(): ProposedViewSize {
    return (this.known ??= this.readLengths());
  }

  override geometryChanged(): void {
    const before = this.lengths;
    const now = (this.known = this.run(() => this.readLengths()) ?? before);
    if (now.width !== before.width || now.height !== before.height) this.invalidate();
  }

  override refresh(): void {
    this.host.requestLayout();
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    const own = this.lengths;
    const child = this.child.sizeThatFits(own.width ?? width, own.height ?? height);
    return { width: own.width ?? child.width, height: own.height ?? child.height };
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    placeAligned(
      this.child,
      size,
      this.props.guides,
      this.lengths.width ?? width,
      this.lengths.height ?? height,
      place,
    );
  }

  override priority(): number {
    return 0;
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
  }
}

/** Labelled arguments of `containerRelativeFrame`. */
export interface ContainerRelativeOptions {
  /** Into how many columns the container is divided. */
  readonly count?: number;
  /** How many of them the view spans. */
  readonly span?: number;
  /** The gap between them. */
  readonly spacing?: number;
  /** Where the view sits in its frame. */
  readonly alignment?: Alignment;
}

declare module "martlet/core" {
  interface View {
    /** Gives the view the size of the nearest window, screen or scroll view, or that of some of its columns. */
    containerRelativeFrame(axes: AxisSet, options?: ContainerRelativeOptions): View;
    /** Gives the view a size worked out from that of the nearest window, screen or scroll view. */
    containerRelativeFrame(axes: AxisSet, length: LengthOf): View;
    /** The same, with an alignment. */
    containerRelativeFrame(axes: AxisSet, options: { readonly alignment?: Alignment }, length: LengthOf): View;
  }
}

extendView({
  containerRelativeFrame(axes: AxisSet, second?: ContainerRelativeOptions | LengthOf, third?: LengthOf): View {
    const {
      count = 1,
      span = 1,
      spacing = 0,
      alignment,
    } = (isOptions(second) ? second : {}) as ContainerRelativeOptions;
    const columns: LengthOf = (length) => ((length - spacing * (count - 1)) / count) * span + (span - 1) * spacing;
    const lengthOf = typeof second === "function" ? second : (third ?? columns);
    return wrap(this, ContainerRelativeBox, { axes, guides: guidesOf(alignment), lengthOf });
  },
});
