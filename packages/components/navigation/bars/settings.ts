import type { Visibility } from "martlet/core";
import type { ShapeStyle } from "../../paint/style.js";
import type { Text, TextContent } from "../../text/text.js";
import { ChromeNode, type Chrome, type ChromeKind } from "../chrome.js";

/** One of the bars around a screen. `"automatic"` is the navigation bar. */
export type ToolbarPlacement = "automatic" | "navigationBar" | "bottomBar" | "tabBar";

/** A bar, by its own name. */
export type BarName = Exclude<ToolbarPlacement, "automatic">;

/** What modifiers ask of one bar. */
export interface BarSettings {
  readonly visibility?: Visibility;
  readonly background?: ShapeStyle;
  readonly backgroundVisibility?: Visibility;
  readonly colorScheme?: "light" | "dark";
  readonly title?: TextContent | Text;
  readonly subtitle?: TextContent | Text;
  readonly titleMode?: "inline" | "large";
  readonly hidesBackButton?: boolean;
  readonly hidesBackTitle?: boolean;
  readonly hidesSidebarToggle?: boolean;
}

/** The node of a modifier that sets something about a bar. */
export class BarSettingNode extends ChromeNode<{ readonly bar: BarName; readonly settings: BarSettings }> {
  protected override get kind(): ChromeKind {
    return this.props.bar === "tabBar" ? "tabs" : "screen";
  }

  override accepts(next: { props: unknown }): boolean {
    return (next.props as this["props"]).bar === this.props.bar;
  }
}

/** All that is asked of a bar. Where two modifiers set the same thing, the inner one wins. */
export function settingsOf(chrome: Chrome, bar: BarName): BarSettings {
  const nodes = chrome.all(BarSettingNode).filter((node) => node.props.bar === bar);
  const entries = nodes.sort((a, b) => a.depth - b.depth).flatMap((node) => Object.entries(node.props.settings));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
