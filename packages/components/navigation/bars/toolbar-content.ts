import { caseOf, innermost, splitContent, View, ViewNode, type ContentOption } from "martlet/core";
import type { Box, ColorScheme, Content, Environment, LaterContent } from "martlet/core";
import { builtLater } from "../../common/content.js";
import { Spacer } from "../../stacks/spacer.js";
import { weightKey } from "../../text/text-environment.js";
import { ChromeNode } from "../chrome.js";
import { barEnvironment, inScheme } from "./bar-environment.js";

/** A part of the bars that holds items. */
export type Region = "leading" | "principal" | "trailing" | "bottom" | "status" | "keyboard";

const REGIONS = {
  automatic: "trailing",
  primaryAction: "trailing",
  secondaryAction: "trailing",
  confirmationAction: "trailing",
  destructiveAction: "trailing",
  topBarTrailing: "trailing",
  navigationBarTrailing: "trailing",
  cancellationAction: "leading",
  navigation: "leading",
  topBarLeading: "leading",
  navigationBarLeading: "leading",
  principal: "principal",
  title: "principal",
  bottomBar: "bottom",
  status: "status",
  keyboard: "keyboard",
} as const;

/** Where in the bars an item goes, by position or by what it is for. */
export type ToolbarItemPlacement = keyof typeof REGIONS;

/** What `.toolbar` takes. Items are views, so a reusable set of them is a function or a `view(…)`. */
export type ToolbarContent = Content;

/** Labelled arguments of `ToolbarItem` and `ToolbarItemGroup`. */
export interface ToolbarItemOptions {
  readonly placement?: ToolbarItemPlacement;
  /** Ties the item's identity to a name. */
  readonly id?: string;
}

const emphasized = (environment: Environment): Environment => environment.with(weightKey, "semibold");

class ToolbarItemNode extends ViewNode<ToolbarItemOptions & { placement: ToolbarItemPlacement }> {
  override accepts(next: View): boolean {
    const { placement, id } = next.props as ToolbarItemOptions;
    return placement === this.props.placement && id === this.props.id;
  }

  override update(): void {
    const { environment } = this;
    const isBold = this.props.placement === "confirmationAction";
    this.setChildren(this.view.content, isBold ? environment.derive(emphasized) : environment);
  }
}

/**
 * Views for one place in the bars.
 *
 * ```ts
 * list.toolbar(ToolbarItem({ placement: "topBarLeading" }, Button("Edit", edit)));
 * ```
 */
export function ToolbarItem(
  options: ToolbarItemOptions & ContentOption<LaterContent>,
  ...content: LaterContent[]
): View;
export function ToolbarItem(...content: LaterContent[]): View;
export function ToolbarItem(...args: unknown[]): View {
  const [{ placement = "automatic", id }, content] = splitContent<ToolbarItemOptions, LaterContent>(args);
  caseOf(REGIONS, placement, "toolbar placement");
  return new View(ToolbarItemNode, { placement, id }, builtLater(content));
}

/** Several items for the same place. In the bottom bar, `Spacer`s spread them. */
export const ToolbarItemGroup: typeof ToolbarItem = ToolbarItem;

/** A gap between items: a small one, or one that takes the bottom bar's spare room. */
export function ToolbarSpacer(options?: ToolbarItemOptions): View;
export function ToolbarSpacer(sizing: "fixed" | "flexible", options?: ToolbarItemOptions): View;
export function ToolbarSpacer(first?: "fixed" | "flexible" | ToolbarItemOptions, second?: ToolbarItemOptions): View {
  const [sizing, options] = typeof first === "string" ? [first, second] : (["flexible", first] as const);
  const gap = Spacer({ minLength: 0 });
  const isFixed = caseOf({ fixed: true, flexible: false }, sizing, "spacer sizing");
  return ToolbarItem(options ?? {}, isFixed ? gap.frame({ width: 0 }) : gap);
}

/** The node of `.toolbar(…)`. Its props are the items. */
export class ToolbarNode extends ChromeNode<Content> {}

/** Builds the items of all of a screen's toolbars. They are no members of the screen: each bar takes its own. */
export class ToolbarShelf extends ViewNode {
  /** The toolbar that each slot builds. A toolbar keeps its slot, and so its items' state, while others come and go. */
  private readonly slots: (ToolbarNode | undefined)[] = [];
  private toolbars: readonly ToolbarNode[] = [];

  override update(): void {}

  /** Builds these toolbars, and no others. */
  show(toolbars: readonly ToolbarNode[], scheme: ColorScheme | undefined): void {
    const { slots } = this;
    this.toolbars = toolbars;
    slots.forEach((toolbar, slot) => {
      if (toolbar && !toolbars.includes(toolbar)) this.setChild(slot, (slots[slot] = undefined));
    });
    for (const toolbar of toolbars) {
      let slot = slots.indexOf(toolbar);
      if (slot < 0) slot = slots.indexOf(undefined);
      if (slot < 0) slot = slots.length;
      slots[slot] = toolbar;
      this.setChild(slot, toolbar.props, inScheme(toolbar.environment.derive(barEnvironment), scheme));
    }
  }

  /** The items in one region, in order. */
  itemsIn(region: Region): Box[] {
    const members: Box[] = [];
    for (const toolbar of this.toolbars) this.childNodes[this.slots.indexOf(toolbar)]?.collectMembers(members);
    const placementOf = (box: Box): ToolbarItemPlacement =>
      innermost(box).closest(ToolbarItemNode, this)?.props.placement ?? "automatic";
    const items = members.filter((box) => REGIONS[placementOf(box)] === region);
    const isLast = (box: Box): number => Number(/^(primary|confirmation)Action$/.test(placementOf(box)));
    return items.sort((a, b) => isLast(a) - isLast(b));
  }

  override collectMembers(): void {}

  override hasMembers(): boolean {
    return false;
  }

  override membersChanged(): void {
    for (const sibling of this.parent?.childNodes ?? [])
      if (sibling && "shelfChanged" in sibling) (sibling as ShelfReader).shelfChanged();
  }
}

/** A sibling of the shelf that shows some of its items. */
export interface ShelfReader extends ViewNode {
  shelfChanged(): void;
}
