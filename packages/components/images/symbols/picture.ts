/** Symbols are drawn in thousandths of the font size, round the origin. */
export const EM = 1000;

/** The smallest rectangle round some ink: left, top, right, bottom. */
export type Bounds = readonly [number, number, number, number];

/** One stored drawing. */
export interface Glyph {
  readonly bounds: Bounds;
  /** SVG path data for the primary, secondary and tertiary layers. Joined, they make the one-colour drawing. */
  readonly paths: readonly string[];
  /** The system colour of each path in multicolour rendering. */
  readonly tints?: readonly string[];
  readonly evenOdd?: boolean;
  /** A solid shape, whose details would close up if a bold font thickened it. */
  readonly solid?: boolean;
}

/** Drawings by name. A string is the name of another symbol that has the same picture. */
export type GlyphTable = Readonly<Record<string, Glyph | string>>;

/** A glyph at its place in a picture. */
export interface Layer {
  readonly glyph: Glyph;
  readonly x: number;
  readonly y: number;
  readonly scale: number;
  /** The width of a stroke round the glyph, which thickens it. */
  readonly spread: number;
  /** An inlay is cut out of what lies below in one colour, and painted over it in several. */
  readonly operation: "paint" | "erase" | "inlay";
  /** The level that all of the glyph takes. Without one, each path has its own. */
  readonly level?: number;
  readonly tint?: string;
}

/** A whole symbol: its layers from back to front. */
export interface Picture {
  readonly bounds: Bounds;
  readonly layers: readonly Layer[];
}
