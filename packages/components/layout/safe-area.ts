import {
  asColumn,
  caseOf,
  DEFAULT_GAP,
  extendView,
  guidesOf,
  insetsOn,
  isOptions,
  placeAligned,
  safeAreaOf,
  sameInput,
  shrink,
  splitContent,
  wrap,
  WrapperBox,
  ZERO_INSETS,
  type Box,
  type ContentOption,
  type Edge,
  type EdgeInsets,
  type EdgeSet,
  type Guides,
  type HorizontalAlignment,
  type HorizontalEdge,
  type LaterContent,
  type Placer,
  type Proposed,
  type SafeRegion,
  type Size,
  type VerticalAlignment,
  type VerticalEdge,
  type View,
} from "martlet/core";
import { combine, ignoredEdges, reachOf } from "./ignored-edges.js";
import { finiteOr } from "../common/checked-arguments.js";
import { builtLater } from "../common/content.js";
import { insetsFrom, PaddingBox, type InsetArguments } from "./padding.js";

/** The region of a box that adds `padding` to the unsafe area around it. */
function addedRegion(box: Box, padding: EdgeInsets): SafeRegion {
  return { padding, insets: combine(safeAreaOf(box), padding, (a, b) => a + b) };
}

/** Its props are 1 on each side that it ignores. */
class IgnoringBox extends WrapperBox<EdgeInsets> {
  private reached = ZERO_INSETS;

  protected override build(): void {
    super.build();
    this.host.placementWatchers.add(this);
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const { top, leading, bottom, trailing } = (this.reached = reachOf(this, this.props));
    const wider = shrink(width, -leading - trailing);
    const taller = shrink(height, -top - bottom);
    const answer = top + leading + bottom + trailing > 0 ? this.child.sizeThatFits(wider, taller) : size;
    const x = (size.width + trailing - leading - answer.width) / 2;
    const y = (size.height + bottom - top - answer.height) / 2;
    place(this.child, x, y, answer, wider, taller);
  }

  override geometryChanged(): void {
    if (!sameInput(reachOf(this, this.props), this.reached)) this.rearrange();
  }

  override safeRegion(): SafeRegion {
    const insets = combine(safeAreaOf(this), this.props, (inset, isIgnored) => (isIgnored ? 0 : inset));
    return { padding: ZERO_INSETS, insets };
  }
}

class SafePaddingBox extends PaddingBox {
  override safeRegion(): SafeRegion {
    return addedRegion(this, this.props);
  }
}

/** Not a plain object, so that comparing props does not walk the content, which is reconciled anyway. */
class Bar {
  constructor(
    readonly view: View,
    readonly edge: Edge,
    readonly guides: Guides,
    readonly spacing: number,
  ) {}
}

class InsetBox extends WrapperBox<Bar> {
  private padding = ZERO_INSETS;

  protected override build(): void {
    super.build();
    this.setChild(1, this.props.view);
    this.rememberAnswers();
  }

  protected override propsChanged({ edge, guides, spacing }: Bar): void {
    const now = this.props;
    if (edge !== now.edge || spacing !== now.spacing || !sameInput(guides, now.guides)) this.invalidate();
  }

  private get isAtSide(): boolean {
    return this.props.edge === "leading" || this.props.edge === "trailing";
  }

  /** The room that the bar takes from the content. A bar with no views takes none, and no spacing either. */
  private paddingAt(width: Proposed, height: Proposed): EdgeInsets {
    const bar = this.children[1];
    if (bar.children.length === 0) return ZERO_INSETS;
    const length = this.isAtSide
      ? bar.sizeThatFits(undefined, height).width
      : bar.sizeThatFits(width, undefined).height;
    return insetsOn(this.props.edge, length + this.props.spacing);
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    const { top, leading, bottom, trailing } = this.paddingAt(width, height);
    const child = this.child.sizeThatFits(shrink(width, leading + trailing), shrink(height, top + bottom));
    return { width: child.width + leading + trailing, height: child.height + top + bottom };
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const { top, leading, bottom, trailing } = (this.padding = this.paddingAt(width, height));
    const innerWidth = shrink(width, leading + trailing);
    const innerHeight = shrink(height, top + bottom);
    place(this.child, leading, top, this.child.sizeThatFits(innerWidth, innerHeight), innerWidth, innerHeight);
    const { isAtSide } = this;
    placeAligned(
      this.children[1],
      size,
      this.props.guides,
      isAtSide ? undefined : size.width,
      isAtSide ? size.height : undefined,
      place,
    );
  }

