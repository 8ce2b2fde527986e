import { finite, oneOf } from "../common/checked-arguments.js";

/** How a line is drawn. */
export interface StrokeStyle {
  readonly lineWidth: number;
  readonly lineCap: "butt" | "round" | "square";
  readonly lineJoin: "miter" | "round" | "bevel";
  /** A mitre longer than this many line widths is bevelled. */
  readonly miterLimit: number;
  /** The lengths of dashes and gaps, in turn. Empty for a solid line. */
  readonly dash: readonly number[];
  /** How far into the pattern the line starts. */
  readonly dashPhase: number;
}

/** Makes a stroke style. What is left out gives a solid line, 1 wide, with butt ends and mitred corners. */
export function StrokeStyle(style: Partial<StrokeStyle> = {}): StrokeStyle {
  const dash = Array.isArray(style.dash) ? (style.dash as number[]) : [];
  return {
    lineWidth: Math.max(0, finite(style.lineWidth ?? 1, "A stroke's lineWidth")),
    lineCap: oneOf(style.lineCap, ["butt", "round", "square"], "A stroke's lineCap"),
    lineJoin: oneOf(style.lineJoin, ["miter", "round", "bevel"], "A stroke's lineJoin"),
    miterLimit: Math.max(1, finite(style.miterLimit ?? 10, "A stroke's miterLimit", 10)),
    dash: dash.map((length) => Math.max(0, finite(length, "A stroke's dash"))),
    dashPhase: finite(style.dashPhase ?? 0, "A stroke's dashPhase"),
  };
}

/** The labelled arguments of a stroke: a width, or a whole style. */
export interface StrokeOptions {
  readonly lineWidth?: number;
  readonly style?: Partial<StrokeStyle>;
}

/** The style that a stroke's arguments describe. */
export function strokeStyleOf(options: StrokeOptions | undefined): StrokeStyle {
  return StrokeStyle({ lineWidth: options?.lineWidth, ...options?.style });
}

/** How the inside of a path is found. */
export interface FillStyle {
  /** Whether places that the path goes round twice are left empty. */
  readonly eoFill: boolean;
}

/** Makes a fill style. */
export function FillStyle({ eoFill = false }: Partial<FillStyle> = {}): FillStyle {
  return { eoFill };
}
