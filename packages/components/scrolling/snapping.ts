import { caseOf, extendView, isRightToLeft, View } from "martlet/core";
import { FollowerNode } from "./observers.js";
import type { ScrollPort } from "./scroll-port.js";
import { mainAxis, targetsOf } from "./target-layout.js";

/** Where scrolling comes to rest: a whole viewport on, or at the edge of a view in the `scrollTargetLayout`. */
export type ScrollTargetBehavior = "paging" | "viewAligned";

/** How many pages on each side of the current one have a stop. */
const PAGES = 8;

/** Gives the browser's own scroll snapping a marker at each stop, since the views there may have no element. */
class SnapNode extends FollowerNode<ScrollTargetBehavior> {
  /** By what each marks, since the browser stays snapped to an element when that moves. */
  private readonly markers = new Map<unknown, HTMLElement>();
  private marked: ScrollPort | undefined = undefined;
  private page = NaN;
  private targets: unknown = undefined;

  override update(): void {
    super.update();
    this.port?.redraw();
  }

  protected override follow(port: ScrollPort): void {
    const page = Math.round(port.along(mainAxis(port)).offset / this.pageLength(port));
    const targets = this.props === "paging" ? undefined : targetsOf(port);
    if (port === this.marked && page === this.page && targets === this.targets && port.phase !== "idle") return;
    if (port !== this.marked) port.decorators.add(() => this.mark(port));
    [this.marked, this.page, this.targets] = [port, page, targets];
    port.redraw();
  }

  private pageLength(port: ScrollPort): number {
    const { width = 1, height = 1 } = port.containerSize();
    return Math.max(1, port.props.vertical ? height : width);
  }

  /** The offsets to rest at. */
  private stops(port: ScrollPort): Map<unknown, number> {
    const axis = mainAxis(port);
    const { limit } = port.along(axis);
    const stops = new Map<unknown, number>([
      ["start", 0],
      ["end", limit],
    ]);
    const inset = axis === "vertical" ? port.insets.top : port.insets.leading;
    const add = (key: unknown, offset: number): unknown => offset > 0 && offset < limit && stops.set(key, offset);
    if (this.props === "viewAligned") for (const box of targetsOf(port)) add(box, port.restingStart(box, axis) - inset);
    else for (let page = this.page - PAGES; page <= this.page + PAGES; page++) add(page, page * this.pageLength(port));
    return stops;
  }

  private mark(port: ScrollPort): void {
    const { scroller, insets } = port;
    if (!scroller) return;
    const { vertical } = port.props;
    const { shift } = port.along(mainAxis(port));
    const stops = this.stops(port);
    // The browser would snap each step of a glide.
    scroller.element.style.scrollSnapType = port.phase === "animating" ? "none" : `${vertical ? "y" : "x"} mandatory`;
    for (const [key, marker] of this.markers) {
      if (stops.has(key)) continue;
      marker.remove();
      this.markers.delete(key);
    }
    const side = vertical ? "top" : isRightToLeft(port.environment) ? "right" : "left";
    for (const [key, offset] of stops) {
      const marker = this.markers.get(key) ?? document.createElement("span");
      this.markers.set(key, marker);
      if (marker.parentNode !== scroller.sizer) scroller.sizer.append(marker);
      Object.assign(marker.style, {
        position: "absolute",
        inset: "auto",
        width: vertical ? "100%" : "1px",
        height: vertical ? "1px" : "100%",
        pointerEvents: "none",
        scrollSnapAlign: "start",
        scrollSnapStop: this.props === "paging" ? "always" : "normal",
        [vertical ? "left" : "top"]: "0",
        [side]: `${offset - shift + (vertical ? insets.top : insets.leading)}px`,
      });
    }
  }
}

declare module "martlet/core" {
  interface View {
    /** Makes a scroll view come to rest at whole pages, or at the views of its `scrollTargetLayout`. */
    scrollTargetBehavior(behavior: ScrollTargetBehavior): View;
  }
}

extendView({
  scrollTargetBehavior(behavior: ScrollTargetBehavior): View {
    caseOf({ paging: true, viewAligned: true }, behavior, "scroll target behavior");
    return new View(SnapNode, behavior, this);
  },
});
