import {
  caseOf,
  EdgeInsets,
  extendView,
  insetsOn,
  splitContent,
  wrap,
  WrapperBox,
  type Content,
  type ContentOption,
  type EdgeSet,
  type EnvironmentKey,
  type HorizontalEdge,
  type LaterContent,
  type TraitKey,
  type VerticalEdge,
  type View,
  type Visibility,
} from "martlet/core";
import { builtLater } from "../common/content.js";
import type { ShapeStyle } from "../paint/style.js";
import { labelIconStyleKey } from "../text/label-layout.js";

/** The buttons at one side of a row. Not a plain object, so that comparing traits does not walk them. */
export class SwipeActions {
  constructor(
    readonly buttons: Content,
    readonly allowsFullSwipe: boolean,
  ) {}
}

/** A row's place in an outline. */
export interface OutlinePlace {
  readonly depth: number;
  /** `undefined` for a leaf. */
  readonly isExpanded: boolean | undefined;
  readonly toggle: () => void;
}

/** What a row asks of its list. */
export interface RowTraits {
  readonly background?: View;
  readonly insets?: Partial<EdgeInsets>;
  readonly topSeparator?: boolean;
  readonly bottomSeparator?: boolean;
  readonly sectionTopSeparator?: boolean;
  readonly sectionBottomSeparator?: boolean;
  readonly separatorTint?: ShapeStyle;
  readonly leading?: SwipeActions;
  readonly trailing?: SwipeActions;
  readonly isSelectionDisabled?: boolean;
  readonly isDeleteDisabled?: boolean;
  readonly isMoveDisabled?: boolean;
  readonly isHoverDisabled?: boolean;
  readonly outline?: OutlinePlace;
}

export const rowTraitsKey: TraitKey<RowTraits> = { defaultValue: {} };

/** What `.alternatingRowBackgrounds` set. */
export const stripesKey: EnvironmentKey<boolean> = { defaultValue: false };

/** Unlike other traits, the innermost wins, so that a row can differ from its section. Swipe actions add up. */
class RowTraitsBox extends WrapperBox<RowTraits> {
  protected override propsChanged(): void {
    this.invalidateTraits();
  }

  override trait<T>(key: TraitKey<T>): T {
    if (key !== rowTraitsKey) return this.child.trait(key);
    const inner = this.child.trait(rowTraitsKey);
    const traits = { ...this.props, ...inner };
    for (const edge of ["leading", "trailing"] as const) {
      const [first, second] = [inner[edge], this.props[edge]];
      if (first && second) traits[edge] = new SwipeActions([first.buttons, second.buttons], first.allowsFullSwipe);
    }
    return traits as T;
  }
}

/** A view whose rows have these traits. */
export function withRowTraits(view: View, traits: RowTraits): View {
  return wrap(view, RowTraitsBox, traits);
}

/** Labelled arguments of `swipeActions`. */
export interface SwipeActionsOptions {
  /** The side that the buttons are at: trailing by default. */
  readonly edge?: HorizontalEdge;
  /** Whether a swipe all the way performs the first action. */
  readonly allowsFullSwipe?: boolean;
}

type SeparatorEdges = { readonly edges?: VerticalEdge | "all" | readonly VerticalEdge[] };

