import {
  asLayers,
  guidesOf,
  placeAligned,
  sameInput,
  ZERO_INSETS,
  type EdgeInsets,
  type EdgeSet,
  wrap,
  WrapperBox,
  type Alignment,
  type Box,
  type Guides,
  type LaterContent,
  type Placer,
  type Proposed,
  type Size,
  View,
  isSingle,
} from "martlet/core";
import { builtLater } from "../common/content.js";
import { ignoredEdges, reachOf } from "./ignored-edges.js";

/** What goes behind or in front of a view. Not a plain object, so that comparing props does not walk the content. */
export class Layer {
  constructor(
    readonly view: View,
    readonly guides: Guides,
    /** For a fill: 1 on each side where it reaches into the safe area. Doing that here spares every fill a box. */
    readonly ignored?: EdgeInsets,
  ) {}
}

class OverlayBox extends WrapperBox<Layer> {
  private reached = ZERO_INSETS;

  protected override build(): void {
    super.build();
    this.setChild(1, this.props.view);
    if (this.props.ignored) this.host.placementWatchers.add(this);
  }

  protected override propsChanged({ guides, ignored }: Layer): void {
    const { horizontal, vertical } = this.props.guides;
    const isSame = guides.horizontal === horizontal && guides.vertical === vertical;
    if (!isSame || !sameInput(ignored, this.props.ignored)) this.rearrange();
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const { children } = this;
    place(children[0], 0, 0, size, width, height);
    if (children.length < 2) return;
    const { guides, ignored } = this.props;
    if (!ignored) return placeAligned(children[1], size, guides, size.width, size.height, place);
    const { top, leading, bottom, trailing } = (this.reached = reachOf(this, ignored));
    const fill = children[1].sizeThatFits(size.width + leading + trailing, size.height + top + bottom);
    place(children[1], -leading, -top, fill, fill.width, fill.height);
  }

  override geometryChanged(): void {
    const { ignored } = this.props;
    if (ignored && !sameInput(reachOf(this, ignored), this.reached)) this.rearrange();
  }
}

class BackgroundBox extends OverlayBox {
  override drawnChildren(): readonly Box[] {
    return this.children.toReversed();
  }
}

/** A layer of any views. */
export function layerOf(content: readonly LaterContent[], alignment?: Alignment): Layer {
  const views = builtLater(content);
  const only = views.length === 1 && views[0] instanceof View && isSingle(views[0]) ? views[0] : undefined;
  return new Layer(only ?? asLayers(views), guidesOf(alignment));
}

/** A layer of one view that takes any size, and reaches into the safe area on some edges. */
export function fillLayer(fill: View, edges: EdgeSet): Layer {
  return new Layer(fill, guidesOf(undefined), ignoredEdges(edges));
}

/** A view with others in front of it. They are offered its size, and do not change it. */
export function withOverlay(view: View, content: readonly LaterContent[] | Layer, alignment?: Alignment): View {
  return wrap(view, OverlayBox, content instanceof Layer ? content : layerOf(content, alignment));
}

/** A view with others behind it. They are offered its size, and do not change it. */
export function withBackground(view: View, content: readonly LaterContent[] | Layer, alignment?: Alignment): View {
  return wrap(view, BackgroundBox, content instanceof Layer ? content : layerOf(content, alignment));
}
