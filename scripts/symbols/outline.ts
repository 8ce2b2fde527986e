import svgpath from "svgpath";
import type { Bounds } from "../../packages/components/images/symbols/picture.js";

/** One closed figure of a path. */
export interface Contour {
  path: string;
  bounds: Bounds;
}

/** Splits a path into its figures, each rounded to whole units and written compactly. */
export function contoursOf(path: string): Contour[] {
  // Rounding an arc's radius can move its centre a long way, so arcs become curves first.
  const absolute = svgpath(path).abs().unarc().unshort().round(0).toString();
  return absolute
    .split(/(?=M)/)
    .map((figure) => ({ path: svgpath(figure).rel().toString(), bounds: boundsOf(figure) }))
    .filter((contour) => areaOf(contour.bounds) > 0);
}

/** The bounds of a path's ink, from points along its curves. */
export function boundsOf(path: string): Bounds {
  const xs: number[] = [];
  const ys: number[] = [];
  svgpath(path)
    .abs()
    .unarc()
    .unshort()
    .iterate(([command, ...values], _index, x, y) => {
      if (command === "Z") return;
      const points = command === "H" ? [values[0], y] : command === "V" ? [x, values[0]] : values;
      const controls = command === "M" ? points : [x, y, ...points];
      const [controlXs, controlYs] = [0, 1].map((axis) => controls.filter((_, index) => index % 2 === axis));
      for (let step = 0; step <= 12; step++) {
        xs.push(bezier(controlXs as number[], step / 12));
        ys.push(bezier(controlYs as number[], step / 12));
      }
    });
  const whole = (value: number) => Math.round(value) + 0;
  return [whole(Math.min(...xs)), whole(Math.min(...ys)), whole(Math.max(...xs)), whole(Math.max(...ys))];
}

function bezier(controls: number[], t: number): number {
  if (controls.length === 1) return controls[0];
  return bezier(
    controls.slice(1).map((value, index) => controls[index] * (1 - t) + value * t),
    t,
  );
}

export function areaOf([left, top, right, bottom]: Bounds): number {
  return (right - left) * (bottom - top);
}

/** The path, with the middle of its ink at the origin. */
export function centred(path: string): string {
  const [left, top, right, bottom] = boundsOf(path);
  return svgpath(path)
    .translate(-(left + right) / 2, -(top + bottom) / 2)
    .toString();
}
