import {
  Box,
  equalValues,
  Group,
  isRightToLeft,
  membersOf,
  safeAreaOf,
  sameInput,
  View,
  Watcher,
  wrap,
  ZERO_INSETS,
} from "martlet/core";
import type { Binding, EnvironmentKey, Page, Placer, Proposed, Size, Surface, ViewNode } from "martlet/core";
import { badgeTrait } from "../../controls/shared/badge.js";
import { tagOf } from "../../controls/shared/tag.js";
import { reachesBelow, type Scrolling } from "../bars/bar-box.js";
import { settingsOf } from "../bars/settings.js";
import { barEnvironment, inScheme } from "../bars/bar-environment.js";
import { Chrome } from "../chrome.js";
import { placeOver } from "../cover.js";
import { STACK_STYLE } from "../stack/navigator-box.js";
import { canAnimate } from "../stack/sliding-box.js";
import { StackBox } from "../stack/stack-box.js";
import { Pager, type Paged } from "./pager.js";
import { TabBarBox, type TabBarProps } from "./tab-bar.js";
import { TabPageBox } from "./tab-page.js";
import { tabItemTrait } from "./tab.js";

/** When a paged tab view has dots. `"automatic"` leaves them out for a single page. */
export type IndexDisplayMode = "automatic" | "always" | "never";

/** Set where tab views are paged. */
export const pagingKey: EnvironmentKey<IndexDisplayMode | undefined> = { defaultValue: undefined };
/** Whether the dots have a capsule behind them. */
export const backsDotsKey: EnvironmentKey<boolean> = { defaultValue: false };

const [PAGES, BAR] = [0, 1];

/** The pages of a `TabView` and its bar. Its props are the selection, if the app holds it. */
export class TabsBox extends Box<Binding<unknown> | undefined> implements Paged {
  readonly chrome: Chrome = new Chrome("tabs", this);
  selected = 0;
  private pages: TabPageBox[] = [];
  /** The page that shows. With no binding it is the selection. */
  private current: TabPageBox | undefined = undefined;
  private unsafe = ZERO_INSETS;
  private port: Scrolling | undefined = undefined;
  private readonly pager = new Pager(this);
  private readonly watcher = new Watcher(this);
  private readonly choose = (index: number): void => this.select(index);

  override get name(): string {
    return "TabView";
  }

  get isPaged(): boolean {
    return this.environment.get(pagingKey) !== undefined;
  }

  get pageCount(): number {
    return this.pages.length;
  }

  private get bar(): TabBarBox {
    return this.childNodes[BAR] as TabBarBox;
  }

  private valueAt(index: number): unknown {
    return (tagOf(this.pages[index], this) ?? { value: index }).value;
  }

  /** Selects a page. Choosing the one that shows goes back to its root, as on iOS. */
  select(index: number): void {
    const selection = this.props;
    if (index === this.selected && !this.isPaged) firstStackIn(this.pages[index].child)?.popToRoot();
    if (selection) this.run(() => (selection.wrappedValue = this.valueAt(index)));
    else this.current = this.pages[index];
    this.refreshLater();
  }

  protected override build(): void {
    this.host.geometryWatchers.add(this);
    // A tab view inside a page starts from the usual style again.
    const environment = this.isPaged ? this.environment.with(pagingKey, undefined) : this.environment;
    this.setChild(PAGES, wrap(Group(this.view.content), TabPageBox, undefined), environment);
    this.refresh();
  }

  override membersChanged(): void {
    super.membersChanged();
    this.refreshLater();
  }

