import {
  asColumn,
  frameOf,
  isTextEntry,
  safeAreaOf,
  sameInput,
  shrink,
  Source,
  systemKeys,
  View,
  ZERO_INSETS,
} from "martlet/core";
import type {
  Box,
  Environment,
  Page,
  Placer,
  Proposed,
  ProposedViewSize,
  SafeRegion,
  Size,
  ViewNode,
} from "martlet/core";
import { plainString } from "../../text/text.js";
import { reachesBelow, type Scrolling } from "../bars/bar-box.js";
import { BottomBarBox } from "../bars/bottom-bar.js";
import type { LeadingControl } from "../bars/leading-control.js";
import type { Accessory, Drawer } from "../bars/drawer.js";
import { NavigationBarBox } from "../bars/navigation-bar.js";
import { settingsOf, type BarSettings } from "../bars/settings.js";
import { barEnvironment, inScheme } from "../bars/bar-environment.js";
import { ToolbarNode, ToolbarShelf } from "../bars/toolbar-content.js";
import { Chrome, ChromeNode } from "../chrome.js";
import { placeInside } from "../cover.js";
import { SlidingBox } from "./sliding-box.js";

/** What a screen asks of the stack that it is in, which is its parent. */
export interface ScreenHolder extends ViewNode {
  readonly screens: readonly ScreenBox[];
  /** The screen that this one was reached from: in this stack, or in the column or the stack before it. */
  screenBefore(screen: ScreenBox): ScreenBox | undefined;
  leadingControlOf(screen: ScreenBox): LeadingControl | undefined;
  /** A search field that was asked for around the stack, and is this screen's to show. */
  searchFor(screen: ScreenBox): SearchSource | undefined;
  /** Called when a screen's title or destinations may have changed. */
  screenChanged(): void;
}

/** The base of the node of `.searchable`. */
export abstract class SearchSource<Props = unknown> extends ChromeNode<Props> {
  /** The screens inside it that show it. */
  readonly screens: Set<ScreenBox> = new Set();
  /** Whether a split view inside it is to show it in the first column. */
  abstract get isInSidebar(): boolean;
  /** The field, for the bar. */
  abstract get field(): Drawer;
  /** What lies over the content while suggestions show. */
  abstract get overlay(): Accessory;
}

/** Stands around a container that has bars of its own, which then show the screen's back button in its place. */
export class NestedBarsNode extends ChromeNode {
  /** The screens that show it. */
  readonly heirs: Set<ScreenBox> = new Set();
}

/** The node of `.containerBackground`. Its props are one box, for behind the screen. */
export class BackdropNode extends ChromeNode<View> {}

const [CONTENT, SHELF, TOP, BOTTOM, OVERLAY, BACKDROP] = [0, 1, 2, 3, 4, 5];

/** The screen that a node is in. */
export function screenAround(node: ViewNode): ScreenBox | undefined {
  return Chrome.around(node, "screen")?.owner as ScreenBox | undefined;
}

/** One screen of a stack: its content between its bars. Its props are its place in the stack, from 0. */
export class ScreenBox extends SlidingBox<number> {
  readonly chrome: Chrome = new Chrome("screen", this);
  /** Changes when the destinations that it declares may have. */
  readonly destinations: Source = new Source("navigationDestination");
  settings: BarSettings = {};
  /** Whether a title is large here, which the next screen follows unless it says otherwise. */
  prefersLargeTitle = true;
  /** The button that leads out of it. */
  leading: LeadingControl | undefined = undefined;
  private unsafe = ZERO_INSETS;
  private insets = ZERO_INSETS;
  private port: (Scrolling & Box) | undefined = undefined;

  get holder(): ScreenHolder {
    return this.parent as ScreenHolder;
  }

  /** Its title as a string, if it has one. */
  get title(): string | undefined {
    const { title } = this.settings;
    return (title !== undefined && plainString(title, this.environment)) || undefined;
  }

  private get topBar(): NavigationBarBox {
    return this.childNodes[TOP] as NavigationBarBox;
  }

  private get bottomBar(): BottomBarBox {
    return this.childNodes[BOTTOM] as BottomBarBox;
  }

  protected override build(): void {
    this.host.geometryWatchers.add(this);
    this.setChild(CONTENT, asColumn(this.view.content));
    if (!this.childNodes[SHELF]) this.setChild(SHELF, new View(ToolbarShelf));
    this.refreshLater();
    if (!this.topBar) this.refresh();
  }

  protected override environmentChanged(_previous: Environment): void {
    this.rearrange();
    this.redraw();
  }

