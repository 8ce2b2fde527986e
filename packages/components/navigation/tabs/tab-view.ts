import {
  caseOf,
  extendView,
  splitContent,
  View,
  withTrait,
  type Binding,
  type ContentOption,
  type LaterContent,
} from "martlet/core";
import "../../controls/shared/badge.js";
import { builtLater } from "../../common/content.js";
import { checkBinding } from "../../controls/shared/control.js";
import { covering } from "../cover.js";
import { tabItemTrait } from "./tab.js";
import { backsDotsKey, pagingKey, TabsBox, type IndexDisplayMode } from "./tabs-box.js";

/**
 * Pages of which one shows at a time, with a bar to choose it. The others keep their state and scroll position.
 *
 * ```ts
 * TabView(
 *   { selection: $(this).tab },
 *   Tab("Inbox", { systemImage: "tray", value: "inbox" }, Inbox()),
 *   Settings().tabItem(Label("Settings", { systemImage: "gear" })).tag("settings"),
 * );
 * ```
 *
 * A page stands for its `value` or its tag, or else its `ForEach` id, or else its index.
 */
export function TabView<Value>(
  options: { readonly selection?: Binding<Value> } & ContentOption,
  ...pages: LaterContent[]
): View;
export function TabView(...pages: LaterContent[]): View;
export function TabView(...args: unknown[]): View {
  const [{ selection }, pages] = splitContent<{ selection: Binding<unknown> }, LaterContent>(args);
  const checked = selection === undefined ? undefined : checkBinding(selection, "TabView's selection");
  return covering(new View(TabsBox, checked, builtLater(pages)));
}

const STYLES = { automatic: undefined, tabBarOnly: undefined, page: "automatic" } as const;
const INDEX_MODES = { automatic: "automatic", always: "always", never: "never" } as const;
const BACKGROUND_MODES = { automatic: false, interactive: false, never: false, always: true };

/** A bar of tabs, or pages that are swiped. */
export type TabViewStyle = keyof typeof STYLES | { readonly indexDisplayMode: IndexDisplayMode };

/** Pages that are swiped, with dots. */
export function PageTabViewStyle(options: { readonly indexDisplayMode?: IndexDisplayMode } = {}): TabViewStyle {
  return { indexDisplayMode: options.indexDisplayMode ?? "automatic" };
}

/** The styles that take arguments. */
export const TabViewStyle = { page: PageTabViewStyle };

/** The look of a paged view's dots. */
export type IndexViewStyle = "page" | { readonly backgroundDisplayMode: keyof typeof BACKGROUND_MODES };

/** Dots, which with `"always"` have a capsule behind them. */
export function PageIndexViewStyle(
  options: { readonly backgroundDisplayMode?: keyof typeof BACKGROUND_MODES } = {},
): IndexViewStyle {
  return { backgroundDisplayMode: options.backgroundDisplayMode ?? "automatic" };
}

/** The styles that take arguments. */
export const IndexViewStyle = { page: PageIndexViewStyle };

declare module "martlet/core" {
  interface View {
    /** The view's label in the bar of the `TabView` that it is a page of: a `Label`, or an image and a text. */
    tabItem(...label: LaterContent[]): View;
    /** Sets how the tab views inside show their pages. */
    tabViewStyle(style: TabViewStyle): View;
    /** Sets the look of the dots of the paged tab views inside. */
    indexViewStyle(style: IndexViewStyle): View;
  }
}

extendView({
  tabItem(...label): View {
    return withTrait(
      this,
      tabItemTrait,
      label.map((part) => (typeof part === "function" ? part() : part)),
    );
  },
  tabViewStyle(style): View {
    const paging =
      typeof style === "string"
        ? caseOf(STYLES, style, "tab view style")
        : caseOf(INDEX_MODES, style?.indexDisplayMode, "index display mode");
    return this.environment(pagingKey, paging);
  },
  indexViewStyle(style): View {
    const mode = style === "page" ? "automatic" : style?.backgroundDisplayMode;
    return this.environment(backsDotsKey, caseOf(BACKGROUND_MODES, mode, "background display mode"));
  },
});
