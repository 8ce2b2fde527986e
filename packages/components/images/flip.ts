import { ElementWrapperBox, extendView, isRightToLeft, View, wrap, type Surface } from "martlet/core";

class FlipBox extends ElementWrapperBox<boolean> {
  override draw(surface: Surface): void {
    surface.setStyle("scale", this.props && isRightToLeft(this.environment) ? "-1 1" : undefined);
  }
}

declare module "martlet/core" {
  interface View {
    /** Mirrors the view in a right-to-left layout: for a picture that points along the reading direction. */
    flipsForRightToLeftLayoutDirection(enabled: boolean): View;
  }
}

extendView({
  flipsForRightToLeftLayoutDirection(enabled: boolean): View {
    // The inside is laid out left to right, or the mirror would undo its mirrored layout.
    const inside = this.transformEnvironment("layoutDirection", (outer) => (enabled ? "leftToRight" : outer));
    return wrap(inside, FlipBox, enabled);
  },
});
