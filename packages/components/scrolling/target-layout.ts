import {
  Box,
  extendView,
  IdNode,
  innermost,
  RowNode,
  type View,
  wrap,
  WrapperBox,
  type Axis,
  type ViewNode,
} from "martlet/core";
import { portAround, type ScrollPort } from "./scroll-port.js";

const layouts = /* @__PURE__ */ new WeakMap<ScrollPort, Box>();

/** Tells its scroll view that its child's views are the ones to stop at, and to report. */
class TargetLayoutBox extends WrapperBox<boolean> {
  protected override build(): void {
    super.build();
    this.host.geometryWatchers.add(this);
  }

  override geometryChanged(): void {
    const port = portAround(this);
    if (!port || this.props === (layouts.get(port) === this)) return;
    if (this.props) layouts.set(port, this);
    else layouts.delete(port);
    port.rearrange();
  }
}

/** The axis that a scroll view stops and reports along. */
export function mainAxis(port: ScrollPort): Axis {
  return port.props.vertical ? "vertical" : "horizontal";
}

/** The views of a scroll view's target layout that are built; without one, those of a list or of its content. */
export function targetsOf(port: ScrollPort): readonly Box[] {
  const marked = layouts.get(port);
  const root =
    marked && !marked.isDisposed
      ? marked
      : (port.content.children.length === 1 && port.content.children[0]) || port.content;
  return innermost(root).drawnChildren();
}

/** The id that a view has from `.id(…)`, or from its `ForEach`. */
export function idOfTarget(box: Box): { readonly value: unknown } | undefined {
  for (let node: ViewNode | undefined = innermost(box).parent; node; node = node.parent) {
    if (node instanceof IdNode) return { value: node.props };
    if (node instanceof RowNode) return { value: node.id };
    if (node instanceof Box && !(node instanceof WrapperBox)) break;
  }
  return undefined;
}

declare module "martlet/core" {
  interface View {
    /** Marks the stack or grid whose views `"viewAligned"` stops at, and `scrollPosition` reports. */
    scrollTargetLayout(options?: { isEnabled?: boolean }): View;
  }
}

extendView({
  scrollTargetLayout(options?: { isEnabled?: boolean }): View {
    return wrap(this, TargetLayoutBox, options?.isEnabled ?? true);
  },
});