declare module "martlet/core" {
  interface View {
    /** Draws a view behind a row, in place of the list's own colour. */
    listRowBackground(background: View | null | undefined): View;
    /** Shades every other row of the lists and tables inside. */
    alternatingRowBackgrounds(behavior?: "automatic" | "enabled" | "disabled"): View;
    /** Replaces the room around a row's content. */
    listRowInsets(insets: Partial<EdgeInsets> | null | undefined): View;
    /** Replaces the room on some sides of a row's content. */
    listRowInsets(edges: EdgeSet, length: number): View;
    /** Shows or hides the lines above and below a row. */
    listRowSeparator(visibility: Visibility, options?: SeparatorEdges): View;
    /** Shows or hides the lines above and below a section, in the styles that have them. */
    listSectionSeparator(visibility: Visibility, options?: SeparatorEdges): View;
    /** Colours the line below a row. */
    listRowSeparatorTint(color: ShapeStyle | undefined): View;
    /** Colours the icons of the labels in a row. */
    listItemTint(color: ShapeStyle | undefined): View;
    /** Keeps a row from lighting up under the pointer. */
    listRowHoverEffectDisabled(disabled?: boolean): View;
    /** Buttons that a swipe, a secondary click or an arrow key reveals at a row's side. The first is outermost. */
    swipeActions(options: SwipeActionsOptions & ContentOption, ...buttons: LaterContent[]): View;
    /** The same, at the trailing side. */
    swipeActions(...buttons: LaterContent[]): View;
    /** Keeps a row out of its list's selection. */
    selectionDisabled(disabled?: boolean): View;
    /** Keeps a row from being deleted. */
    deleteDisabled(disabled: boolean): View;
    /** Keeps a row from being moved. */
    moveDisabled(disabled: boolean): View;
  }
}

function separators(
  visibility: Visibility,
  options: SeparatorEdges | undefined,
  top: string,
  bottom: string,
): RowTraits {
  const shows = caseOf({ automatic: undefined, visible: true, hidden: false }, visibility, "visibility");
  const sides = insetsOn(options?.edges ?? "all", shows === undefined ? 0 : 1);
  return { ...(sides.top ? { [top]: shows } : {}), ...(sides.bottom ? { [bottom]: shows } : {}) };
}

extendView({
  alternatingRowBackgrounds(behavior = "enabled"): View {
    return this.environment(
      stripesKey,
      caseOf({ automatic: false, enabled: true, disabled: false }, behavior, "behaviour"),
    );
  },
  listRowBackground(background: View | null | undefined): View {
    return withRowTraits(this, background ? { background } : {});
  },
  listRowInsets(first: Partial<EdgeInsets> | EdgeSet | null | undefined, length?: number): View {
    if (length === undefined) return withRowTraits(this, first ? { insets: EdgeInsets(first as EdgeInsets) } : {});
    const sides = Object.entries(insetsOn(first as EdgeSet, 1)).filter(([, isSet]) => isSet);
    return withRowTraits(this, { insets: Object.fromEntries(sides.map(([side]) => [side, length])) });
  },
  listRowSeparator(visibility: Visibility, options?: SeparatorEdges): View {
    return withRowTraits(this, separators(visibility, options, "topSeparator", "bottomSeparator"));
  },
  listSectionSeparator(visibility: Visibility, options?: SeparatorEdges): View {
    return withRowTraits(this, separators(visibility, options, "sectionTopSeparator", "sectionBottomSeparator"));
  },
  listRowSeparatorTint(separatorTint: ShapeStyle | undefined): View {
    return withRowTraits(this, separatorTint ? { separatorTint } : {});
  },
  listItemTint(color: ShapeStyle | undefined): View {
    return this.transformEnvironment(labelIconStyleKey, (outer) => color ?? outer);
  },
  listRowHoverEffectDisabled(isHoverDisabled = true): View {
    return withRowTraits(this, { isHoverDisabled });
  },
  swipeActions(...args: unknown[]): View {
    const [{ edge = "trailing", allowsFullSwipe = true }, content] = splitContent<SwipeActionsOptions, LaterContent>(
      args,
    );
    caseOf({ leading: true, trailing: true }, edge, "edge");
    const buttons = builtLater(content);
    return withRowTraits(this, buttons.some(Boolean) ? { [edge]: new SwipeActions(buttons, allowsFullSwipe) } : {});
  },
  selectionDisabled(isSelectionDisabled = true): View {
    return withRowTraits(this, { isSelectionDisabled });
  },
  deleteDisabled(isDeleteDisabled: boolean): View {
    return withRowTraits(this, { isDeleteDisabled });
  },
  moveDisabled(isMoveDisabled: boolean): View {
    return withRowTraits(this, { isMoveDisabled });
  },
});
