import { withComputed, type Point, type Rect, type Size } from "martlet/core";

/** A position, in points. Any `{ x, y }` is one. */
export interface CGPoint {
  x: number;
  y: number;
}

/** A width and a height, in points. Any `{ width, height }` is one. */
export interface CGSize {
  width: number;
  height: number;
}

/** A position and a size. Any `{ x, y, width, height }` is one. */
export interface CGRect extends CGPoint, CGSize {}

/** A plain rectangle that also has the members of Swift's. They are not enumerable, so a spread leaves them behind. */
export interface RectWithEdges extends Rect {
  readonly minX: number;
  readonly midX: number;
  readonly maxX: number;
  readonly minY: number;
  readonly midY: number;
  readonly maxY: number;
  readonly origin: Point;
  readonly size: Size;
  /** Whether a point is inside. The edges at `maxX` and `maxY` are outside. */
  contains(point: Point): boolean;
  /** Whether two rectangles overlap. */
  intersects(other: Rect): boolean;
  /** A rectangle with the same centre, smaller by this much on each side. */
  insetBy(by: { dx: number; dy: number }): RectWithEdges;
  /** A moved copy. */
  offsetBy(by: { dx: number; dy: number }): RectWithEdges;
}

const MEMBERS = {
  minX: (rect) => rect.x,
  midX: (rect) => rect.x + rect.width / 2,
  maxX: (rect) => rect.x + rect.width,
  minY: (rect) => rect.y,
  midY: (rect) => rect.y + rect.height / 2,
  maxY: (rect) => rect.y + rect.height,
  origin: ({ x, y }) => ({ x, y }),
  size: ({ width, height }) => ({ width, height }),
  contains:
    (rect) =>
    ({ x, y }) =>
      x >= rect.x && x < rect.maxX && y >= rect.y && y < rect.maxY,
  intersects:
    (rect) =>
    ({ x, y, width, height }) =>
      x < rect.maxX && x + width > rect.x && y < rect.maxY && y + height > rect.y,
  insetBy:
    ({ x, y, width, height }) =>
    ({ dx, dy }) =>
      withEdges({ x: x + dx, y: y + dy, width: Math.max(0, width - 2 * dx), height: Math.max(0, height - 2 * dy) }),
  offsetBy:
    (rect) =>
    ({ dx, dy }) =>
      withEdges({ ...rect, x: rect.x + dx, y: rect.y + dy }),
} satisfies { [Name in Exclude<keyof RectWithEdges, keyof Rect>]: (rect: RectWithEdges) => RectWithEdges[Name] };

let descriptors: PropertyDescriptorMap | undefined;

/** A copy of a rectangle, with the members of Swift's. */
export function withEdges({ x, y, width, height }: Rect): RectWithEdges {
  descriptors ??= Object.fromEntries(
    Object.entries(MEMBERS).map(([name, read]) => [
      name,
      {
        configurable: true,
        get(this: RectWithEdges): unknown {
          return read(this);
        },
      },
    ]),
  );
  return withComputed({ x, y, width, height }, descriptors) as RectWithEdges;
}

/** A function that makes a value, and whose `zero` is a new one each time, as state may change it in place. */
function withZero<Make extends object, Value>(make: Make, zero: () => Value): Make & { readonly zero: Value } {
  return Object.defineProperty(make, "zero", { get: zero }) as Make & { readonly zero: Value };
}

/** Makes a plain `{ x, y }`. */
export const CGPoint = /* @__PURE__ */ withZero(
  ({ x, y }: Point): CGPoint => ({ x, y }),
  (): CGPoint => ({ x: 0, y: 0 }),
);

/** Makes a plain `{ width, height }`. */
export const CGSize = /* @__PURE__ */ withZero(
  ({ width, height }: Size): CGSize => ({ width, height }),
  (): CGSize => ({ width: 0, height: 0 }),
);

/** Makes a rectangle that has `midX`, `insetBy` and the like, from its four numbers or from `{ origin, size }`. */
export const CGRect = /* @__PURE__ */ withZero(
  (parts: Rect | { readonly origin: Point | "zero"; readonly size: Size }): RectWithEdges =>
    withEdges("x" in parts ? parts : { ...(parts.origin === "zero" ? { x: 0, y: 0 } : parts.origin), ...parts.size }),
  (): RectWithEdges => withEdges({ x: 0, y: 0, width: 0, height: 0 }),
);