  /** Builds the bars from what the content has asked for. */
  override refresh(): void {
    const { chrome, holder } = this;
    const settings = (this.settings = settingsOf(chrome, "navigationBar"));
    const shelf = this.childNodes[SHELF] as ToolbarShelf;
    shelf.show(chrome.all(ToolbarNode), settings.colorScheme);

    const before = [this.prefersLargeTitle, this.leading];
    const mode = settings.titleMode;
    this.prefersLargeTitle = mode ? mode === "large" : (holder.screens[this.props - 1]?.prefersLargeTitle ?? true);
    this.leading = holder.leadingControlOf(this);
    const nested = chrome.all(NestedBarsNode);
    if (!sameInput(before, [this.prefersLargeTitle, this.leading])) {
      for (const screen of [holder.screens[this.props + 1], ...nested.flatMap(({ heirs }) => [...heirs])])
        screen?.refreshLater();
    }

    const search = nested.length > 0 ? undefined : (chrome.all(SearchSource)[0] ?? holder.searchFor(this));
    const environment = this.environment.derive(barEnvironment);
    const top = {
      settings,
      shelf,
      leading: nested.length > 0 ? undefined : this.leading,
      prefersLargeTitle: this.prefersLargeTitle && environment.get(systemKeys.verticalSizeClass) === "regular",
      drawer: search?.field,
    };
    this.setChild(TOP, new View(NavigationBarBox, top), inScheme(environment, settings.colorScheme));
    const bottom = { settings: settingsOf(chrome, "bottomBar"), shelf };
    this.setChild(BOTTOM, new View(BottomBarBox, bottom), inScheme(environment, bottom.settings.colorScheme));
    const overlay = search?.overlay;
    this.setChild(OVERLAY, overlay && asColumn(overlay.view), overlay?.environment);
    const backdrop = chrome.all(BackdropNode).sort((a, b) => b.depth - a.depth)[0] as BackdropNode | undefined;
    this.setChild(BACKDROP, backdrop?.props, backdrop?.environment);
    holder.screenChanged();
  }

  protected override collectChildren(children: Box[]): void {
    for (const slot of [BACKDROP, TOP, OVERLAY, CONTENT, BOTTOM]) this.childNodes[slot]?.collectMembers(children);
  }

  private barHeights(width: Proposed): [top: number, bottom: number] {
    const bars = this.children.filter((child) => child === this.topBar || child === this.bottomBar);
    return bars.map((bar) => bar.sizeThatFits(width, undefined).height) as [number, number];
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    if (width !== undefined && height !== undefined) return { width, height };
    const [top, bottom] = this.barHeights(width);
    const content = (this.childNodes[CONTENT] as Box).sizeThatFits(width, shrink(height, top + bottom));
    return { width: width ?? content.width, height: height ?? content.height + top + bottom };
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    const { topBar, bottomBar } = this;
    const { width } = size;
    const unsafe = (this.unsafe = topBar.unsafe = bottomBar.unsafe = safeAreaOf(this));
    const [top, bottom] = this.barHeights(width);
    const insets = (this.insets = { ...unsafe, top: unsafe.top + top, bottom: unsafe.bottom + bottom });
    const topHeight = top && insets.top - topBar.collapsed;
    const bottomHeight = bottom && insets.bottom;
    place(topBar, 0, 0, { width, height: topHeight }, width - unsafe.leading, undefined);
    place(bottomBar, 0, size.height - bottomHeight, { width, height: bottomHeight }, width - unsafe.leading, undefined);
    placeInside(this.childNodes[CONTENT] as Box, size, insets, place);
    const backdrop = this.childNodes[BACKDROP] as Box | undefined;
    if (backdrop) placeInside(backdrop, size, ZERO_INSETS, place);
    const overlay = this.childNodes[OVERLAY] as Box | undefined;
    if (overlay) placeInside(overlay, size, { ...insets, top: topHeight }, place);
  }

  override safeRegion(child: Box): SafeRegion {
    const isFullSize = child === this.topBar || child === this.bottomBar || child === this.childNodes[BACKDROP];
    const insets = isFullSize ? ZERO_INSETS : this.insets;
    return { padding: insets, insets };
  }

  override containerSize(): ProposedViewSize {
    if (!this.isPlaced) return {};
    const { top, leading, bottom, trailing } = this.insets;
    return { width: shrink(this.size.width, leading + trailing), height: shrink(this.size.height, top + bottom) };
  }

  override createElement(page: Page): HTMLElement {
    const element = super.createElement(page);
    const focusMoved = (to: EventTarget | null): void => {
      if (this.isDisposed || this.bottomBar.surface?.element.contains(to as Node)) return;
      this.bottomBar.setEditing(element.contains(to as Node) && isTextEntry(to));
    };
    element.addEventListener("focusin", (event) => focusMoved(event.target));
    element.addEventListener("focusout", (event) => focusMoved(event.relatedTarget));
    return element;
  }

  /** Called by the scroll views inside. The bars follow the first that runs under one of them. */
  followScroll(port: Scrolling & Box): void {
    if (!port.props.vertical || screenAround(port) !== this) return;
    if (port.covered.bottom === 0 && !this.runsUnderTopBar(port)) return;
    if (this.port?.isActive && this.port !== port) return;
    this.port = port;
    this.follow();
  }

  override geometryChanged(): void {
    if (!sameInput(safeAreaOf(this), this.unsafe)) this.rearrange();
    if (this.port?.isActive === false) this.port = undefined;
    this.follow();
  }

  /** One that ignores the safe area keeps no room for the bar, but starts at the top of the screen. */
  private runsUnderTopBar(port: Scrolling & Box): boolean {
    return port.covered.top > 0 || (port.scrolledDown > 0 && Math.abs(frameOf(port, this).y) < 1);
  }

  private follow(): void {
    const { port, topBar } = this;
    if (topBar.follow(port && this.runsUnderTopBar(port) ? port.scrolledDown : 0)) this.rearrange();
    if (port && port.retracted !== topBar.collapsed) port.retracted = topBar.collapsed;
    this.bottomBar.setOverContent(reachesBelow(port));
  }
}
