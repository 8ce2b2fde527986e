import { Box, fillProposal, systemKeys, type Page, type Proposed, type Size, type Surface } from "martlet/core";
import { paintBackground } from "./draw.js";
import type { Paint } from "./paint.js";
import { resolvePaint, type ShapeStyle } from "./style.js";

/** A box with no children that can be drawn on a canvas: for `Canvas` symbols, `ImageRenderer` and masks. */
export interface CanvasLeaf {
  /** Draws it with its top left at the origin. What it reads is followed, so it can wait for something to load. */
  paintCanvas(context: CanvasRenderingContext2D, width: number, height: number): void;
}

/**
 * Under forced colours, a colour that is content (a swatch, a bar of a chart) is kept, and one behind content gives
 * way to the user's.
 * @returns Whether it gives way.
 */
export function honourForcedColors(surface: Surface, isBackdrop: boolean): boolean {
  const isForced = surface.box.environment.get(systemKeys.accessibilityDifferentiateWithoutColor);
  const givesWay = isForced && isBackdrop;
  surface.setStyle("forced-color-adjust", isForced && !givesWay ? "none" : undefined);
  return givesWay;
}

/** The props of a {@link PaintBox} whose description is not itself a style. */
export interface StyleProps {
  readonly style: ShapeStyle;
  /** Whether it is only there to set off the content in front of it. */
  readonly isBackdrop?: boolean;
}

/** The base of views that only paint: they take the room on offer, and a change only draws them again. */
export abstract class PaintedBox<Props = unknown> extends Box<Props> implements CanvasLeaf {
  abstract paintCanvas(context: CanvasRenderingContext2D, width: number, height: number): void;

  protected override measure(width: Proposed, height: Proposed): Size {
    return fillProposal(width, height);
  }

  protected override propsChanged(): void {
    this.redraw();
  }

  protected override environmentChanged(): void {
    this.redraw();
  }
}

/** A colour, a gradient or a material as a view: one element with a background. */
export class PaintBox extends PaintedBox {
  override get name(): string {
    return "Color";
  }

  /** Its description is the style, or for a style that is no view, holds it. */
  get paint(): Paint {
    const { view } = this;
    return resolvePaint(
      ("resolvePaint" in view ? view : (view.props as StyleProps).style) as ShapeStyle,
      this.environment,
    );
  }

  private get isBackdrop(): boolean {
    return (this.props as Partial<StyleProps>).isBackdrop === true;
  }

  override createElement(page: Page): HTMLElement {
    return page.createElement("ml-color");
  }

  /** The highlight behind a row is clear for nearly all rows, for as long as they live. */
  override startsBlank(): boolean {
    if (!this.isBackdrop) return false;
    // A style of the app's own may throw, which is for `draw` to report.
    const { style } = this.props as StyleProps;
    return (typeof style === "string" || "resolvePaint" in style) && isInvisible(this.paint);
  }

  override draw(surface: Surface): void {
    const { paint } = this;
    if (surface.isBlank) {
      if (isInvisible(paint)) return;
      surface.reveal();
      // An animation needs to know where it starts.
      paintBackground(surface, resolvePaint("clear", this.environment));
    }
    paintBackground(surface, paint);
    surface.setStyle("pointer-events", isClear(paint) ? "none" : undefined);
    honourForcedColors(surface, this.isBackdrop);
  }

  paintCanvas(context: CanvasRenderingContext2D, width: number, height: number): void {
    context.beginPath();
    context.rect(0, 0, width, height);
    context.fillStyle = this.paint.canvasStyle(context, { x: 0, y: 0, width, height });
    context.fill();
  }
}

const isInvisible = (paint: Paint): boolean => isClear(paint) && !paint.blur;

/** Whether a paint shows nothing, and so, as in SwiftUI, lets the pointer through. */
export function isClear(paint: Paint): boolean {
  return !paint.image && paint.color[3] === 0;
}
