import { caseOf } from "../state/cases.js";

/** A position, in points. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A width and a height, in points. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A position and a size. */
export interface Rect extends Point, Size {}

/** A length on each side. Leading is left, or right in a right-to-left layout. */
export interface EdgeInsets {
  readonly top: number;
  readonly leading: number;
  readonly bottom: number;
  readonly trailing: number;
}

/** A length that a parent offers. `undefined` asks for the ideal, 0 for the least and `Infinity` for the most. */
export type Proposed = number | undefined;

/** The size that a parent offers a child. A side that is left out asks for the child's ideal. */
export interface ProposedViewSize {
  readonly width?: Proposed;
  readonly height?: Proposed;
}

/** A direction on the screen. */
export type Axis = "horizontal" | "vertical";
/** One axis, or a list of them. */
export type AxisSet = Axis | readonly Axis[];
/** The leading or trailing side. */
export type HorizontalEdge = "leading" | "trailing";
/** The top or bottom side. */
export type VerticalEdge = "top" | "bottom";
/** A side of a rectangle. */
export type Edge = HorizontalEdge | VerticalEdge;
/** Some sides of a rectangle. */
export type EdgeSet = Edge | Axis | "all" | readonly (Edge | Axis | "all")[];
/** Whether something shows, or is left to its context. */
export type Visibility = "automatic" | "visible" | "hidden";

/** No width and no height. */
export const ZERO_SIZE: Size = { width: 0, height: 0 };
/** No length on any side. */
export const ZERO_INSETS: EdgeInsets = { top: 0, leading: 0, bottom: 0, trailing: 0 };

const SLOTS = 1024;
const recent = /* @__PURE__ */ Array.from<Size | undefined>({ length: SLOTS });

/**
 * A size that may be one that was made before, so it must never be changed. Rows answer with the same few sizes
 * again and again, and every box keeps its own.
 */
export function sharedSize(width: number, height: number): Size {
  const slot = (width + 37 * height) & (SLOTS - 1);
  const known = recent[slot];
  if (known !== undefined && known.width === width && known.height === height) return known;
  // Undefined first: V8 gives a field that has only held numbers a heap object for every value, whole ones too.
  const size = { width: undefined as never as number, height: undefined as never as number };
  // Adding 0 turns -0 into 0.
  size.width = width + 0;
  size.height = height + 0;
  return (recent[slot] = size);
}

/** Insets in which the sides that are left out are 0. */
export function EdgeInsets(insets: Partial<EdgeInsets> = {}): EdgeInsets {
  return {
    top: insets.top ?? 0,
    leading: insets.leading ?? 0,
    bottom: insets.bottom ?? 0,
    trailing: insets.trailing ?? 0,
  };
}

const EDGE_BITS = { top: 1, leading: 2, bottom: 4, trailing: 8, vertical: 5, horizontal: 10, all: 15 };

/** Insets of `length` on some sides, and of 0 on the others. */
export function insetsOn(edges: EdgeSet, length: number): EdgeInsets {
  let bits = 0;
  for (const edge of typeof edges === "string" ? [edges] : edges) bits |= caseOf(EDGE_BITS, edge, "edge");
  return {
    top: bits & 1 ? length : 0,
    leading: bits & 2 ? length : 0,
    bottom: bits & 4 ? length : 0,
    trailing: bits & 8 ? length : 0,
  };
}

/** Whether a set of axes holds this one. */
export function hasAxis(axes: AxisSet, axis: Axis): boolean {
  return typeof axes === "string" ? axes === axis : axes.includes(axis);
}

/** A proposal less some room, never below 0. No proposal stays none. */
export function shrink(proposed: Proposed, by: number): Proposed {
  return proposed === undefined || proposed === Infinity ? proposed : Math.max(0, proposed - by);
}

/** The size of a view that takes whatever it is offered, as colours and shapes do. */
export function fillProposal(width: Proposed, height: Proposed): Size {
  return sharedSize(width ?? 10, height ?? 10);
}

const UNIT_POINTS = {
  zero: { x: 0, y: 0 },
  topLeading: { x: 0, y: 0 },
  top: { x: 0.5, y: 0 },
  topTrailing: { x: 1, y: 0 },
  leading: { x: 0, y: 0.5 },
  center: { x: 0.5, y: 0.5 },
  trailing: { x: 1, y: 0.5 },
  bottomLeading: { x: 0, y: 1 },
  bottom: { x: 0.5, y: 1 },
  bottomTrailing: { x: 1, y: 1 },
};

/** A place in a rectangle, by name or as fractions of its width and height. */
export type UnitPoint = keyof typeof UNIT_POINTS | Point;

/** A unit point as fractions. The named points are members too: `UnitPoint.center`. */
export const UnitPoint: ((point: UnitPoint) => Point) & Readonly<typeof UNIT_POINTS> = /* @__PURE__ */ Object.assign(
  (point: UnitPoint): Point => (typeof point === "string" ? caseOf(UNIT_POINTS, point, "unit point") : point),
  UNIT_POINTS,
);

/** Swift's nested types. */
export declare namespace Edge {
  type Set = EdgeSet;
}

/** Swift's nested types. */
export declare namespace Axis {
  type Set = AxisSet;
}
