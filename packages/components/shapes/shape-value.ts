// Shape and Path share a file because each is made from the other: a Path is a Shape, and a Shape gives a Path.
import { radiansOf, UnitPoint, type AngleLike, type Point, type Rect, type Size } from "martlet/core";
import { finite } from "../common/checked-arguments.js";
import { isShapeStyle, type ShapeStyle } from "../paint/style.js";
import { checkedMatrix, IDENTITY, type Matrix } from "./affine-transform.js";
import {
  FixedOutline,
  SizedOutline,
  StrokedOutline,
  TransformedOutline,
  TrimmedOutline,
  type Outline,
} from "./outline.js";
import { addArc, addTangentArc, penOf, sweepBetween } from "./path-arcs.js";
import { boxData, isDrawable, roundedRectData, type CornerOptions } from "./path-building.js";
import {
  CLOSE,
  CUBIC,
  ELLIPSE,
  LINE,
  MOVE,
  offsetData,
  QUAD,
  RECT,
  svgPath,
  transformData,
  type PathData,
} from "./path-data.js";
import { dataBounds, dataContains, trimData } from "./path-measure.js";
import { ShapeBox } from "./shape-box.js";
import { ShapeView } from "./shape-view.js";
import { StrokeStyle, strokeStyleOf, type StrokeOptions } from "./stroke-style.js";
import { strokeData } from "./stroker.js";

/** An outline that adapts to its frame. As a view, it is filled with the foreground style. */
export class ShapeValue extends ShapeView {
  constructor(outline: Outline | undefined) {
    super(ShapeBox, outline && { outline });
  }

  /** The shape's path inside a rectangle. */
  path(rect: Rect | { in: Rect }): PathValue {
    return new PathValue(this.outline.data("in" in rect ? rect.in : rect).slice());
  }

  /** The size that the shape takes when it is offered this one. */
  sizeThatFits({ width, height }: Partial<Size>): Size {
    return this.outline.size(width, height);
  }

  /** The outline of a line along the shape's edge, as a shape of its own. */
  override stroke(options?: StrokeOptions): ShapeValue;
  /** Draws a line along the shape's edge, half inside and half outside it. */
  override stroke(style?: ShapeStyle, options?: StrokeOptions): ShapeView;
  override stroke(first?: ShapeStyle | StrokeOptions, second?: StrokeOptions): ShapeView {
    if (isShapeStyle(first)) return super.stroke(first, second);
    return new ShapeValue(new StrokedOutline(this.outline, strokeStyleOf(first ?? second)));
  }

  /** The part of the outline between two fractions of its length. Circles start at three o'clock and run clockwise. */
  trim({ from = 0, to = 1 }: { from?: number; to?: number }): ShapeValue {
    return new ShapeValue(new TrimmedOutline(this.outline, finite(from, "trim's from"), finite(to, "trim's to")));
  }

  /** The shape drawn further inside its frame. */
  inset({ by }: { by: number }): ShapeValue {
    return new ShapeValue(this.outline.inset(finite(by, "A shape's inset")));
  }

  /** The shape scaled round a unit point. Unlike `scaleEffect`, it leaves the width of a later stroke alone. */
  scale(scale: number, options?: { anchor?: UnitPoint }): ShapeValue;
  scale(options: { x?: number; y?: number; anchor?: UnitPoint }): ShapeValue;
  scale(first: number | { x?: number; y?: number }, options?: { anchor?: UnitPoint }): ShapeValue {
    const {
      x = 1,
      y = 1,
      anchor,
    } = typeof first === "number" ? { x: first, y: first, ...options } : { anchor: undefined, ...first };
    const matrix = IDENTITY.scaledBy({ x: finite(x, "A shape's scale", 1), y: finite(y, "A shape's scale", 1) });
    return new ShapeValue(new TransformedOutline(this.outline, matrix, 0, UnitPoint(anchor ?? "center")));
  }

  /** The shape turned round a unit point. */
  rotation(angle: AngleLike, { anchor = "center" }: { anchor?: UnitPoint } = {}): ShapeValue {
    return new ShapeValue(new TransformedOutline(this.outline, IDENTITY, radiansOf(angle), UnitPoint(anchor)));
  }

  /** The shape with a transform applied to its path. */
  transform(transform: Matrix): ShapeValue {
    return new ShapeValue(new TransformedOutline(this.outline, checkedMatrix(transform), 0, { x: 0, y: 0 }));
  }

  /** The shape drawn at this size, from the top left of its frame. Layout is unchanged. */
  size({ width, height }: Size): ShapeValue {
    const size = { width: finite(width, "A shape's width"), height: finite(height, "A shape's height") };
    return new ShapeValue(new SizedOutline(this.outline, size));
  }
}

type Arc =
  | { center: Point; radius: number; startAngle: AngleLike; endAngle: AngleLike; clockwise: boolean }
  | { tangent1End: Point; tangent2End: Point; radius: number };

/** Lines and curves in fixed coordinates. The methods that add to it change it in place, and return it. */
export class PathValue extends ShapeValue {
  /** @internal */
  declare readonly data: PathData;

  constructor(data: PathData) {
    super(undefined);
    this.data = data;
  }

  /** @internal A copy, so that a view made from a path does not change with it. */
  override get outline(): Outline {
    return new FixedOutline(this.data.slice());
  }

  /** Whether it has no elements. */
  get isEmpty(): boolean {
    return this.data.length === 0;
  }

