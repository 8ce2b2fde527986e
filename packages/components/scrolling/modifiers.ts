import {
  caseOf,
  extendView,
  hasAxis,
  insetsOn,
  isOptions,
  UnitPoint,
  type AxisSet,
  type EdgeInsets,
  type EdgeSet,
  type View,
  type Visibility,
} from "martlet/core";
import { insetsFrom } from "../layout/padding.js";
import { isScrollEnabledKey, scrollSettingsKey, type PerAxis, type ScrollSettings } from "./settings.js";

/** Whether scroll bars show. */
export type ScrollIndicatorVisibility = Visibility | "never";
/** Whether content that fits can still be pulled past its ends, where the browser has that effect. */
export type ScrollBounceBehavior = "automatic" | "always" | "basedOnSize";
/** Whether scrolling with a finger ends editing, which puts an on-screen keyboard away. */
export type ScrollDismissesKeyboardMode = "automatic" | "immediately" | "interactively" | "never";
/** What content margins apply to. The browser places the scroll bars, so it is always the content. */
export type ContentMarginPlacement = "automatic" | "scrollContent";

type Margin = number | Partial<EdgeInsets> | undefined;
type MarginOptions = { readonly for?: ContentMarginPlacement };

declare module "martlet/core" {
  interface View {
    /** Shows or hides the scroll bars of the scroll views inside. */
    scrollIndicators(visibility: ScrollIndicatorVisibility, options?: { axes?: AxisSet }): View;
    /** Keeps the user from scrolling the scroll views inside. `scrollTo` still works. */
    scrollDisabled(disabled: boolean): View;
    /** Lets content, such as a shadow, be drawn outside the scroll view. It then has no scroll bar. */
    scrollClipDisabled(disabled?: boolean): View;
    /** With `"basedOnSize"`, content that fits does not bounce, and cannot be pulled to refresh. */
    scrollBounceBehavior(behavior: ScrollBounceBehavior, options?: { axes?: AxisSet }): View;
    /** Whether scrolling with a finger ends editing. */
    scrollDismissesKeyboard(mode: ScrollDismissesKeyboardMode): View;
    /** With `"hidden"`, a list or form lets what is behind it show. */
    scrollContentBackground(visibility: Visibility): View;
    /** Where a scroll view starts, and where content that fits sits. At the bottom, it stays there as content grows. */
    defaultScrollAnchor(anchor: UnitPoint | undefined): View;
    /** Adds room around a scroll view's content, which scrolls with it. */
    contentMargins(length: Margin, options?: MarginOptions): View;
    /** The same, on some sides. */
    contentMargins(edges: EdgeSet, length: Margin, options?: MarginOptions): View;
  }
}

/** A view whose scroll views have some settings replaced. */
function withScrollSettings(view: View, change: (outer: ScrollSettings) => Partial<ScrollSettings>): View {
  return view.transformEnvironment(scrollSettingsKey, (outer) => ({ ...outer, ...change(outer) }));
}

function onAxes(outer: PerAxis<boolean>, axes: AxisSet, value: boolean): PerAxis<boolean> {
  return {
    horizontal: hasAxis(axes, "horizontal") ? value : outer.horizontal,
    vertical: hasAxis(axes, "vertical") ? value : outer.vertical,
  };
}

extendView({
  scrollIndicators(visibility: ScrollIndicatorVisibility, options?: { axes?: AxisSet }): View {
    const shows = caseOf({ automatic: true, visible: true, hidden: false, never: false }, visibility, "visibility");
    const axes = options?.axes ?? ["horizontal", "vertical"];
    return withScrollSettings(this, (outer) => ({ showsIndicators: onAxes(outer.showsIndicators, axes, shows) }));
  },
  scrollDisabled(disabled: boolean): View {
    return this.transformEnvironment(isScrollEnabledKey, (outer) => outer && !disabled);
  },
  scrollClipDisabled(isClipDisabled = true): View {
    return withScrollSettings(this, () => ({ isClipDisabled }));
  },
  scrollBounceBehavior(behavior: ScrollBounceBehavior, options?: { axes?: AxisSet }): View {
    const bounces = caseOf({ automatic: true, always: true, basedOnSize: false }, behavior, "bounce behavior");
    const axes = options?.axes ?? "vertical";
    return withScrollSettings(this, (outer) => ({ bounces: onAxes(outer.bounces, axes, bounces) }));
  },
  scrollDismissesKeyboard(mode: ScrollDismissesKeyboardMode): View {
    const modes = { automatic: false, immediately: true, interactively: true, never: false };
    const dismissesKeyboard = caseOf(modes, mode, "keyboard dismissal mode");
    return withScrollSettings(this, () => ({ dismissesKeyboard }));
  },
  scrollContentBackground(visibility: Visibility): View {
    const hidesBackground = caseOf({ automatic: false, visible: false, hidden: true }, visibility, "visibility");
    return withScrollSettings(this, () => ({ hidesBackground }));
  },
  defaultScrollAnchor(point: UnitPoint | undefined): View {
    const anchor = point ? UnitPoint(point) : undefined;
    return withScrollSettings(this, () => ({ anchor }));
  },
  contentMargins(...args: unknown[]): View {
    const hasEdges = typeof args[0] === "string" || Array.isArray(args[0]);
    const [length, options] = args.slice(hasEdges ? 1 : 0) as [Margin, MarginOptions?];
    caseOf({ automatic: true, scrollContent: true }, options?.for ?? "automatic", "content margin placement");
    const sides = insetsOn(hasEdges ? (args[0] as EdgeSet) : "all", 1);
    const given = isOptions(length) ? { top: 0, leading: 0, bottom: 0, trailing: 0, ...length } : (length ?? 0);
    const lengths = Object.entries(insetsFrom([given] as [number], "contentMargins"));
    const set = lengths.filter(([side]) => sides[side as keyof EdgeInsets] && length !== undefined && length !== null);
    return withScrollSettings(this, (outer) => ({ margins: { ...outer.margins, ...Object.fromEntries(set) } }));
  },
});