  override safeRegion(child: Box): SafeRegion | undefined {
    return child === this.child ? addedRegion(this, this.padding) : undefined;
  }

  override priority(): number {
    return 0;
  }
}

/** The parts of the unsafe area. A browser keeps the page clear of the keyboard itself, so that part is empty. */
export type SafeAreaRegions = "all" | "container" | "keyboard";

/** Where `safeAreaInset` puts its bar. */
export type SafeAreaInsetOptions = { readonly spacing?: number | null } & (
  | { readonly edge: VerticalEdge; readonly alignment?: HorizontalAlignment }
  | { readonly edge: HorizontalEdge; readonly alignment?: VerticalAlignment }
);

type IgnoredEdges = { readonly edges?: EdgeSet };

declare module "martlet/core" {
  interface View {
    /** Lets the view reach under bars and the device's notches, on each side where it meets them. */
    ignoresSafeArea(options?: IgnoredEdges): View;
    /** The same, for some parts of the unsafe area. */
    ignoresSafeArea(regions: SafeAreaRegions | readonly SafeAreaRegions[], options?: IgnoredEdges): View;
    /** Shows a bar at one edge, and takes its room out of the view's safe area. Scrolled content passes under it. */
    safeAreaInset(options: SafeAreaInsetOptions & ContentOption, ...content: LaterContent[]): View;
    /** Takes room out of the view's safe area. It takes the same arguments as `padding`. */
    safeAreaPadding(...insets: InsetArguments): View;
  }
}

/** A view that reaches into the unsafe area on these sides. */
export function ignoringSafeArea(view: View, edges: EdgeSet): View {
  return wrap(view, IgnoringBox, ignoredEdges(edges));
}

extendView({
  ignoresSafeArea(first?: IgnoredEdges | SafeAreaRegions | readonly SafeAreaRegions[], second?: IgnoredEdges): View {
    const options = isOptions(first) ? (first as IgnoredEdges) : second;
    const regions = isOptions(first) ? [] : [(first ?? "all") as SafeAreaRegions].flat();
    const isEmpty = (region: string): boolean =>
      caseOf({ all: false, container: false, keyboard: true }, region, "region");
    return ignoringSafeArea(this, regions.length > 0 && regions.every(isEmpty) ? [] : (options?.edges ?? "all"));
  },
  safeAreaInset(options: SafeAreaInsetOptions, ...trailing: LaterContent[]): View {
    const { edge, alignment = "center", spacing } = options;
    const [, content] = splitContent<object, LaterContent>([options, ...trailing]);
    const isAtSide = caseOf({ top: false, bottom: false, leading: true, trailing: true }, edge, "edge");
    const guides = isAtSide
      ? guidesOf({ horizontal: edge as HorizontalEdge, vertical: alignment as VerticalAlignment })
      : guidesOf({ horizontal: alignment as HorizontalAlignment, vertical: edge as VerticalEdge });
    const views = asColumn(builtLater(content));
    return wrap(
      this,
      InsetBox,
      new Bar(views, edge, guides, finiteOr(spacing, DEFAULT_GAP, "safeAreaInset's spacing")),
    );
  },
  safeAreaPadding(...insets: InsetArguments): View {
    return wrap(this, SafePaddingBox, insetsFrom(insets, "safeAreaPadding"));
  },
});
