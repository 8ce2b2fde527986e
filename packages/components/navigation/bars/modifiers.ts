import { caseOf, describeValue, extendView, isBinding, MartletError, splitOptions, View } from "martlet/core";
import type { Binding, ColorScheme, LaterContent, Visibility } from "martlet/core";
import { builtLater } from "../../common/content.js";
import type { ShapeStyle } from "../../paint/style.js";
import { isTextContent, TextView, type Text, type TextContent } from "../../text/text.js";
import { BarSettingNode, type BarName, type BarSettings, type ToolbarPlacement } from "./settings.js";
import { ToolbarNode } from "./toolbar-content.js";

const BARS: Record<ToolbarPlacement, BarName> = {
  automatic: "navigationBar",
  navigationBar: "navigationBar",
  bottomBar: "bottomBar",
  tabBar: "tabBar",
};
const VISIBILITIES = { automatic: "automatic", visible: "visible", hidden: "hidden" } as const;
const TITLE_MODES = { automatic: undefined, inline: "inline", large: "large", inlineLarge: "large" } as const;

/** How large a screen's title is. `"automatic"` follows the screen before it, and is large on the first. */
export type ToolbarTitleDisplayMode = keyof typeof TITLE_MODES;

/** What a screen is for. An editor's back button has no title, to leave room for tools. */
export type ToolbarRole = "automatic" | "navigationStack" | "browser" | "editor";

/** Names the bars that a modifier is meant for. */
export interface ForBars {
  readonly for?: ToolbarPlacement | readonly ToolbarPlacement[];
}

/** Describes a view that asks something of the bars around it. */
export function withBarSettings(view: View, settings: BarSettings, bars?: ForBars): View {
  return [bars?.for ?? "automatic"]
    .flat()
    .reduce((inner, bar) => new View(BarSettingNode, { bar: caseOf(BARS, bar, "bar"), settings }, inner), view);
}

function checkedTitle(given: unknown, modifier: string): TextContent | Text {
  const title = isBinding(given) ? given.wrappedValue : given;
  if (isTextContent(title) || title instanceof TextView) return title;
  throw new MartletError("bad-title", `${modifier} was given ${describeValue(title)}. Pass a string or a Text.`);
}

const visibilityOf = (name: Visibility): Visibility => caseOf(VISIBILITIES, name, "visibility");

declare module "martlet/core" {
  interface View {
    /** Names the screen that this view is in. The name of the top screen is the document's title too. */
    navigationTitle(title: TextContent | Text | Binding<string>): View;
    /** Adds a smaller line under the screen's title. */
    navigationSubtitle(subtitle: TextContent | Text): View;
    /** Makes the title large, so that it collapses as the content scrolls, or keeps it inside the bar. */
    navigationBarTitleDisplayMode(mode: "automatic" | "inline" | "large"): View;
    /** The same as `navigationBarTitleDisplayMode`. */
    toolbarTitleDisplayMode(mode: ToolbarTitleDisplayMode): View;
    /** Takes the back button out of the bar. The browser's own Back still works. */
    navigationBarBackButtonHidden(hidesBackButton?: boolean): View;
    /** Puts items in the screen's bars. Views that are not in a `ToolbarItem` go to the trailing end of the top one. */
    toolbar(...content: LaterContent[]): View;
    /** The same, with the items labelled. */
    toolbar(options: { readonly content: LaterContent }): View;
    /** Shows or hides bars. */
    toolbar(visibility: Visibility, bars?: ForBars): View;
    /** Takes away an item that a container adds by itself. */
    toolbar(options: { readonly removing: "sidebarToggle" | null | undefined }): View;
    /** Shows or hides bars. */
    toolbarVisibility(visibility: Visibility, bars?: ForBars): View;
    /** Sets what is behind a bar's items, or when that shows. By default it shows while content passes under it. */
    toolbarBackground(style: ShapeStyle | Visibility, bars?: ForBars): View;
    /** Has a bar's background show always, or never. */
    toolbarBackgroundVisibility(visibility: Visibility, bars?: ForBars): View;
    /** Draws a bar light or dark, whatever the rest is. */
    toolbarColorScheme(colorScheme: ColorScheme | null | undefined, bars?: ForBars): View;
    /** Says what the screen is for. */
    toolbarRole(role: ToolbarRole): View;
  }
}

extendView({
  navigationTitle(title): View {
    return withBarSettings(this, { title: checkedTitle(title, "navigationTitle") });
  },
  navigationSubtitle(subtitle): View {
    return withBarSettings(this, { subtitle: checkedTitle(subtitle, "navigationSubtitle") });
  },
  navigationBarTitleDisplayMode(mode): View {
    return withBarSettings(this, { titleMode: caseOf(TITLE_MODES, mode, "title display mode") });
  },
  toolbarTitleDisplayMode(mode): View {
    return withBarSettings(this, { titleMode: caseOf(TITLE_MODES, mode, "title display mode") });
  },
  navigationBarBackButtonHidden(hidesBackButton = true): View {
    return withBarSettings(this, { hidesBackButton });
  },
  toolbar(...args: unknown[]): View {
    if (typeof args[0] === "string" && args[0]) {
      return withBarSettings(this, { visibility: visibilityOf(args[0] as Visibility) }, args[1] as ForBars);
    }
    const [options, rest] = splitOptions<{ removing: "sidebarToggle"; content: LaterContent }, LaterContent>(args);
    if (!("removing" in options)) return new View(ToolbarNode, builtLater([options.content, ...rest]), this);
    const { removing } = options;
    return withBarSettings(this, {
      hidesSidebarToggle: removing ? caseOf({ sidebarToggle: true }, removing, "item") : undefined,
    });
  },
  toolbarVisibility(visibility, bars): View {
    return withBarSettings(this, { visibility: visibilityOf(visibility) }, bars);
  },
  toolbarBackground(style, bars): View {
    const isVisibility = typeof style === "string" && Object.hasOwn(VISIBILITIES, style);
    const settings = isVisibility ? { backgroundVisibility: style as Visibility } : { background: style as ShapeStyle };
    return withBarSettings(this, settings, bars);
  },
  toolbarBackgroundVisibility(visibility, bars): View {
    return withBarSettings(this, { backgroundVisibility: visibilityOf(visibility) }, bars);
  },
  toolbarColorScheme(scheme, bars): View {
    const colorScheme = scheme ? caseOf({ light: "light", dark: "dark" } as const, scheme, "colour scheme") : undefined;
    return withBarSettings(this, { colorScheme }, bars);
  },
  toolbarRole(role): View {
    const roles = { automatic: false, navigationStack: false, browser: true, editor: true };
    return withBarSettings(this, { hidesBackTitle: caseOf(roles, role, "toolbar role") });
  },
});
