import { caseOf, describeValue, MartletError, observe, UnitPoint, type Edge, type Point } from "martlet/core";
import type { ScrollOffsets } from "./offset-errand.js";

/** A place to scroll to: a view, an edge, or a distance from the start of the content. */
export type ScrollDestination =
  | { readonly id: unknown; readonly anchor?: UnitPoint | null }
  | { readonly edge: Edge }
  | { readonly point: Point }
  | { readonly x: number; readonly y?: number }
  | { readonly y: number };

type IdType = { readonly idType?: abstract new (...args: never[]) => unknown };

/** Where a scroll view is, or is to go. Keep it in `@State`, and bind it with `.scrollPosition`. */
export interface ScrollPosition {
  /** The id that it was sent to or, once the user has scrolled, that of the view at the anchor. */
  readonly viewID: unknown;
  /** The edge that it was sent to, until the user scrolls. */
  readonly edge: Edge | undefined;
  /** The horizontal offset that it was sent to, until the user scrolls. */
  readonly x: number | undefined;
  /** The vertical offset that it was sent to, until the user scrolls. */
  readonly y: number | undefined;
  /** Both offsets, if it was sent to both. */
  readonly point: Point | undefined;
  /** Whether the user has scrolled since it was last sent anywhere. */
  readonly isPositionedByUser: boolean;
  /** Scrolls there. Inside `withAnimation` it glides. */
  scrollTo(destination: ScrollDestination): void;
}

/** One call of `scrollTo`. Each is a new object, so asking for the same place again scrolls again. */
export class ScrollRequest {
  constructor(
    readonly id: unknown,
    readonly anchor: Point | undefined,
    readonly offsets: ScrollOffsets | undefined,
  ) {}
}

/** A position as the scroll view sees it. */
export type PositionState = { -readonly [Name in keyof ScrollPosition]: ScrollPosition[Name] } & {
  /** Behind a function, so that state holds it as it is. */
  request: () => ScrollRequest | undefined;
  /** Whether a view with this id may be reported. */
  reports: (id: unknown) => boolean;
};

/** The fields of a position that has not been sent anywhere. */
export const NOWHERE = { viewID: undefined, edge: undefined, x: undefined, y: undefined, point: undefined };

const EDGES: Record<Edge, ScrollOffsets> = {
  top: { vertical: 0 },
  bottom: { vertical: Infinity },
  leading: { horizontal: 0 },
  trailing: { horizontal: Infinity },
};

function scrollTo(this: PositionState, destination: ScrollDestination): void {
  const given = destination as { id?: unknown; anchor?: UnitPoint; edge?: Edge; point?: Point; x?: number; y?: number };
  const { id, anchor, edge } = given;
  const { x, y } = given.point ?? given;
  if (Number.isNaN(x) || Number.isNaN(y) || (!("id" in given) && (edge ?? x ?? y) === undefined)) {
    const remedy = "Pass { id }, { edge }, { point }, or a number as x or y.";
    throw new MartletError("invalid-scroll-position", `A ScrollPosition was given ${describeValue(given)}. ${remedy}`);
  }
  const offsets = edge ? caseOf(EDGES, edge, "edge") : "id" in given ? undefined : { horizontal: x, vertical: y };
  const request = new ScrollRequest(id, anchor ? UnitPoint(anchor) : undefined, offsets);
  const point = x === undefined || y === undefined ? undefined : { x, y };
  Object.assign(this, { viewID: id, edge, x, y, point, isPositionedByUser: false, request: () => request });
}

/**
 * Makes a scroll position, with the place to start at if there is one. With `idType`, such as `Number`, it reports
 * only the views whose ids are of that class.
 *
 * ```ts
 * \@State accessor position = ScrollPosition({ edge: "bottom" });
 * ```
 */
export function ScrollPosition(start: (ScrollDestination & IdType) | IdType = {}): ScrollPosition {
  const { idType } = start;
  const reports = (id: unknown): boolean => !idType || Object(id) instanceof idType;
  const position: PositionState = {
    ...NOWHERE,
    reports,
    isPositionedByUser: false,
    request: () => undefined,
    scrollTo,
  };
  if (Object.keys(start).some((name) => name !== "idType")) position.scrollTo(start as ScrollDestination);
  return observe(position);
}
