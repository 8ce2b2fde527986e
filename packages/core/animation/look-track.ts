import type { Point } from "../layout/geometry.js";
import type { Vector } from "../render/motion.js";
import { pageOf } from "../render/page.js";
import { moveElement } from "../render/reorder.js";
import type { Surface } from "../render/surface.js";
import type { ViewNode } from "../view/node.js";
import type { AnimatedStyle } from "./compositor.js";
import { Track } from "./track.js";
import type { Look } from "./transition.js";

/** The look of a view that is simply there. */
export const PRESENT: Look = [1, 1, 0, 0, 0, 0];

const opacityOf = ([opacity]: Vector): string => (opacity === 1 ? "" : `${opacity}`);
const filterOf = (look: Vector): string => (look[4] > 0 ? `blur(${look[4]}px)` : "");

/**
 * An element of no size around a surface's own, at its container's corner. A transition acts on it, and so never
 * fights the view's own opacity or transform. It stays, since moving an element again can cost focus or scrolling.
 */
function shellOf(surface: Surface): HTMLElement {
  if (surface.shell) return surface.shell;
  const shell = (surface.shell = pageOf(surface.box)!.createGroup());
  shell.style.transformOrigin = "0 0";
  surface.element.before(shell);
  moveElement(shell, surface.element, null);
  return shell;
}

/** Shows a view's coming or going on the elements that it is drawn in. */
export class LookTrack extends Track {
  private styles: AnimatedStyle[] = [];
  private shells: HTMLElement[] = [];
  private fades = false;
  private transforms = false;
  private blurs = false;

  constructor(
    owner: ViewNode,
    from: Look,
    private readonly ended: () => void,
  ) {
    super(owner, from);
  }

  /** Chooses the elements, for a view whose top left corner is at `corner` and whose far look is `away`. */
  attach(surfaces: readonly Surface[], corner: Point, away: Look): void {
    this.detach();
    this.fades ||= away[0] !== 1;
    this.transforms ||= away[1] !== 1 || away[2] !== 0 || away[3] !== 0;
    this.blurs ||= away[4] !== 0;
    const transformOf = ([, scale, x, y]: Vector): string =>
      scale === 1 && x === 0 && y === 0
        ? ""
        : `translate(${x + corner.x * (1 - scale)}px,${y + corner.y * (1 - scale)}px) scale(${scale})`;
    for (const surface of surfaces) {
      const hasOwnOpacity = surface.element.style.opacity !== "" || surface.animatesStyle("opacity");
      const needsShell = this.transforms || this.blurs || hasOwnOpacity || surface.element.inert || surface.shell;
      const element = needsShell ? shellOf(surface) : surface.element;
      if (this.fades) this.styles.push({ element, property: "opacity", css: opacityOf });
      if (this.transforms) this.styles.push({ element, property: "transform", css: transformOf });
      if (this.blurs) this.styles.push({ element, property: "filter", css: filterOf });
      if (!needsShell) continue;
      element.style.zIndex = surface.element.style.zIndex;
      this.shells.push(element);
    }
  }

  /** Takes all that it has written off the elements. */
  detach(): void {
    this.halt();
    this.show(PRESENT);
    for (const shell of this.shells) shell.style.zIndex = "";
    this.styles = [];
    this.shells = [];
  }

  override show(look: Vector): void {
    for (const style of this.styles) style.element.style.setProperty(style.property, style.css(look));
  }

  protected override compositedStyles(): AnimatedStyle[] {
    return this.styles;
  }

  protected override finished(): void {
    this.ended();
  }
}
