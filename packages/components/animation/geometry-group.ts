import { ElementWrapperBox, extendView, wrap, type View } from "martlet/core";

declare module "martlet/core" {
  interface View {
    /** Moves the views inside as one: a view that appears while the group is on its way travels with it. */
    geometryGroup(): View;
  }
}

extendView({
  geometryGroup(): View {
    // Frames are animated within the nearest element, so an element is all that it takes.
    return wrap(this, ElementWrapperBox, undefined);
  },
});
