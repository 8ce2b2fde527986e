import {
  describeValue,
  equalValues,
  extendView,
  frameOf,
  isOptions,
  wrap,
  ElementWrapperBox,
  type Box,
  type Rect,
  type View,
} from "martlet/core";

/** A space that an ancestor named with `.coordinateSpace`. */
export interface NamedCoordinateSpace {
  readonly named: unknown;
}

/** What a frame is measured from: the view itself, the window, the nearest scroll view, or a named ancestor. */
export type CoordinateSpace = "local" | "global" | "scrollView" | NamedCoordinateSpace;

/** Makes coordinate spaces: `CoordinateSpace.named("board")`. */
export const CoordinateSpace = {
  local: "local",
  global: "global",
  scrollView: "scrollView",
  /** The space of the nearest ancestor that has this name. */
  named: (name: unknown): NamedCoordinateSpace => ({ named: name }),
} as const;

/** Its props are the name. It has an element, so that pointer positions can be converted to it. */
class NamedSpaceBox extends ElementWrapperBox {}

/** The nearest box at or around this one that named a space so. */
function namedSpaceAround(box: Box, name: unknown): Box | undefined {
  for (let outer: Box | undefined = box; outer; outer = outer.layoutParent) {
    if (outer instanceof NamedSpaceBox && equalValues(outer.props, name)) return outer;
  }
  return undefined;
}

/** The box whose frame is a space's origin; none for the window's. */
export function boxOfSpace(box: Box, space: CoordinateSpace): Box | undefined {
  if (space === "local") return box;
  if (space === "global") return undefined;
  if (space === "scrollView") {
    let outer = box.layoutParent;
    while (outer && !(outer.childOffset && outer.containerSize)) outer = outer.layoutParent;
    return outer;
  }
  const name = isOptions(space) ? space.named : space;
  const named = namedSpaceAround(box, name);
  if (!named) {
    const remedy = "Add .coordinateSpace({ name }) to a view around this one. The window's was used instead.";
    box.report("unknown-coordinate-space", `No coordinate space is named ${describeValue(name)}. ${remedy}`);
  }
  return named;
}

/** A box's frame in a space. */
export function frameIn(box: Box, space: CoordinateSpace): Rect {
  return frameOf(box, boxOfSpace(box, space));
}

declare module "martlet/core" {
  interface View {
    /** Names the view's frame, so that geometry and gestures inside it can be measured from there. */
    coordinateSpace(space: { readonly name: unknown } | NamedCoordinateSpace): View;
  }
}

extendView({
  coordinateSpace(space: { name: unknown } | NamedCoordinateSpace): View {
    return wrap(this, NamedSpaceBox, "named" in space ? space.named : space.name);
  },
});
