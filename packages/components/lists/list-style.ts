import { caseOf, EnvironmentKey, extendView, type View } from "martlet/core";
import { finiteOr } from "../common/checked-arguments.js";
import type { ShapeStyle } from "../paint/style.js";

/** The looks of a list. `"automatic"` is inset-grouped, or sidebar in the first column of a split view. */
export type ListStyle = "automatic" | "plain" | "inset" | "grouped" | "insetGrouped" | "sidebar";
/** The looks of a form. `"columns"` has no cards and no separators. */
export type FormStyle = "automatic" | "grouped" | "columns";
/** The gap between the sections of a list. */
export type ListSectionSpacing = "default" | "compact" | number;
/** How much a section's header stands out. */
export type Prominence = "standard" | "increased";

/** The measures and colours of a list style. */
export interface ListLook {
  readonly background: ShapeStyle;
  readonly rowBackground: ShapeStyle;
  /** The room on each side of the rows. */
  readonly margin: number;
  /** The room before a row's content. */
  readonly inset: number;
  /** The radius of a section's corners, or of each row's if `roundsEachRow`. */
  readonly radius: number;
  readonly roundsEachRow?: boolean;
  readonly hasSeparators: boolean;
  /** The gap between sections that have no header or footer. */
  readonly sectionGap: number;
  /** The room before the first section and after the last. */
  readonly endGap: number;
  readonly pinsHeaders?: boolean;
}

const PLAIN: ListLook = {
  background: "systemBackground",
  rowBackground: "clear",
  margin: 0,
  inset: 20,
  radius: 0,
  hasSeparators: true,
  sectionGap: 22,
  endGap: 0,
  pinsHeaders: true,
};
const GROUPED: ListLook = {
  background: "systemGroupedBackground",
  rowBackground: "secondarySystemGroupedBackground",
  margin: 0,
  inset: 20,
  radius: 0,
  hasSeparators: true,
  sectionGap: 35,
  endGap: 16,
};

export const LOOKS: Readonly<Record<Exclude<ListStyle, "automatic"> | "columns", ListLook>> = {
  plain: PLAIN,
  inset: { ...PLAIN, margin: 8, inset: 12 },
  grouped: GROUPED,
  insetGrouped: { ...GROUPED, margin: 20, radius: 10 },
  sidebar: {
    ...GROUPED,
    background: "secondarySystemBackground",
    rowBackground: "clear",
    margin: 12,
    inset: 10,
    radius: 10,
    roundsEachRow: true,
    hasSeparators: false,
    sectionGap: 22,
    endGap: 8,
  },
  columns: { ...PLAIN, background: "clear", hasSeparators: false, pinsHeaders: false, endGap: 8 },
};

export const listLookKey: EnvironmentKey<ListLook | undefined> = { defaultValue: undefined };
export const formLookKey: EnvironmentKey<ListLook | undefined> = { defaultValue: undefined };
export const sectionGapKey: EnvironmentKey<number | undefined> = { defaultValue: undefined };
export const rowGapKey: EnvironmentKey<number> = { defaultValue: 0 };
export const headerProminenceKey = EnvironmentKey<Prominence>({ name: "headerProminence", defaultValue: "standard" });
export const minRowHeightKey = EnvironmentKey({ name: "defaultMinListRowHeight", defaultValue: 44 });
export const minHeaderHeightKey = EnvironmentKey<number | undefined>({
  name: "defaultMinListHeaderHeight",
  defaultValue: undefined,
});

declare module "martlet/core" {
  interface EnvironmentValues {
    /** What `.headerProminence` set. */
    headerProminence: Prominence;
    /** The least height of a list's rows: 44 unless set. */
    defaultMinListRowHeight: number;
    /** The least height of a list's section headers. */
    defaultMinListHeaderHeight: number | undefined;
  }

  interface View {
    /** Sets the look of the lists inside. */
    listStyle(style: ListStyle): View;
    /** Sets the look of the forms inside. */
    formStyle(style: FormStyle): View;
    /** Sets the gap between sections, on a list or on one section. */
    listSectionSpacing(spacing: ListSectionSpacing): View;
    /** Sets a gap between the rows of a list, which makes each a card of its own. */
    listRowSpacing(spacing: number | undefined): View;
    /** With `"increased"`, section headers are drawn as titles. */
    headerProminence(prominence: Prominence): View;
  }
}

extendView({
  listStyle(style: ListStyle): View {
    const { plain, inset, grouped, insetGrouped, sidebar } = LOOKS;
    const looks = { automatic: undefined, plain, inset, grouped, insetGrouped, sidebar };
    return this.environment(listLookKey, caseOf(looks, style, "list style"));
  },
  formStyle(style: FormStyle): View {
    const looks = { automatic: undefined, grouped: undefined, columns: LOOKS.columns };
    return this.environment(formLookKey, caseOf(looks, style, "form style"));
  },
  listSectionSpacing(spacing: ListSectionSpacing): View {
    const gap =
      typeof spacing === "string"
        ? caseOf({ default: undefined, compact: 12 }, spacing, "section spacing")
        : finiteOr(spacing, 0, "listSectionSpacing");
    return this.environment(sectionGapKey, gap);
  },
  listRowSpacing(spacing: number | undefined): View {
    return this.environment(rowGapKey, finiteOr(spacing, 0, "listRowSpacing"));
  },
  headerProminence(prominence: Prominence): View {
    caseOf({ standard: true, increased: true }, prominence, "prominence");
    return this.environment(headerProminenceKey, prominence);
  },
});
