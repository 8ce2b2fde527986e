import type { Point, Rect } from "martlet/core";
import { clamp } from "../common/numbers.js";
import { CLOSE, expand, LINE, MOVE, OPERANDS, type PathData } from "./path-data.js";

/** A Bézier curve of any degree, as x, y pairs. Two points make a line. */
type Segment = number[];

/** One connected run of a path. A closed one includes the line back to its start. */
export interface Contour {
  readonly segments: Segment[];
  closed: boolean;
}

/** How far, in points, the lines that stand for a curve may stray from it. */
const TOLERANCE = 0.02;
const MOST_STEPS = 200;

/** Splits a path into its runs. */
export function contoursOf(data: PathData): Contour[] {
  const path = expand(data);
  const contours: Contour[] = [];
  let contour: Contour | undefined;
  let start = [0, 0];
  let pen = start;
  for (let at = 0; at < path.length; at += 1 + OPERANDS[path[at]]) {
    const operands = path.slice(at + 1, at + 1 + OPERANDS[path[at]]);
    if (path[at] === MOVE) {
      start = pen = operands;
      contour = undefined;
    } else if (path[at] === CLOSE) {
      if (contour) {
        if (Math.hypot(pen[0] - start[0], pen[1] - start[1]) > 1e-9) contour.segments.push([...pen, ...start]);
        contour.closed = true;
      }
      pen = start;
      contour = undefined;
    } else {
      if (!contour) contours.push((contour = { segments: [], closed: false }));
      contour.segments.push([...pen, ...operands]);
      pen = operands.slice(-2);
    }
  }
  return contours;
}

/** De Casteljau's construction: the curves before and after `t`. */
function split(segment: Segment, t: number): [Segment, Segment] {
  const rest = segment.slice();
  const first = [rest[0], rest[1]];
  for (let end = rest.length - 2; end > 0; end -= 2) {
    for (let index = 0; index < end; index++) rest[index] += (rest[index + 2] - rest[index]) * t;
    first.push(rest[0], rest[1]);
  }
  return [first, rest];
}

/** Points at even steps of `t` along a segment, both ends included, as x, y pairs. */
export function samplesOf(segment: Segment): number[] {
  if (segment.length === 4) return segment;
  let bend = 0;
  for (let index = 0; index + 4 < segment.length; index += 2) {
    const x = segment[index] - 2 * segment[index + 2] + segment[index + 4];
    const y = segment[index + 1] - 2 * segment[index + 3] + segment[index + 5];
    bend = Math.max(bend, Math.hypot(x, y));
  }
  const steps = clamp(Math.ceil(Math.sqrt((0.75 * bend) / TOLERANCE)), 1, MOST_STEPS);
  const points: number[] = [];
  for (let step = 0; step <= steps; step++) {
    const rest = split(segment, step / steps)[1];
    points.push(rest[0], rest[1]);
  }
  return points;
}

/** A segment with the distance along its contour of each of its samples. */
interface Measured {
  readonly segment: Segment;
  readonly distances: number[];
}

/** A contour that can be cut by distance. */
export class Ruler {
  readonly length: number = 0;
  private readonly parts: Measured[];
  /** Where the last cut began. Dashes are cut in order, so this keeps them linear. */
  private cursor = 0;

  constructor(readonly contour: Contour) {
    let length = 0;
    this.parts = contour.segments.map((segment) => {
      const points = samplesOf(segment);
      const distances = [length];
      for (let index = 2; index < points.length; index += 2) {
        length += Math.hypot(points[index] - points[index - 2], points[index + 1] - points[index - 1]);
        distances.push(length);
      }
      return { segment, distances };
    });
    this.length = length;
  }

  /** Appends the stretch between two distances to `data`. Calls must come in order of `from`. */
  cut(from: number, to: number, data: PathData): void {
    const { parts } = this;
    while (this.cursor < parts.length - 1 && parts[this.cursor].distances.at(-1)! <= from) this.cursor++;
    for (let index = this.cursor; index < parts.length; index++) {
      const { segment, distances } = parts[index];
      const end = parameterAt(distances, to);
      const piece = split(split(segment, end)[0], end && parameterAt(distances, from) / end)[1];
      if (index === this.cursor) data.push(MOVE, piece[0], piece[1]);
      data.push(LINE + piece.length / 2 - 2, ...piece.slice(2));
      if (distances.at(-1)! >= to) break;
    }
    if (this.contour.closed && from <= 0 && to >= this.length) data.push(CLOSE);
  }
}

function parameterAt(distances: number[], distance: number): number {
  if (distance <= distances[0]) return 0;
  const index = distances.findIndex((value) => value >= distance);
  if (index < 0) return 1;
  const fraction = (distance - distances[index - 1]) / (distances[index] - distances[index - 1]);
  return (index - 1 + fraction) / (distances.length - 1);
}

/** The part of a path between two fractions of its whole length. */
export function trimData(data: PathData, from: number, to: number): PathData {
  if (from <= 0 && to >= 1) return data.slice();
  const rulers = contoursOf(data).map((contour) => new Ruler(contour));
  const total = rulers.reduce((sum, ruler) => sum + ruler.length, 0);
  const result: PathData = [];
  let passed = 0;
  for (const ruler of rulers) {
    const start = Math.max(0, from * total - passed);
    const end = Math.min(ruler.length, to * total - passed);
    if (start < end) ruler.cut(start, end, result);
    passed += ruler.length;
  }
  return result;
}

/** Whether filling the path would cover the point. */
export function dataContains(data: PathData, { x, y }: Point, evenOdd: boolean): boolean {
  let winding = 0;
  for (const contour of contoursOf(data)) {
    const points = contour.segments.flatMap(samplesOf);
    for (let index = 0; index < points.length; index += 2) {
      const next = (index + 2) % points.length;
      const [x0, y0, x1, y1] = [points[index], points[index + 1], points[next], points[next + 1]];
      if (y0 <= y !== y1 <= y && x0 + ((y - y0) / (y1 - y0)) * (x1 - x0) > x) winding += y1 > y0 ? 1 : -1;
    }
  }
  return (evenOdd ? winding % 2 : winding) !== 0;
}

/** The values of `t` at which a curve turns round on one axis. */
function turningPoints(segment: Segment, axis: number): number[] {
  const [p0, p1, p2, p3] = [0, 2, 4, 6].map((index) => segment[index + axis]);
  if (segment.length === 4) return [];
  if (segment.length === 6) return [(p0 - p1) / (p0 - 2 * p1 + p2)];
  const a = p3 - p0 + 3 * (p1 - p2);
  const b = 2 * (p0 - 2 * p1 + p2);
  const c = p1 - p0;
  if (Math.abs(a) < 1e-9) return [-c / b];
  const root = Math.sqrt(b * b - 4 * a * c);
  return [(-b + root) / (2 * a), (-b - root) / (2 * a)];
}

/** The smallest box that holds the path, control points left out. */
export function dataBounds(data: PathData): Rect {
  const low = [Infinity, Infinity];
  const high = [-Infinity, -Infinity];
  for (const { segments } of contoursOf(data)) {
    for (const segment of segments) {
      for (const axis of [0, 1]) {
        const turns = turningPoints(segment, axis).filter((t) => t > 1e-9 && t < 1 - 1e-9);
        const values = [segment[axis], segment.at(axis - 2)!, ...turns.map((t) => split(segment, t)[1][axis])];
        low[axis] = Math.min(low[axis], ...values);
        high[axis] = Math.max(high[axis], ...values);
      }
    }
  }
  return low[0] > high[0]
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: low[0], y: low[1], width: high[0] - low[0], height: high[1] - low[1] };
}