  override refresh(): void {
    const pages = membersOf(this.childNodes[PAGES]) as TabPageBox[];
    for (const page of pages) page.layoutParent = this;
    this.pages = pages;
    const selection = this.props;
    const value = this.watcher.run(() => selection?.wrappedValue);
    const found = pages.findIndex((page, at) =>
      selection ? equalValues(this.valueAt(at), value) : page === this.current,
    );
    const selected = (this.selected = Math.max(0, found));
    this.current = pages[selected];
    pages.forEach((page, at) => {
      page.setSelected(at === selected, this);
      if (page.isOpen || Math.abs(at - selected) > Number(this.isPaged)) return;
      page.open();
      page.setSelected(at === selected, this);
      super.membersChanged();
    });
    this.buildBar();
    this.pager.settle(this.isPaged && canAnimate(this));
  }

  private buildBar(): void {
    const { pages, selected, environment } = this;
    const paging = environment.get(pagingKey);
    const isHidden = paging === "never" || (paging === "automatic" && pages.length < 2);
    const settings = paging
      ? { visibility: isHidden ? ("hidden" as const) : undefined }
      : settingsOf(this.chrome, "tabBar");
    const props: TabBarProps = {
      settings,
      items: pages.map((page) => ({ id: page.id, label: page.trait(tabItemTrait), badge: page.trait(badgeTrait) })),
      selected,
      dots: paging && (environment.get(backsDotsKey) ? "backed" : "bare"),
      select: this.choose,
    };
    const inBar = inScheme(
      environment.derive(barEnvironment),
      "colorScheme" in settings ? settings.colorScheme : undefined,
    );
    if (this.bar?.environment !== inBar || !sameInput(this.bar.props, props))
      this.setChild(BAR, new View(TabBarBox, props), inBar);
  }

  showPosition(position: number): void {
    const direction = isRightToLeft(this.environment) ? -1 : 1;
    this.pages.forEach((page, at) => page.setDistance((at - position) * direction));
  }

  protected override collectChildren(children: Box[]): void {
    children.push(...this.pages.filter((page) => page.isOpen && !page.isDisposed), this.bar);
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    if (width !== undefined && height !== undefined) return { width, height };
    const page = this.children.find((child) => child === this.current)?.sizeThatFits(width, height);
    const bar = this.isPaged ? 0 : this.bar.sizeThatFits(width, undefined).height;
    return { width: width ?? page?.width ?? 0, height: height ?? (page?.height ?? 0) + bar };
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    const { bar } = this;
    const unsafe = (this.unsafe = bar.unsafe = safeAreaOf(this));
    const barHeight = bar.sizeThatFits(size.width, undefined).height;
    const insets = this.isPaged ? unsafe : { ...unsafe, bottom: unsafe.bottom + barHeight };
    for (const page of this.children) {
      if (!(page instanceof TabPageBox)) continue;
      page.setInsets(insets);
      placeOver(page, size, place);
    }
    const height = barHeight && barHeight + unsafe.bottom;
    place(bar, 0, size.height - height, { width: size.width, height }, size.width - unsafe.leading, undefined);
  }

  /** Called by the scroll views inside. The bar's backdrop shows while one of them runs under it. */
  followScroll(port: Scrolling): void {
    if (!port.props.vertical || port.covered.bottom === 0 || (this.port?.isActive && this.port !== port)) return;
    this.bar.setOverContent(reachesBelow((this.port = port)));
  }

  override geometryChanged(): void {
    if (!sameInput(safeAreaOf(this), this.unsafe)) this.rearrange();
    if (this.port?.isActive === false) this.port = undefined;
    this.bar.setOverContent(reachesBelow(this.port));
  }

  override definesGuide(): boolean {
    return false;
  }

  override createElement(page: Page): HTMLElement {
    return page.createElement("ml-stack", STACK_STYLE);
  }

  override draw(surface: Surface): void {
    if (this.isPaged) this.pager.attach(surface.element);
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
    this.pager.dispose();
  }
}

function firstStackIn(node: ViewNode | undefined): StackBox | undefined {
  if (node instanceof StackBox || !node) return node;
  for (const child of node.childNodes) {
    const stack = firstStackIn(child);
    if (stack) return stack;
  }
  return undefined;
}