  /** Where the next line would start. */
  get currentPoint(): Point | undefined {
    return penOf(this.data);
  }

  /** The smallest rectangle that holds it. */
  get boundingRect(): Rect {
    return dataBounds(this.data);
  }

  /** The path in the syntax of SVG's `d` attribute. */
  get description(): string {
    return svgPath(this.data);
  }

  /** Starts a new subpath. */
  move({ to }: { to: Point }): this {
    if (isDrawable(to.x + to.y, "move", to)) this.data.push(MOVE, to.x, to.y);
    return this;
  }

  /** Adds a straight line. On an empty path, it starts there. */
  addLine({ to }: { to: Point }): this {
    if (isDrawable(to.x + to.y, "addLine", to)) this.data.push(this.isEmpty ? MOVE : LINE, to.x, to.y);
    return this;
  }

  /** Adds a new subpath through the points. */
  addLines(points: readonly Point[]): this {
    points.forEach((to, index) => (index ? this.addLine({ to }) : this.move({ to })));
    return this;
  }

  /** Adds a quadratic Bézier curve. */
  addQuadCurve(curve: { to: Point; control: Point }): this {
    const { to, control } = curve;
    if (!isDrawable(to.x + to.y + control.x + control.y, "addQuadCurve", curve)) return this;
    if (this.isEmpty) this.move({ to: control });
    this.data.push(QUAD, control.x, control.y, to.x, to.y);
    return this;
  }

  /** Adds a cubic Bézier curve. */
  addCurve(curve: { to: Point; control1: Point; control2: Point }): this {
    const { to, control1, control2 } = curve;
    if (!isDrawable(to.x + to.y + control1.x + control1.y + control2.x + control2.y, "addCurve", curve)) return this;
    if (this.isEmpty) this.move({ to: control1 });
    this.data.push(CUBIC, control1.x, control1.y, control2.x, control2.y, to.x, to.y);
    return this;
  }

  /**
   * Adds an arc of a circle, between two angles or in the corner of two lines. As in SwiftUI, `clockwise: false`
   * turns clockwise on screen.
   */
  addArc(arc: Arc): this {
    if ("center" in arc) {
      const sweep = sweepBetween(radiansOf(arc.startAngle), radiansOf(arc.endAngle), arc.clockwise);
      return this.addRelativeArc({ ...arc, delta: { radians: sweep } });
    }
    const { tangent1End: corner, tangent2End: toward, radius } = arc;
    if (isDrawable(corner.x + corner.y + toward.x + toward.y + radius, "addArc", arc)) {
      addTangentArc(this.data, corner, toward, radius);
    }
    return this;
  }

  /** Adds an arc that turns through `delta`, clockwise on screen if that is positive. */
  addRelativeArc(arc: { center: Point; radius: number; startAngle: AngleLike; delta: AngleLike }): this {
    const { center, radius } = arc;
    if (isDrawable(center.x + center.y + radius, "addArc", { center, radius })) {
      addArc(this.data, center, radius, radiansOf(arc.startAngle), radiansOf(arc.delta));
    }
    return this;
  }

  /** Adds a rectangle. */
  addRect(rect: Rect, options?: { transform?: Matrix }): this {
    return this.addPath(new PathValue(boxData(RECT, rect, "addRect")), options);
  }

  /** Adds rectangles. */
  addRects(rects: readonly Rect[], options?: { transform?: Matrix }): this {
    for (const rect of rects) this.addRect(rect, options);
    return this;
  }

  /** Adds a rectangle with rounded corners. */
  addRoundedRect(options: { in: Rect; transform?: Matrix } & CornerOptions): this {
    return this.addPath(new PathValue(roundedRectData(options.in, options)), options);
  }

  /** Adds the ellipse that fits a rectangle. */
  addEllipse(options: { in: Rect; transform?: Matrix }): this {
    return this.addPath(new PathValue(boxData(ELLIPSE, options.in, "addEllipse")), options);
  }

  /** Adds another path. */
  addPath(path: PathValue, options?: { transform?: Matrix }): this {
    const { data } = options?.transform ? path.applying(options.transform) : path;
    for (let index = 0, count = data.length; index < count; index++) this.data.push(data[index]);
    return this;
  }

  /** Joins the subpath's end to its start. */
  closeSubpath(): this {
    if (!this.isEmpty) this.data.push(CLOSE);
    return this;
  }

  /** Whether filling the path would cover a point. */
  contains(point: Point, { eoFill = false }: { eoFill?: boolean } = {}): boolean {
    return dataContains(this.data, point, eoFill);
  }

  /** A copy with a transform applied. */
  applying(transform: Matrix): PathValue {
    return new PathValue(transformData(this.data, checkedMatrix(transform)));
  }

  /** A moved copy. */
  offsetBy({ dx, dy }: { dx: number; dy: number }): PathValue {
    return new PathValue(offsetData(this.data, finite(dx, "offsetBy's dx"), finite(dy, "offsetBy's dy")));
  }

  /** The part between two fractions of its length. */
  trimmedPath({ from, to }: { from: number; to: number }): PathValue {
    return new PathValue(trimData(this.data, finite(from, "trimmedPath's from"), finite(to, "trimmedPath's to")));
  }

  /** The outline of a line along it. */
  strokedPath(style: Partial<StrokeStyle>): PathValue {
    return new PathValue(strokeData(this.data, StrokeStyle(style)));
  }
}
