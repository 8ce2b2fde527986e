import { Box, describeValue, equalValues, LayerBox, pageOf, readElements, View } from "martlet/core";
import type { Binding, Placer, Proposed, Size, ViewNode } from "martlet/core";
import type { LeadingControl } from "../bars/leading-control.js";
import { navigatorChanged } from "../browser/history.js";
import { formatRoute, parseRoute, type NavigationRoute } from "../browser/route.js";
import { placeOver } from "../cover.js";
import { withDismiss } from "../dismiss.js";
import { EntryContentNode } from "./destinations.js";
import { entriesFor, Entry, valuesOf } from "./entry.js";
import { isNavigationPath, NavigationPath } from "./navigation-path.js";
import { NavigatorBox } from "./navigator-box.js";
import { NestedBarsNode, screenAround, ScreenBox, SearchSource, type ScreenHolder } from "./screen.js";
import { AWAY, canAnimate, COVERED, SHOWING } from "./sliding-box.js";

/** What a stack needs to know of the split view's column that it fills. */
export interface StackColumn {
  leadingControl(): LeadingControl | undefined;
  /** The screen whose back button the column shows, if the split view was pushed. */
  outerScreen(): ScreenBox | undefined;
  /** The top screen of the column before. */
  screenBefore(): ScreenBox | undefined;
  /** Whether links push within it. In the other columns they open the next. */
  readonly isLast: boolean;
  /** Shows the next column, with a link's screen in place of its own content if there is an entry. */
  openNext(entry: Entry | undefined, selection?: unknown): void;
  /** Takes back what {@link openNext} showed. */
  closeNext(entry: Entry): void;
  /** The address at which a value is selected in it. */
  addressOf(selection: unknown): string | undefined;
  /** Whether the stacks in it may own the browser's history. */
  isFrontmost(): boolean;
  takesSearch(isInSidebar: boolean): boolean;
  changed(): void;
}

/** What a stack is configured with. Its root is the description's content. */
export interface StackProps {
  readonly path?: Binding<unknown>;
  readonly route?: NavigationRoute<unknown[]>;
  readonly history: boolean;
  readonly column?: StackColumn;
  /** A column's stack starts afresh when this changes. */
  readonly identity?: object;
}

/** The screens of a `NavigationStack`. Slot 0 holds the root, and each later slot the screen of an entry. */
export class StackBox extends NavigatorBox<StackProps> implements ScreenHolder {
  /** What is pushed, bottom first. */
  steps: readonly Entry[] = [];
  /** The entries that have screens. It trails `steps` until the next update. */
  private shown: readonly Entry[] = [];
  /** Screens that have been popped and disposed. Their elements stay until they have slid away. */
  private leaving: { screen: ScreenBox; isUnder: boolean }[] = [];
  private readonly backs = new WeakMap<Entry, LeadingControl>();
  private isJustChanged = false;

  override get name(): string | undefined {
    return this.props.column ? undefined : "NavigationStack";
  }

  get screens(): readonly ScreenBox[] {
    return this.childNodes as ScreenBox[];
  }

  get title(): string | undefined {
    return this.screens.findLast((screen) => screen.title)?.title;
  }

  get wantsHistory(): boolean {
    const outer = screenAround(this)?.holder as StackBox | undefined;
    return this.props.history && (this.props.column?.isFrontmost() ?? outer?.wantsHistory ?? true);
  }

  override accepts(next: View): boolean {
    return (next.props as StackProps).identity === this.props.identity;
  }

  /** Pushes an entry, in place of anything above the screen that asks. */
  push(entry: Entry, from: ScreenBox): void {
    const { column } = this.props;
    if (column && !column.isLast) column.openNext(entry);
    else this.setSteps([...this.steps.slice(0, from.props), entry]);
  }

  /** Pops an entry, and everything above it. */
  remove(entry: Entry): void {
    const at = this.steps.indexOf(entry);
    if (at >= 0) this.setSteps(this.steps.slice(0, at));
    else this.props.column?.closeNext(entry);
  }

  /** Goes back to the root. */
  popToRoot(): void {
    this.setSteps([]);
  }

  /** Shows the root at once, here and in the stacks on it, except where the app has just set a path. */
  startOver(): void {
    for (const { heirs } of this.screens[0].chrome.all(NestedBarsNode)) {
      for (const screen of heirs) (screen.holder as StackBox).startOver();
    }
    if (this.isJustChanged || this.steps !== this.shown || this.steps.length === 0) return;
    this.skipsAnimation = true;
    this.popToRoot();
  }

  /** The address that pushing a value from a screen would lead to. */
  addressAfter(screen: ScreenBox, value: unknown): string | undefined {
    const { route, column } = this.props;
    if (column) return column.addressOf(value);
    return route && formatRoute(this, route, [...valuesOf(this.steps.slice(0, screen.props)), value]);
  }

  addressOf(steps: readonly object[]): string | undefined {
    const { route } = this.props;
    return route && formatRoute(this, route, valuesOf(steps as Entry[]));
  }

  open(url: URL, isFirst: boolean, animates: boolean): void {
    const { route } = this.props;
    const values = route && parseRoute(route, url);
    if (!route || (!values && isFirst)) return;
    this.skipsAnimation = !animates;
    this.setSteps(entriesFor(Array.isArray(values) ? values : [], this.steps));
  }

  restore(steps: readonly object[], animates: boolean): void {
    const entries = steps as readonly Entry[];
    const refused = entries.findIndex((entry) => !this.steps.includes(entry) && entry.source?.restore?.() === false);
    this.skipsAnimation = !animates;
    this.setSteps(refused < 0 ? entries : entries.slice(0, refused));
  }

