import {
  Box,
  Deferred,
  equalValues,
  extendView,
  fillProposal,
  snapshot,
  View,
  Watcher,
  wrap,
  WrapperBox,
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

/** An action that takes the new value, or the old and the new. */
type GeometryAction<T> = (first: T, second: T) => unknown;

class GeometryObserverBox<T> extends WrapperBox<{ of: (proxy: GeometryProxy) => T; action: GeometryAction<T> }> {
  private readonly proxy = new GeometryProxy(this);
  private readonly watcher = new Watcher(this);
  private isOutdated = true;
  private seen: { value: T } | undefined;

  protected override build(): void {
    super.build();
    this.host.geometryWatchers.add(this);
  }

  protected override propsChanged(): void {
    this.sourceChanged();
  }

  override sourceChanged(): void {
    this.isOutdated = true;
    this.host.requestLayout();
  }

  override geometryChanged(): void {
    this.proxy.refresh();
    if (!this.isOutdated) return;
    this.isOutdated = false;
    this.host.addEffect("change", () => this.isDisposed || this.run(() => this.notify()));
  }

  private notify(): void {
    const { of, action } = this.props;
    const value = this.watcher.run(of, this.proxy);
    const { seen } = this;
    if (seen && equalValues(seen.value, value)) return;
    this.seen = { value: snapshot(value) };
    this.run(action, action.length > 1 && seen ? seen.value : value, value);
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
  }
}

declare module "martlet/core" {
  interface View {
    /**
     * Runs an action with a value worked out from the view's geometry: at first, and whenever it changes. An action
     * with two parameters gets the old value and the new.
     *
     * ```ts
     * Text(name).onGeometryChange({ of: (proxy) => proxy.size.width }, (width) => { this.width = width; });
     * ```
     */
    onGeometryChange<T>(
      options: { readonly for?: unknown; readonly of: (proxy: GeometryProxy) => T },
      action: GeometryAction<T>,
    ): View;
    /** The same, with the action labelled. */
    onGeometryChange<T>(options: {
      readonly for?: unknown;
      readonly of: (proxy: GeometryProxy) => T;
      readonly action: GeometryAction<T>;
    }): View;
  }
}

extendView({
  onGeometryChange<T>(
    options: { of: (proxy: GeometryProxy) => T; action?: GeometryAction<T> },
    action = options.action as GeometryAction<T>,
  ): View {
    return wrap(this, GeometryObserverBox<T>, { of: options.of, action });
  },
});
