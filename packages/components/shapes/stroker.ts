import type { Point } from "martlet/core";
import { appendArc, CLOSE, LINE, MOVE, type PathData } from "./path-data.js";
import { contoursOf, Ruler, samplesOf, type Contour } from "./path-measure.js";
import type { StrokeStyle } from "./stroke-style.js";

/** A finer pattern than this cannot be seen, and would take too long to cut. */
const MOST_DASHES = 20_000;

/** A corner of a flattened contour. `smooth` marks those that only stand for a curve. */
interface Vertex extends Point {
  readonly smooth: boolean;
}

function dashed(contour: Contour, { dash, dashPhase }: StrokeStyle): Contour[] {
  const pattern = dash.length % 2 ? [...dash, ...dash] : dash;
  const period = pattern.reduce((sum, length) => sum + length, 0);
  if (period === 0) return [contour];
  const ruler = new Ruler(contour);
  if ((ruler.length / period) * pattern.length > MOST_DASHES) return [contour];
  const data: PathData = [];
  let at = -(((dashPhase % period) + period) % period);
  for (let index = 0; at < ruler.length; index = (index + 1) % pattern.length) {
    const end = at + pattern[index];
    if (index % 2 === 0 && (end > 0 || at === 0)) ruler.cut(Math.max(0, at), Math.min(ruler.length, end), data);
    at = end;
  }
  return contoursOf(data);
}

function verticesOf({ segments, closed }: Contour): Vertex[] {
  const vertices: Vertex[] = [];
  const near = (a: Point | undefined, b: Point): boolean => !!a && Math.hypot(a.x - b.x, a.y - b.y) < 1e-6;
  for (const segment of segments) {
    const points = samplesOf(segment);
    for (let index = 0; index < points.length; index += 2) {
      const vertex = { x: points[index], y: points[index + 1], smooth: index > 0 && index < points.length - 2 };
      if (!near(vertices.at(-1), vertex)) vertices.push(vertex);
    }
  }
  if (closed && vertices.length > 1 && near(vertices.at(-1), vertices[0])) vertices.pop();
  return vertices;
}

const heading = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);

/** Walks along the left of a line, half its width away. Going there and back again outlines the stroke. */
class Pen {
  readonly data: PathData = [];
  private lifted = true;
  private readonly radius: number;

  constructor(private readonly style: StrokeStyle) {
    this.radius = style.lineWidth / 2;
  }

  outline(vertices: Vertex[], closed: boolean): void {
    if (vertices.length === 1) {
      this.cap(vertices[0], 0);
      this.cap(vertices[0], Math.PI);
    } else {
      this.side(vertices, closed);
      if (closed) this.close();
      this.side(vertices.toReversed(), closed);
    }
    this.close();
  }

  private side(vertices: Vertex[], closed: boolean): void {
    const count = vertices.length;
    for (let index = closed ? 0 : 1; index < count; index++) {
      const vertex = vertices[index];
      const arriving = heading(vertices.at(index - 1)!, vertex);
      if (!closed && index === count - 1) this.cap(vertex, arriving);
      else this.join(vertex, arriving, heading(vertex, vertices[(index + 1) % count]));
    }
  }

  private join(vertex: Vertex, arriving: number, leaving: number): void {
    const turn = Math.atan2(Math.sin(leaving - arriving), Math.cos(leaving - arriving));
    const left = arriving - Math.PI / 2;
    const mitre = 1 / Math.cos(turn / 2);
    if (Math.abs(turn) < 0.15) return this.to(vertex, left + turn / 2, this.radius * mitre);
    this.to(vertex, left);
    // On the inside of a turn the two edges cross; going by the vertex keeps the winding right however short they are.
    if (turn < 0) this.to(vertex, 0, 0);
    else if (vertex.smooth || this.style.lineJoin === "round") this.arc(vertex, left, turn);
    else if (this.style.lineJoin === "miter" && mitre <= this.style.miterLimit) {
      this.to(vertex, left + turn / 2, this.radius * mitre);
    }
    this.to(vertex, left + turn);
  }

  private cap(end: Point, direction: number): void {
    const left = direction - Math.PI / 2;
    this.to(end, left);
    if (this.style.lineCap === "round") return this.arc(end, left, Math.PI);
    if (this.style.lineCap === "square") {
      this.to(end, direction - Math.PI / 4, this.radius * Math.SQRT2);
      this.to(end, direction + Math.PI / 4, this.radius * Math.SQRT2);
    }
    this.to(end, left + Math.PI);
  }

  private to(center: Point, angle: number, distance = this.radius): void {
    const x = center.x + Math.cos(angle) * distance;
    this.data.push(this.lifted ? MOVE : LINE, x, center.y + Math.sin(angle) * distance);
    this.lifted = false;
  }

  private arc(center: Point, start: number, sweep: number): void {
    appendArc(this.data, center, this.radius, this.radius, start, sweep);
  }

  private close(): void {
    this.data.push(CLOSE);
    this.lifted = true;
  }
}

/** The outline of a stroke, to be filled by the non-zero rule. */
export function strokeData(data: PathData, style: StrokeStyle): PathData {
  const pen = new Pen(style);
  if (style.lineWidth === 0) return pen.data;
  for (const contour of contoursOf(data).flatMap((whole) => dashed(whole, style))) {
    pen.outline(verticesOf(contour), contour.closed);
  }
  return pen.data;
}