  /** The path has the last word: the next update reads it again, whatever the binding made of this write. */
  private setSteps(steps: readonly Entry[]): void {
    const { path } = this.props;
    const values = valuesOf(steps);
    const isSamePath = equalValues(values, valuesOf(this.steps));
    this.steps = steps;
    this.refreshLater();
    if (!path || isSamePath) return;
    this.run(() => (path.wrappedValue = isNavigationPath(path.wrappedValue) ? NavigationPath(values) : values));
  }

  private readPath(path: Binding<unknown>): readonly unknown[] {
    const value = path.wrappedValue;
    const elements = isNavigationPath(value) ? value.elements : value;
    if (Array.isArray(elements)) return readElements(elements).slice();
    this.report("bad-path", `The path is ${describeValue(value)}. Bind it to an array or a NavigationPath.`);
    return [];
  }

  protected override build(): void {
    this.setChild(0, new View(ScreenBox, 0, this.view.content));
    this.buildSteps();
    this.shown.forEach((entry, at) => this.buildScreen(entry, at + 1));
    this.screens[0].refreshLater();
    this.passBackButtonTo(this.screens[0]);
  }

  override refresh(): void {
    this.buildSteps();
  }

  private buildScreen(entry: Entry, slot: number): ScreenBox {
    let back = this.backs.get(entry);
    if (!back) this.backs.set(entry, (back = { kind: "back", action: () => this.remove(entry) }));
    const environment = withDismiss(this.environment, back.action);
    const known = this.screens[slot];
    const view = known?.view ?? new View(ScreenBox, slot, new View(EntryContentNode, entry));
    return this.setChild(slot, view, environment) as ScreenBox;
  }

  private buildSteps(): void {
    const { path } = this.props;
    if (path)
      this.steps = entriesFor(
        this.watcher.run(() => this.readPath(path)),
        this.steps,
      );
    const { steps, shown } = this;
    const animates = canAnimate(this) && !this.skipsAnimation;
    this.skipsAnimation = false;
    let kept = 0;
    while (kept < shown.length && shown[kept] === steps[kept]) kept++;
    this.shown = steps;
    if (kept === shown.length && kept === steps.length) return;
    this.isJustChanged = true;
    pageOf(this)?.afterCommit(() => (this.isJustChanged = false));

    const oldTop = this.screens[shown.length];
    const isPush = steps.length > kept;
    for (const screen of this.childNodes.splice(kept + 1).reverse()) screen?.dispose();
    for (const { source } of shown.slice(kept)) {
      if (source?.popped) this.host.addEffect("change", () => this.run(() => source.popped?.()));
    }
    for (let at = kept; at < steps.length; at++) this.buildScreen(steps[at], at + 1);
    const top = this.screens[steps.length];
    if (isPush) top.startAt(AWAY);
    for (const screen of this.screens) if (screen !== top) screen.slideTo(COVERED, animates && screen === oldTop);
    top.slideTo(SHOWING, animates);
    if (oldTop.isDisposed) this.seeOff(oldTop, isPush, animates);
    if (this.surface) top.takeFocus();
    this.membersChanged();
    this.screenChanged();
  }

  private seeOff(screen: ScreenBox, isUnder: boolean, animates: boolean): void {
    this.leaving.push({ screen, isUnder });
    screen.slideTo(isUnder ? COVERED : AWAY, animates, () => {
      this.leaving = this.leaving.filter((one) => one.screen !== screen);
      this.drawnChildrenChanged();
    });
  }

  override drawnChildren(): readonly Box[] {
    const leaving = (isUnder: boolean): Box[] =>
      this.leaving.filter((one) => one.isUnder === isUnder).map((one) => one.screen);
    return [...this.children.slice(0, -1), ...leaving(true), ...this.children.slice(-1), ...leaving(false).reverse()];
  }

  screenBefore(screen: ScreenBox): ScreenBox | undefined {
    return this.screens[screen.props - 1] ?? this.props.column?.screenBefore() ?? screenAround(this);
  }

  leadingControlOf(screen: ScreenBox): LeadingControl | undefined {
    if (screen.props > 0) return this.backs.get(this.shown[screen.props - 1]);
    const { column } = this.props;
    return column ? (column.outerScreen()?.leading ?? column.leadingControl()) : screenAround(this)?.leading;
  }

  searchFor(screen: ScreenBox): SearchSource | undefined {
    const search = this.closest(SearchSource);
    if (!search) return undefined;
    for (let node: ViewNode = screen; node !== search; node = node.parent!) {
      if (node instanceof LayerBox || (node instanceof ScreenBox && node.props > 0)) return undefined;
      if (node instanceof StackBox && node.props.column?.takesSearch(search.isInSidebar) === false) return undefined;
    }
    for (const known of search.screens) if (known.isDisposed) search.screens.delete(known);
    search.screens.add(screen);
    return search;
  }

  screenChanged(): void {
    navigatorChanged(this);
    this.props.column?.changed();
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    return this.children[0].sizeThatFits(width, height);
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    for (const screen of this.children) placeOver(screen, size, place);
  }

  protected override get slidingParts(): readonly ScreenBox[] {
    return [...this.screens, ...this.leaving.map((one) => one.screen)];
  }
}

/** A screen and its stack. */
export interface Place {
  readonly screen: ScreenBox;
  readonly stack: StackBox;
}

/** Where a node is. */
export function placeOf(node: ViewNode): Place | undefined {
  const screen = screenAround(node);
  return screen && { screen, stack: screen.holder as StackBox };
}
