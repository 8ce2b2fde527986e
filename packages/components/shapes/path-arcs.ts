import type { Point } from "martlet/core";
import { appendArc, CLOSE, LINE, MOVE, OPERANDS, ELLIPSE, RECT, type PathData } from "./path-data.js";

const TURN = 2 * Math.PI;

/** Where the pen stands after the path; `undefined` for an empty one. */
export function penOf(data: PathData): Point | undefined {
  let pen: Point | undefined;
  let start: Point | undefined;
  for (let at = 0; at < data.length; at += 1 + OPERANDS[data[at]]) {
    const verb = data[at];
    const end = at + OPERANDS[verb];
    if (verb === CLOSE) pen = start;
    else if (verb === RECT) pen = start = { x: data[at + 1], y: data[at + 2] };
    else if (verb === ELLIPSE) pen = start = { x: data[at + 1] + data[at + 3], y: data[at + 2] + data[at + 4] / 2 };
    else pen = { x: data[end - 1], y: data[end] };
    if (verb === MOVE) start = pen;
  }
  return pen;
}

/**
 * The signed angle that an arc covers. As in SwiftUI, whose arcs are defined with y upward, `clockwise` turns towards
 * smaller angles, which is anticlockwise on screen.
 */
export function sweepBetween(start: number, end: number, clockwise: boolean): number {
  const forward = clockwise ? start - end : end - start;
  // From 0 back to 360 degrees is a whole circle too, not an empty arc.
  const sweep = forward >= 0 ? Math.min(forward, TURN) : TURN + (forward % TURN);
  return clockwise ? -sweep : sweep;
}

/** Appends a circular arc, joined to the path so far by a line. */
export function addArc(data: PathData, center: Point, radius: number, start: number, sweep: number): void {
  data.push(data.length ? LINE : MOVE, center.x + radius * Math.cos(start), center.y + radius * Math.sin(start));
  // Further turns would only retrace the circle.
  const limited = Math.abs(sweep) > 2 * TURN ? Math.sign(sweep) * TURN + (sweep % TURN) : sweep;
  appendArc(data, center, radius, radius, start, limited);
}

/** Appends the arc that rounds the corner between the pen, `corner` and `toward`. */
export function addTangentArc(data: PathData, corner: Point, toward: Point, radius: number): void {
  const pen = penOf(data) ?? corner;
  const arriving = Math.atan2(corner.y - pen.y, corner.x - pen.x);
  const leaving = Math.atan2(toward.y - corner.y, toward.x - corner.x);
  const turn = Math.atan2(Math.sin(leaving - arriving), Math.cos(leaving - arriving));
  const meets = (point: Point): boolean => point.x === corner.x && point.y === corner.y;
  if (radius <= 0 || Math.abs(Math.sin(turn)) < 1e-9 || meets(pen) || meets(toward)) {
    data.push(data.length ? LINE : MOVE, corner.x, corner.y);
    return;
  }
  const inward = arriving + (Math.sign(turn) * Math.PI) / 2;
  const back = radius * Math.abs(Math.tan(turn / 2));
  const center = {
    x: corner.x - back * Math.cos(arriving) + radius * Math.cos(inward),
    y: corner.y - back * Math.sin(arriving) + radius * Math.sin(inward),
  };
  addArc(data, center, radius, inward + Math.PI, turn);
}
