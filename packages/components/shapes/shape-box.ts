import type { Environment, Page, Proposed, Size, Surface, View } from "martlet/core";
import { animatedPaint, paintBackground } from "../paint/draw.js";
import { honourForcedColors, isClear, PaintedBox } from "../paint/paint-box.js";
import { ColorPaint, type Paint } from "../paint/paint.js";
import { resolvePaint, type ShapeStyle } from "../paint/style.js";
import { StrokedOutline, type Outline } from "./outline.js";
import { controlBounds, tracePath } from "./path-data.js";
import { animatedOutline, drawCorners, OutlinePlacer } from "./placed-outline.js";
import { drawMarks, PARTS_STYLE, type Mark } from "./shape-parts.js";

/** One fill of a shape. A stroke is the fill of a stroked outline. */
export interface ShapeLayer {
  readonly outline: Outline;
  readonly style: ShapeStyle;
  readonly evenOdd?: boolean;
}

/** A shape, and its fills from back to front. With none, it is filled with the foreground style. */
export interface ShapeProps {
  readonly outline: Outline;
  readonly layers?: readonly ShapeLayer[];
  /** Whether it is only there to set off the content in front of it. */
  readonly isBackdrop?: boolean;
}

const NO_PAINT = /* @__PURE__ */ new ColorPaint([0, 0, 0, 0]);

/** A shape as a view. A filled rectangle, capsule or ellipse is one element with rounded corners; others hold parts. */
export class ShapeBox extends PaintedBox<ShapeProps | undefined> {
  readonly placer: OutlinePlacer = new OutlinePlacer(this);
  private outline!: Outline;
  private hasBackground = false;

  override get name(): string {
    return "Shape";
  }

  /** Its fills, from back to front. */
  get layers(): readonly ShapeLayer[] {
    return this.props?.layers ?? [{ outline: this.outline, style: "foreground" }];
  }

  override update(previous?: View, previousEnvironment?: Environment): void {
    const before = this.outline;
    this.outline = this.props?.outline ?? (this.view as View & ShapeProps).outline;
    super.update(previous, previousEnvironment);
    if (!previous) return;
    if (before.sizing !== this.outline.sizing) this.invalidate();
    // A path has no props to compare.
    else if (!this.props) this.redraw();
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    return this.outline.size(width, height, this.placer);
  }

  override geometryChanged(): void {
    this.placer.geometryChanged();
  }

  override createElement(page: Page): HTMLElement {
    return page.createElement("ml-shape", PARTS_STYLE);
  }

  override draw(surface: Surface): void {
    const { layers, environment } = this;
    const { width, height } = surface;
    const outlines = layers.map(({ outline }, index) => animatedOutline(surface, `outline${index}.`, outline));
    const paints = layers.map(({ style }) => resolvePaint(style, environment));
    // Rounding to pixels can leave a circle's frame not quite square, so the frame from layout decides.
    const side = Math.min(this.size.width, this.size.height);
    const isSquare = this.outline.sizing === "square";
    const box = this.placer.fullBox(outlines[0], isSquare ? { width: side, height: side } : this.size);

    if (box || this.hasBackground) paintBackground(surface, box ? paints[0] : NO_PAINT);
    this.hasBackground = box !== undefined;
    drawCorners(surface, box);
    surface.setStyle("pointer-events", box && !isClear(paints[0]) ? undefined : "none");
    // The border stands in for a background that forced colours took away.
    surface.setStyle(
      "outline",
      honourForcedColors(surface, this.props?.isBackdrop === true) && box ? "1px solid CanvasText" : undefined,
    );

    const marks: Mark[] = [];
    for (let index = box ? 1 : 0; index < layers.length; index++) {
      const paint = animatedPaint(surface, `paint${index}.`, paints[index]);
      marks.push(this.mark(outlines[index], paint, layers[index].evenOdd, { width, height }));
    }
    drawMarks(surface.element, marks, { width, height });
    if (marks.some((mark) => overflows(mark, width, height))) surface.spill();
  }

  paintCanvas(context: CanvasRenderingContext2D, width: number, height: number): void {
    for (const { outline, style, evenOdd } of this.layers) {
      const { data, paint, line } = this.mark(outline, resolvePaint(style, this.environment), evenOdd, {
        width,
        height,
      });
      context.save();
      context.beginPath();
      tracePath(context, data);
      context.fillStyle = context.strokeStyle = paint.canvasStyle(context, { x: 0, y: 0, width, height });
      if (!line) context.fill(evenOdd ? "evenodd" : "nonzero");
      else if (line.lineWidth > 0) {
        const { dash, dashPhase, ...pen } = line;
        Object.assign(context, pen, { lineDashOffset: dashPhase }).setLineDash(dash);
        context.stroke();
      }
      context.restore();
    }
  }

  private mark(outline: Outline, paint: Paint, evenOdd: boolean | undefined, size: Size): Mark {
    const stroke = outline instanceof StrokedOutline && !paint.image && !paint.blur ? outline : undefined;
    return {
      data: this.placer.data(stroke?.base ?? outline, size),
      paint,
      evenOdd: evenOdd === true,
      line: stroke?.style,
    };
  }

  override dispose(): void {
    super.dispose();
    this.placer.dispose();
  }
}

/** How far a view may draw outside its frame before it has to say so. */
export const SPILL_MARGIN = 200;

function overflows({ data, line }: Mark, width: number, height: number): boolean {
  const bounds = controlBounds(data);
  const reach = Math.max(-bounds.x, -bounds.y, bounds.x + bounds.width - width, bounds.y + bounds.height - height);
  return reach + (line?.lineWidth ?? 0) / 2 > SPILL_MARGIN;
}
