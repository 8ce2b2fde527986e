import type { Point, Rect } from "martlet/core";
import { short } from "../common/numbers.js";
import type { Matrix } from "./affine-transform.js";

/**
 * A path as one flat array: a verb, its operands, the next verb, and so on. Whole rectangles and ellipses are verbs of
 * their own, as a canvas may make thousands of them a frame and can draw them faster than their curves.
 */
export type PathData = number[];

export const MOVE = 0;
export const LINE = 1;
export const QUAD = 2;
export const CUBIC = 3;
export const CLOSE = 4;
export const RECT = 5;
export const ELLIPSE = 6;
/** How many operands follow each verb. */
export const OPERANDS = [2, 2, 4, 6, 0, 4, 4];

/** Appends an arc of an ellipse as curves. The pen must already be at its start. */
export function appendArc(
  data: PathData,
  center: Point,
  radiusX: number,
  radiusY: number,
  start: number,
  sweep: number,
): void {
  const count = Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9);
  const step = sweep / count;
  const handle = (4 / 3) * Math.tan(step / 4);
  for (let index = 0; index < count; index++) {
    const from = start + step * index;
    const cos0 = Math.cos(from);
    const sin0 = Math.sin(from);
    const cos1 = Math.cos(from + step);
    const sin1 = Math.sin(from + step);
    data.push(CUBIC, center.x + radiusX * (cos0 - handle * sin0), center.y + radiusY * (sin0 + handle * cos0));
    data.push(center.x + radiusX * (cos1 + handle * sin1), center.y + radiusY * (sin1 - handle * cos1));
    data.push(center.x + radiusX * cos1, center.y + radiusY * sin1);
  }
}

/** The same path in moves, lines, curves and closes alone. */
export function expand(data: PathData): PathData {
  const result: PathData = [];
  for (let at = 0; at < data.length; at += 1 + OPERANDS[data[at]]) {
    const verb = data[at];
    const x = data[at + 1];
    const y = data[at + 2];
    const width = data[at + 3];
    const height = data[at + 4];
    if (verb === RECT) {
      result.push(MOVE, x, y, LINE, x + width, y, LINE, x + width, y + height, LINE, x, y + height, CLOSE);
    } else if (verb === ELLIPSE) {
      // It starts at three o'clock and runs clockwise, which is what `trim` and dashes follow.
      result.push(MOVE, x + width, y + height / 2);
      appendArc(result, { x: x + width / 2, y: y + height / 2 }, width / 2, height / 2, 0, 2 * Math.PI);
      result.push(CLOSE);
    } else {
      for (let index = 0; index <= OPERANDS[verb]; index++) result.push(data[at + index]);
    }
  }
  return result;
}

/** The path with every point transformed. */
export function transformData(data: PathData, { a, b, c, d, tx, ty }: Matrix): PathData {
  const result = expand(data);
  for (let at = 0; at < result.length; at += 1 + OPERANDS[result[at]]) {
    for (let index = at + 1; index < at + OPERANDS[result[at]]; index += 2) {
      const x = result[index];
      const y = result[index + 1];
      result[index] = a * x + c * y + tx;
      result[index + 1] = b * x + d * y + ty;
    }
  }
  return result;
}

/** The path moved by an offset. */
export function offsetData(data: PathData, x: number, y: number): PathData {
  return transformData(data, { a: 1, b: 0, c: 0, d: 1, tx: x, ty: y });
}

/** A box that holds the path: that of its points, control points included. */
export function controlBounds(data: PathData): Rect {
  const path = expand(data);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < path.length; at += 1 + OPERANDS[path[at]]) {
    for (let index = at + 1; index < at + OPERANDS[path[at]]; index += 2) {
      left = Math.min(left, path[index]);
      right = Math.max(right, path[index]);
      top = Math.min(top, path[index + 1]);
      bottom = Math.max(bottom, path[index + 1]);
    }
  }
  return left > right
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}

/** The path in SVG's syntax, which CSS's `path()` shares. */
export function svgPath(data: PathData): string {
  const path = expand(data);
  let text = "";
  for (let at = 0; at < path.length; at += 1 + OPERANDS[path[at]]) {
    text += "MLQCZ"[path[at]];
    for (let index = 1; index <= OPERANDS[path[at]]; index++) text += (index > 1 ? " " : "") + short(path[at + index]);
  }
  return text;
}

/** Adds the path to a canvas's current path. */
export function tracePath(target: CanvasPath, data: PathData): void {
  for (let at = 0; at < data.length; at += 1 + OPERANDS[data[at]]) {
    const verb = data[at];
    if (verb === CLOSE) {
      target.closePath();
      continue;
    }
    const x = data[at + 1];
    const y = data[at + 2];
    if (verb === LINE) target.lineTo(x, y);
    else if (verb === MOVE) target.moveTo(x, y);
    else if (verb === CUBIC) target.bezierCurveTo(x, y, data[at + 3], data[at + 4], data[at + 5], data[at + 6]);
    else if (verb === QUAD) target.quadraticCurveTo(x, y, data[at + 3], data[at + 4]);
    else if (verb === RECT) target.rect(x, y, data[at + 3], data[at + 4]);
    else {
      const radiusX = data[at + 3] / 2;
      const radiusY = data[at + 4] / 2;
      target.moveTo(x + 2 * radiusX, y + radiusY);
      target.ellipse(x + radiusX, y + radiusY, radiusX, radiusY, 0, 0, 2 * Math.PI);
      target.closePath();
    }
  }
}
