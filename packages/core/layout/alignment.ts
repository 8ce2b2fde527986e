import { caseOf } from "../state/cases.js";
import { ValueType } from "../state/value-type.js";
import type { Axis, Size } from "./geometry.js";

/** A view's size and guides, as an alignment guide's closure sees them: `d.width`, `d.leading`, `d.at(guide)`. */
export interface ViewDimensions extends Size {
  readonly leading: number;
  readonly trailing: number;
  readonly top: number;
  readonly bottom: number;
  readonly firstTextBaseline: number;
  readonly lastTextBaseline: number;
  /** The value of any guide: Swift's `d[guide]`. */
  at(guide: GuideName): number;
  /** The value that a view inside set for a guide, if one did: Swift's `d[explicit: guide]`. */
  explicit(guide: GuideName): number | undefined;
}

/** Defines a custom alignment. */
export interface AlignmentID {
  /** Where the guide lies in a view that does not set it. */
  defaultValue(dimensions: ViewDimensions): number;
}

/** A line through a view, on which containers line their children up. */
export class Guide<A extends Axis = Axis> extends ValueType {
  constructor(
    /** The axis along which its value is measured. */
    readonly axis: A,
    /** Where it lies by default: a fraction of the view's length, or what a custom alignment says. */
    readonly position: number | AlignmentID,
    /** How a container combines its children's explicit values. The edges and centres are not passed up. */
    readonly combine?: "min" | "max" | "mean",
  ) {
    super();
  }
}

const HORIZONTAL = {
  leading: /* @__PURE__ */ new Guide("horizontal", 0),
  center: /* @__PURE__ */ new Guide("horizontal", 0.5),
  trailing: /* @__PURE__ */ new Guide("horizontal", 1),
};

const VERTICAL = {
  top: /* @__PURE__ */ new Guide("vertical", 0),
  center: /* @__PURE__ */ new Guide("vertical", 0.5),
  bottom: /* @__PURE__ */ new Guide("vertical", 1),
  firstTextBaseline: /* @__PURE__ */ new Guide("vertical", 1, "min"),
  lastTextBaseline: /* @__PURE__ */ new Guide("vertical", 1, "max"),
};

/** How a column lines up its views. */
export type HorizontalAlignment = keyof typeof HORIZONTAL | Guide<"horizontal">;
/** How a row lines up its views. */
export type VerticalAlignment = keyof typeof VERTICAL | Guide<"vertical">;
/** A guide on either axis. Both axes have a centre, so that one needs `HorizontalAlignment.center` or the like. */
export type GuideName = Exclude<HorizontalAlignment | VerticalAlignment, "center">;

/** Makes a custom horizontal alignment. The built-in ones are its members. */
export const HorizontalAlignment: ((id: AlignmentID) => Guide<"horizontal">) & Readonly<typeof HORIZONTAL> =
  /* @__PURE__ */ Object.assign((id: AlignmentID) => new Guide("horizontal", id, "mean"), HORIZONTAL);

/** Makes a custom vertical alignment. The built-in ones are its members. */
export const VerticalAlignment: ((id: AlignmentID) => Guide<"vertical">) & Readonly<typeof VERTICAL> =
  /* @__PURE__ */ Object.assign((id: AlignmentID) => new Guide("vertical", id, "mean"), VERTICAL);

/** The guide that a horizontal alignment names; the centre if there is none. */
export function horizontalGuide(alignment: HorizontalAlignment | undefined): Guide<"horizontal"> {
  if (typeof alignment !== "string") return alignment ?? HORIZONTAL.center;
  return caseOf(HORIZONTAL, alignment, "horizontal alignment");
}

/** The guide that a vertical alignment names; the centre if there is none. */
export function verticalGuide(alignment: VerticalAlignment | undefined): Guide<"vertical"> {
  if (typeof alignment !== "string") return alignment ?? VERTICAL.center;
  return caseOf(VERTICAL, alignment, "vertical alignment");
}

