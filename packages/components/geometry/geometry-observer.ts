import { equalValues, extendView, snapshot, Watcher, wrap, WrapperBox, type View } from "martlet/core";
import { GeometryProxy } from "./geometry-proxy.js";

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
