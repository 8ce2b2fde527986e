import { caseOf, describeValue, extendView, MartletError, splitOptions, View } from "martlet/core";
import type { Binding, LaterContent } from "martlet/core";
import { builtLater } from "../../common/content.js";
import { checkBinding } from "../../controls/shared/control.js";
import type { NavigationRoute } from "../browser/route.js";
import { covering } from "../cover.js";
import { NestedBarsNode } from "../stack/screen.js";
import { ColumnWidthNode, type ColumnWidth } from "./column-box.js";
import { prominentDetailKey, SplitBox } from "./split-box.js";
import type { NavigationSplitViewColumn, NavigationSplitViewVisibility } from "./split-box.js";

/** Labelled arguments of `NavigationSplitView`, whose sidebar selects values of the type `Selection`. */
export interface NavigationSplitViewOptions<Selection> {
  /** The first column, unless it follows the options. */
  readonly sidebar?: LaterContent;
  /** The middle column, if there are three. */
  readonly content?: LaterContent;
  /** The last column. */
  readonly detail: LaterContent;
  /** Which columns show while it is wide. */
  readonly columnVisibility?: Binding<NavigationSplitViewVisibility>;
  /** Which column shows while it is collapsed. */
  readonly preferredCompactColumn?: Binding<NavigationSplitViewColumn>;
  /** Maps the selection of the sidebar's list to and from the page's address. */
  readonly route?: NavigationRoute<Selection | undefined>;
  /** With `false`, it leaves the browser's history, address and title alone. */
  readonly history?: boolean;
}

/**
 * Two or three columns, where a choice in one fills the next. When narrow, it collapses into a stack.
 *
 * ```ts
 * NavigationSplitView(
 *   { detail: this.chosen ? FolderView({ id: this.chosen }) : Text("Choose a folder") },
 *   List(folders, { selection: $(this).chosen }, (folder) => Text(folder.name)),
 * );
 * ```
 */
export function NavigationSplitView<Selection>(
  options: NavigationSplitViewOptions<Selection>,
  ...sidebar: LaterContent[]
): View;
export function NavigationSplitView(...args: unknown[]): View {
  const [options, rest] = splitOptions<NavigationSplitViewOptions<unknown>, LaterContent>(args);
  const { columnVisibility: visibility, preferredCompactColumn: preferred, route, history = true } = options;
  if (!("detail" in options)) {
    throw new MartletError(
      "missing-column",
      "NavigationSplitView has no detail. Write NavigationSplitView({ detail }, sidebar).",
    );
  }
  const props = {
    columnVisibility: visibility && checkBinding(visibility, "NavigationSplitView's columnVisibility"),
    preferredCompactColumn: preferred && checkBinding(preferred, "NavigationSplitView's preferredCompactColumn"),
    route,
    history,
  };
  const columns = [[options.sidebar, ...rest], ...("content" in options ? [[options.content]] : []), [options.detail]];
  return new View(NestedBarsNode, undefined, covering(new View(SplitBox, props, columns.map(builtLater))));
}

const STYLES = { automatic: false, balanced: false, prominentDetail: true };

/** With `"prominentDetail"` the sidebar starts out hidden, and pushes the detail aside instead of narrowing it. */
export type NavigationSplitViewStyle = keyof typeof STYLES;

declare module "martlet/core" {
  interface View {
    /** Sets the width of the column that this view fills: exactly, or as a range. The last column takes what is left. */
    navigationSplitViewColumnWidth(width: number | ColumnWidth): View;
    /** Sets how the split views inside share their width. */
    navigationSplitViewStyle(style: NavigationSplitViewStyle): View;
  }
}

extendView({
  navigationSplitViewColumnWidth(given): View {
    const width = typeof given === "number" ? { ideal: given } : given;
    if (!(
      Number.isFinite(width?.ideal) && [width.ideal, width.min ?? 0, width.max ?? 0].every((length) => length >= 0)
    )) {
      const remedy = "Pass a number of 0 or more, or { min, ideal, max }.";
      throw new MartletError("invalid-size", `A column's width is ${describeValue(given)}. ${remedy}`);
    }
    return new View(ColumnWidthNode, width, this);
  },
  navigationSplitViewStyle(style): View {
    return this.environment(prominentDetailKey, caseOf(STYLES, style, "split view style"));
  },
});
