import {
  Box,
  Deferred,
  fillProposal,
  View,
  type Content,
  type Placer,
  type Proposed,
  type Size,
  closureOf,
  type Closure,
} from "martlet/core";
import { GeometryProxy } from "./geometry-proxy.js";

class GeometryReaderBox extends Box<(proxy: GeometryProxy) => Content> {
  private readonly proxy = new GeometryProxy(this);

  override get name(): string {
    return "GeometryReader";
  }

  /** There is nothing to read until it has a frame, so its content is first built while it is being placed. */
  protected override build(): void {
    this.host.geometryWatchers.add(this);
    if (this.isPlaced)
      this.setChild(
        0,
        Deferred(() => this.props(this.proxy)),
      );
  }

  protected override propsChanged(): void {}

  protected override measure(width: Proposed, height: Proposed): Size {
    return fillProposal(width, height);
  }

  protected override arrange({ width, height }: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    if (this.childNodes.length === 0) {
      this.build();
      this.host.settleBelow(this);
    }
    for (const child of this.children) place(child, 0, 0, child.sizeThatFits(width, height), width, height);
  }

  override geometryChanged(): void {
    this.proxy.refresh();
  }

  override definesGuide(): boolean {
    return false;
  }
}

/**
 * Takes all the room on offer, and builds its content from its own size and position. The content sits at the top
 * leading corner. To read a view's geometry without changing its layout, use `onGeometryChange`.
 */
export function GeometryReader(content: Closure<"content", (proxy: GeometryProxy) => Content>): View {
  return new View(GeometryReaderBox, closureOf(content, "content"));
}
