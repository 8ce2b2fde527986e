import { DEFAULT_GAP, guidesOf, MartletError, type Alignment, type Guides } from "martlet/core";

/** What every kind of grid item accepts. */
export interface GridItemOptions {
  /** The gap after it. */
  readonly spacing?: number | null;
  /** Where a view sits in its cell. By default the grid decides. */
  readonly alignment?: Alignment | null;
}

/** Describes a column of a `LazyVGrid`, or a row of a `LazyHGrid`. */
export interface GridItem {
  readonly size: "fixed" | "flexible" | "adaptive";
  readonly minimum: number;
  readonly maximum: number;
  readonly spacing: number;
  readonly alignment: Guides | undefined;
}

type Bounds = { readonly minimum?: number; readonly maximum?: number };

function item(size: GridItem["size"], options: GridItemOptions & Bounds): GridItem {
  const { minimum = 10, maximum = Infinity, alignment } = options;
  const spacing = options.spacing ?? DEFAULT_GAP;
  if (!(minimum >= 0 && minimum < Infinity && maximum >= 0 && Number.isFinite(spacing))) {
    const given = `the minimum ${minimum}, the maximum ${maximum} and the spacing ${spacing}`;
    throw new MartletError(
      "invalid-grid-item",
      `GridItem.${size} was given ${given}. Use finite lengths of 0 or more.`,
    );
  }
  return {
    size,
    minimum,
    maximum: Math.max(minimum, maximum),
    spacing,
    alignment: alignment ? guidesOf(alignment) : undefined,
  };
}

/** Makes grid items. Called by itself, it makes a flexible one. */
export const GridItem = /* @__PURE__ */ Object.assign(
  (options: GridItemOptions = {}): GridItem => item("flexible", options),
  {
    /** One track of exactly this length. */
    fixed: (length: number, options: GridItemOptions = {}): GridItem =>
      item("fixed", { ...options, minimum: length, maximum: length }),
    /** One track that takes its share of the room, from 10 points up unless told otherwise. */
    flexible: (options: GridItemOptions & Bounds = {}): GridItem => item("flexible", options),
    /** As many tracks of at least `minimum` as fit in its share of the room. */
    adaptive: (options: GridItemOptions & Bounds & { readonly minimum: number }): GridItem => item("adaptive", options),
  },
);

/** A column of a vertical grid, or a row of a horizontal one. */
export interface Track {
  readonly start: number;
  readonly length: number;
  readonly alignment: Guides | undefined;
}

const clamp = (length: number, { minimum, maximum }: GridItem): number => Math.max(minimum, Math.min(maximum, length));

/** Shares out room among items in their order. With no room given, each makes one track, as long as its `ideals`. */
export function tracksFor(items: readonly GridItem[], room: number | undefined, ideals: readonly number[]): Track[] {
  const tracks: Track[] = [];
  let sharing = items.filter(({ size }) => size !== "fixed").length;
  let left = room ?? 0;
  items.forEach(
    (each, at) => (left -= (each.size === "fixed" ? each.minimum : 0) + (at < items.length - 1 ? each.spacing : 0)),
  );
  let start = 0;
  for (const [at, each] of items.entries()) {
    const { size, minimum, maximum, spacing, alignment } = each;
    const share = room === undefined ? (ideals[at] ?? 0) : left / Math.max(1, sharing);
    const isSplit = size === "adaptive" && room !== undefined;
    const count = isSplit ? Math.max(1, Math.floor((share + spacing) / Math.max(1, minimum + spacing))) : 1;
    const length = isSplit
      ? Math.max(0, Math.min(maximum, (share - (count - 1) * spacing) / count))
      : clamp(share, each);
    for (let made = 0; made < count; made++, start += length + spacing) tracks.push({ start, length, alignment });
    if (size === "fixed") continue;
    left -= count * length + (count - 1) * spacing;
    sharing--;
  }
  return tracks;
}

/** The length of tracks with the gaps between them. */
export function lengthOf(tracks: readonly Track[]): number {
  const last = tracks.at(-1);
  return last ? last.start + last.length : 0;
}
