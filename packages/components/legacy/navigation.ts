import { caseOf, extendView, splitContent, View, ViewNode, type ContentOption } from "martlet/core";
import type { Content, EnvironmentKey, LaterContent } from "martlet/core";
import { builtLater } from "../common/content.js";
import { ToolbarItem } from "../navigation/bars/toolbar-content.js";
import { NavigationSplitView } from "../navigation/split/navigation-split-view.js";
import { NavigationStack } from "../navigation/stack/navigation-stack.js";
import type { Text, TextContent } from "../text/text.js";

const IS_STACK = { automatic: false, columns: false, doubleColumn: false, stack: true };

/** @deprecated Choose between `NavigationStack` and `NavigationSplitView`. */
export type NavigationViewStyle = keyof typeof IS_STACK;

/** @deprecated Use `NavigationStack`. */
export function StackNavigationViewStyle(): NavigationViewStyle {
  return "stack";
}

const isStackKey: EnvironmentKey<boolean> = { defaultValue: false };

class NavigationViewNode extends ViewNode {
  override update(): void {
    const columns = this.view.content as Content[];
    const [first, second, third] = columns.filter(Boolean);
    const isStack = !second || this.environment.get(isStackKey);
    const split = third ? { content: second, detail: third } : { detail: second };
    this.setChild(0, isStack ? NavigationStack(first) : NavigationSplitView(split, first));
  }
}

/**
 * A stack around one view, or columns for two or three.
 * @deprecated Use `NavigationStack` or `NavigationSplitView`.
 */
export function NavigationView(...columns: LaterContent[]): View;
/** @deprecated Use `NavigationStack` or `NavigationSplitView`. */
export function NavigationView(options: Required<ContentOption>): View;
export function NavigationView(...args: unknown[]): View {
  const [, columns] = splitContent<object, LaterContent>(args);
  return new View(NavigationViewNode, undefined, builtLater(columns));
}

declare module "martlet/core" {
  interface View {
    /** @deprecated Use `NavigationStack` or `NavigationSplitView`. */
    navigationViewStyle(style: NavigationViewStyle): View;
    /** @deprecated Use `navigationTitle` and `navigationBarTitleDisplayMode`. */
    navigationBarTitle(
      title: TextContent | Text,
      options?: { readonly displayMode: "automatic" | "inline" | "large" },
    ): View;
    /** @deprecated Use `toolbar` with `ToolbarItem`. */
    navigationBarItems(items: { readonly leading?: LaterContent; readonly trailing?: LaterContent }): View;
    /** @deprecated Use `toolbar("hidden")`. */
    navigationBarHidden(hidden: boolean): View;
  }
}

extendView({
  navigationViewStyle(style): View {
    return this.environment(isStackKey, caseOf(IS_STACK, style, "navigation view style"));
  },
  navigationBarTitle(title, options): View {
    return this.navigationTitle(title).navigationBarTitleDisplayMode(options?.displayMode ?? "automatic");
  },
  navigationBarItems({ leading, trailing }): View {
    return this.toolbar(ToolbarItem({ placement: "topBarLeading" }, leading), ToolbarItem(trailing));
  },
  navigationBarHidden(hidden): View {
    return this.toolbar(hidden ? "hidden" : "automatic");
  },
});
