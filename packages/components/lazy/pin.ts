import {
  isRightToLeft,
  WrapperBox,
  type Page,
  type Placer,
  type Point,
  type Proposed,
  type Size,
  type Surface,
} from "martlet/core";
import { portAround } from "../scrolling/scroll-port.js";

const STYLE = "ml-pin{z-index:1;pointer-events:none;display:grid}ml-pin>div{position:sticky}";

/** Which edge of the scroll view a section's header or footer sticks to. */
export interface PinProps {
  readonly isVertical: boolean;
  readonly isFooter: boolean;
}

/**
 * Keeps a header or footer in view while its section is. It is placed over as much of the section as is built, and
 * the browser moves the view inside it, in step with scrolling.
 */
export class PinBox extends WrapperBox<PinProps> {
  private readonly sticky = { element: undefined as HTMLElement | undefined, edge: 0 };

  protected override build(): void {
    this.host.geometryWatchers.add(this);
  }

  protected override arrange(_size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const answer = this.child.sizeThatFits(width, height);
    // The sticky element is as large as the view, so mirroring must not move the view inside it.
    place(this.child, isRightToLeft(this.environment) ? this.size.width - answer.width : 0, 0, answer, width, height);
    this.redraw();
  }

  private get port(): ReturnType<typeof portAround> {
    return portAround(this, this.props.isVertical ? "vertical" : "horizontal");
  }

  /** How far inside the scroll view's edge it stops. */
  private get edge(): number {
    const { port } = this;
    const { isVertical, isFooter } = this.props;
    if (!port) return 0;
    if (isFooter) return isVertical ? port.covered.bottom : port.covered.trailing;
    return isVertical ? port.covered.top - port.retracted : port.covered.leading;
  }

  override childOffset(): Point {
    const { port } = this;
    const { isVertical, isFooter } = this.props;
    const [axis, side] = isVertical ? (["vertical", "height"] as const) : (["horizontal", "width"] as const);
    const length = this.child.size[side];
    const travel = this.size[side] - length;
    let along = isFooter ? travel : 0;
    if (port) {
      const stop = isFooter ? port.size[side] - this.edge - length : this.edge;
      along = Math.max(0, Math.min(travel, port.along(axis).offset + stop - port.restingStart(this, axis)));
    }
    return isVertical ? { x: 0, y: along } : { x: isRightToLeft(this.environment) ? travel - along : along, y: 0 };
  }

  override geometryChanged(): void {
    if (this.edge !== this.sticky.edge) this.redraw();
  }

  override createElement(page: Page): HTMLElement {
    const element = page.createElement("ml-pin", STYLE);
    this.sticky.element = element.appendChild(document.createElement("div"));
    return element;
  }

  override draw(surface: Surface): void {
    const { isVertical, isFooter } = this.props;
    const { width, height } = this.child.size;
    const { style } = (surface.content = this.sticky.element as HTMLElement);
    style.width = `${width}px`;
    style.height = `${height}px`;
    style.placeSelf = isFooter ? "end" : "start";
    const side = `inset-${isVertical ? "block" : "inline"}-${isFooter ? "end" : "start"}`;
    style.setProperty(side, `${(this.sticky.edge = this.edge)}px`);
  }
}