/** The guide that a name stands for, on whichever axis has it. */
export function guideNamed(name: GuideName): Guide {
  if (typeof name !== "string") return name;
  return name === "leading" || name === "trailing" ? HORIZONTAL[name] : verticalGuide(name);
}

/** A guide on each axis. */
export class Guides extends ValueType {
  readonly horizontal: Guide<"horizontal">;
  readonly vertical: Guide<"vertical">;

  constructor(horizontal: HorizontalAlignment | undefined, vertical: VerticalAlignment | undefined) {
    super();
    this.horizontal = horizontalGuide(horizontal);
    this.vertical = verticalGuide(vertical);
  }
}

const ALIGNMENTS = {
  topLeading: /* @__PURE__ */ new Guides("leading", "top"),
  top: /* @__PURE__ */ new Guides("center", "top"),
  topTrailing: /* @__PURE__ */ new Guides("trailing", "top"),
  leading: /* @__PURE__ */ new Guides("leading", "center"),
  center: /* @__PURE__ */ new Guides("center", "center"),
  trailing: /* @__PURE__ */ new Guides("trailing", "center"),
  bottomLeading: /* @__PURE__ */ new Guides("leading", "bottom"),
  bottom: /* @__PURE__ */ new Guides("center", "bottom"),
  bottomTrailing: /* @__PURE__ */ new Guides("trailing", "bottom"),
  leadingFirstTextBaseline: /* @__PURE__ */ new Guides("leading", "firstTextBaseline"),
  centerFirstTextBaseline: /* @__PURE__ */ new Guides("center", "firstTextBaseline"),
  trailingFirstTextBaseline: /* @__PURE__ */ new Guides("trailing", "firstTextBaseline"),
  leadingLastTextBaseline: /* @__PURE__ */ new Guides("leading", "lastTextBaseline"),
  centerLastTextBaseline: /* @__PURE__ */ new Guides("center", "lastTextBaseline"),
  trailingLastTextBaseline: /* @__PURE__ */ new Guides("trailing", "lastTextBaseline"),
};

/** An alignment on both axes: a name such as `"topLeading"`, or one for each axis. */
export type Alignment =
  keyof typeof ALIGNMENTS | { readonly horizontal: HorizontalAlignment; readonly vertical: VerticalAlignment };

/** The guides that an alignment names; the centre if there is none. */
export function guidesOf(alignment: Alignment | undefined): Guides {
  if (typeof alignment === "string") return caseOf(ALIGNMENTS, alignment, "alignment");
  return alignment ? new Guides(alignment.horizontal, alignment.vertical) : ALIGNMENTS.center;
}

/** Makes an alignment from one for each axis. The named ones are its members. */
export const Alignment: ((alignment: Alignment) => Guides) & Readonly<typeof ALIGNMENTS> =
  /* @__PURE__ */ Object.assign((alignment: Alignment) => guidesOf(alignment), ALIGNMENTS);

/** The dimensions of something of this size, whose explicit guides `explicitOf` knows. */
export function dimensionsOf(size: Size, explicitOf?: (guide: Guide) => number | undefined): ViewDimensions {
  const explicit = (name: GuideName): number | undefined => explicitOf?.(guideNamed(name));
  const at = (name: GuideName): number => explicit(name) ?? defaultGuideValue(guideNamed(name), size, explicitOf);
  const dimensions = { width: size.width, height: size.height, at, explicit };
  for (const name of ["leading", "trailing", "top", "bottom", "firstTextBaseline", "lastTextBaseline"] as const) {
    Object.defineProperty(dimensions, name, { get: () => at(name) });
  }
  return dimensions as ViewDimensions;
}

/** Where a guide lies in something of this size that does not set it. */
export function defaultGuideValue(guide: Guide, size: Size, explicitOf?: (guide: Guide) => number | undefined): number {
  const { position } = guide;
  if (typeof position !== "number") return position.defaultValue(dimensionsOf(size, explicitOf)) || 0;
  // The test keeps an infinite length from turning 0 into NaN.
  return position && position * (guide.axis === "horizontal" ? size.width : size.height);
}
