import {
  asLayers,
  Deferred,
  guidesOf,
  placeAligned,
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

/** Not a plain object, so that comparing props does not walk the content, which is reconciled anyway. */
class Secondary {
  constructor(
    readonly view: View,
    readonly guides: Guides,
  ) {}
}

class OverlayBox extends WrapperBox<Secondary> {
  protected override build(): void {
    super.build();
    this.setChild(1, this.props.view);
  }

  protected override propsChanged({ guides }: Secondary): void {
    const { horizontal, vertical } = this.props.guides;
    if (guides.horizontal !== horizontal || guides.vertical !== vertical) this.rearrange();
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const [primary, secondary] = this.children;
    place(primary, 0, 0, size, width, height);
    if (secondary) placeAligned(secondary, size, this.props.guides, size.width, size.height, place);
  }
}

class BackgroundBox extends OverlayBox {
  override drawnChildren(): readonly Box[] {
    return this.children.toReversed();
  }
}

function secondaryOf(content: readonly LaterContent[], alignment: Alignment | undefined): Secondary {
  const views = content.map((part) => (typeof part === "function" ? Deferred(part) : part));
  const only = views.length === 1 && views[0] instanceof View && isSingle(views[0]) ? views[0] : undefined;
  return new Secondary(only ?? asLayers(views), guidesOf(alignment));
}

/** A view with others in front of it. They are offered its size, and do not change it. */
export function withOverlay(view: View, content: readonly LaterContent[], alignment?: Alignment): View {
  return wrap(view, OverlayBox, secondaryOf(content, alignment));
}

/** A view with others behind it. They are offered its size, and do not change it. */
export function withBackground(view: View, content: readonly LaterContent[], alignment?: Alignment): View {
  return wrap(view, BackgroundBox, secondaryOf(content, alignment));
}
