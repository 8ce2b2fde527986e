import { asColumn, Deferred, extendView, isSingle, View, WrapperBox } from "martlet/core";
import { GeometryProxy } from "../geometry/geometry-proxy.js";

type Effect = (content: View, proxy: GeometryProxy) => View;

class VisualEffectBox extends WrapperBox<Effect> {
  private readonly proxy = new GeometryProxy(this);

  protected override build(): void {
    // The effect must run once before there is a frame. That result is never drawn, but should not divide by zero.
    if (!this.isPlaced) this.size = { width: 1, height: 1 };
    this.host.geometryWatchers.add(this);
    this.setChild(
      0,
      Deferred(() => this.props(this.view.content as View, this.proxy)),
    );
  }

  protected override propsChanged(): void {}

  override geometryChanged(): void {
    this.proxy.refresh();
  }
}

declare module "martlet/core" {
  interface View {
    /**
     * Applies effects that depend on the view's size or position, such as its place in a scroll view. Use only
     * modifiers that leave layout alone, and the same ones each time.
     *
     * ```ts
     * card.visualEffect((content, proxy) => content.blur({ radius: Math.max(0, -proxy.frame({ in: "global" }).y / 20) }));
     * ```
     */
    visualEffect(effect: Effect): View;
  }
}

extendView({
  visualEffect(effect): View {
    return new View(VisualEffectBox, effect, isSingle(this) ? this : asColumn(this));
  },
});
