import { AnimatedNumber, Cell, equalValues, systemKeys, View } from "martlet/core";
import type { Binding, Content, EnvironmentKey, Placer, Proposed, Size } from "martlet/core";
import type { LeadingControl } from "../bars/leading-control.js";
import { navigatorChanged } from "../browser/history.js";
import { formatRoute, parseRoute, type NavigationRoute } from "../browser/route.js";
import { placeOver } from "../cover.js";
import { withDismiss } from "../dismiss.js";
import { EntryContentNode } from "../stack/destinations.js";
import type { Entry } from "../stack/entry.js";
import { NavigatorBox } from "../stack/navigator-box.js";
import { screenAround } from "../stack/screen.js";
import { AWAY, canAnimate, COVERED, SHOWING, slideAnimation } from "../stack/sliding-box.js";
import { StackBox, type StackColumn } from "../stack/stack-box.js";
import { ColumnBox } from "./column-box.js";
import { columnFrames } from "./column-widths.js";
import { openingOf, type Opening } from "./opening.js";
import { isSidebarKey } from "./sidebar.js";

/** Which columns of a wide split view show. `"doubleColumn"` is the last two. */
export type NavigationSplitViewVisibility = "automatic" | "all" | "doubleColumn" | "detailOnly";

/** A column of a split view. */
export type NavigationSplitViewColumn = "sidebar" | "content" | "detail";

/** What a split view is configured with. Its columns are the description's content. */
export interface SplitProps {
  readonly columnVisibility?: Binding<NavigationSplitViewVisibility>;
  readonly preferredCompactColumn?: Binding<NavigationSplitViewColumn>;
  readonly route?: NavigationRoute<unknown>;
  readonly history: boolean;
}

/** Whether the sidebar pushes the detail aside, and starts out hidden. */
export const prominentDetailKey: EnvironmentKey<boolean> = { defaultValue: false };

/** Narrower than this, it collapses even in a wide window. */
const LEAST_WIDTH = 500;
/** Narrower than this, three columns start with the sidebar hidden. */
const ROOM_FOR_THREE = 1000;

/** The columns of a `NavigationSplitView`: side by side, or over each other as a stack's screens are. */
export class SplitBox extends NavigatorBox<SplitProps> {
  /** The column that shows while it is collapsed. */
  private front = 0;
  private isCollapsed = false;
  /** How many leading columns are hidden while it is not. */
  private hidden = 0;
  private readonly slid = new AnimatedNumber(0, () => this.rearrange());
  private readonly ownVisibility = new Cell<NavigationSplitViewVisibility>("columnVisibility", "automatic");
  /** By the column that they opened. The first column has none. */
  private readonly openings: (Opening | undefined)[] = [];
  private readonly links: StackColumn[] = [];
  private readonly backs: LeadingControl[] = [];
  private readonly toggle = (): void => this.toggleSidebar();
  private preferred: NavigationSplitViewColumn | undefined = undefined;
  private widthClass = Infinity;
  private controls = "";
  /** Whether the button was used, whose twin in another column should then have the focus. */
  private isToggled = false;

  override get name(): string {
    return "NavigationSplitView";
  }

  private get columns(): ColumnBox[] {
    return this.childNodes as ColumnBox[];
  }

  private get count(): number {
    return (this.view.content as Content[]).length;
  }

  override accepts(next: View): boolean {
    return (next.content as Content[]).length === this.count;
  }

  get steps(): readonly Opening[] {
    const routed = this.props.route && this.openings[1]?.selection !== undefined ? 1 : 0;
    return this.openings.slice(1, 1 + (this.isCollapsed ? this.front : routed)) as Opening[];
  }

  get wantsHistory(): boolean {
    return this.props.history && ((screenAround(this)?.holder as StackBox | undefined)?.wantsHistory ?? true);
  }

  get title(): string | undefined {
    const columns = this.isCollapsed ? this.columns.slice(0, this.front + 1) : this.columns;
    return columns.map((column) => column.stack.title).findLast(Boolean);
  }

  addressOf(steps: readonly object[]): string | undefined {
    const { route } = this.props;
    return route && formatRoute(this, route, (steps[0] as Opening | undefined)?.selection);
  }

  open(url: URL, isFirst: boolean, animates: boolean): void {
    const { route } = this.props;
    const selection = route && parseRoute(route, url);
    if (!route || (selection === undefined && isFirst)) return;
    this.skipsAnimation = !animates;
    this.columns[0].selection?.select(selection);
  }

  restore(steps: readonly object[], animates: boolean): void {
    const now = this.steps;
    if (steps.length === now.length && steps.every((step, at) => step === now[at])) return;
    this.skipsAnimation = !animates;
    this.closeAfter(steps.length);
    (steps as Opening[]).forEach((opening, before) => {
      if (opening === now[before] || opening.entry?.source?.restore?.() === false) return;
      this.columns[before].selection?.select(opening.selection);
      this.setOpening(before + 1, opening);
    });
  }

  /** Goes back to a column, and takes back what was chosen in it and after it. */
  private closeAfter(column: number): void {
    for (let at = this.count - 1; at > column; at--) {
      this.setOpening(at, undefined);
      const { selection } = this.columns[at - 1];
      if (selection?.value !== undefined) selection.select(undefined);
    }
  }

  private setOpening(column: number, opening: Opening | undefined): void {
    const old = this.openings[column];
    this.openings[column] = opening;
    this.front = opening ? column : Math.min(this.front, column - 1);
    this.refreshLater();
    if (old === opening) return;
    const source = old?.entry !== opening?.entry ? old?.entry?.source : undefined;
    const isReplaced = old !== undefined;
    this.host.addEffect("change", () => {
      this.run(() => source?.popped?.());
      if (isReplaced && !this.isDisposed) this.columns[column].stack.startOver();
    });
  }

  private toggleSidebar(): void {
    const next = this.hidden > 0 ? "all" : this.count === 3 ? "doubleColumn" : "detailOnly";
    const { columnVisibility } = this.props;
    this.isToggled = true;
    if (columnVisibility) columnVisibility.wrappedValue = next;
    else this.ownVisibility.set(next);
  }

  private leadingControlOf(column: number): LeadingControl | undefined {
    if (this.isCollapsed) return column > 0 ? this.backOf(column) : undefined;
    if (column !== this.hidden) return undefined;
    return { kind: column === 0 ? "hideSidebar" : "showSidebar", action: this.toggle };
  }

  private backOf(column: number): LeadingControl {
    return (this.backs[column] ??= { kind: "back", action: () => this.closeAfter(column - 1) });
  }

  private linkFor(column: number): StackColumn {
    const next = column + 1;
    return (this.links[column] ??= {
      takesSearch: (isInSidebar) => column === (isInSidebar ? 0 : this.count - 2),
      isLast: next === this.count,
      isFrontmost: () => this.wantsHistory && (this.isCollapsed ? column === this.front : next === this.count),
      leadingControl: () => this.leadingControlOf(column),
      outerScreen: () => (column === 0 ? screenAround(this) : undefined),
      screenBefore: () => this.columns[column - 1]?.stack?.screens.at(-1) ?? screenAround(this),
      addressOf: (selection) => (column === 0 ? this.addressOf([{ selection }]) : undefined),
      openNext: (entry, selection) => {
        if (next + 1 < this.count && (entry || this.openings[next]?.entry)) this.closeAfter(next);
        this.setOpening(
          next,
          openingOf(this.openings[next], selection ?? this.columns[column].selection?.value, entry),
        );
      },
      closeNext: (entry) => this.openings[next]?.entry === entry && this.closeAfter(column),
      changed: () => this.refreshLater(),
    });
  }

  protected override build(): void {
    this.host.geometryWatchers.add(this);
    this.readState();
    this.buildColumns();
    this.refreshLater();
  }

  override refresh(): void {
    const wasCollapsed = this.isCollapsed;
    this.followSelections();
    this.readState();
    this.buildColumns();
    this.present(canAnimate(this) && !this.skipsAnimation && wasCollapsed === this.isCollapsed);
    this.rearrange();
    navigatorChanged(this);
  }

  private followSelections(): void {
    for (let column = 1; column < this.count; column++) {
      const list = this.columns[column - 1].selection;
      const known = this.openings[column];
      const selection = list?.value;
      if (!list || equalValues(selection, known?.selection)) continue;
      // A column cannot open while the one before it is still to be chosen.
      const wasFront = this.front;
      this.setOpening(column, selection === undefined ? undefined : { selection, entry: undefined });
      if (column > wasFront + 1) this.front = wasFront;
    }
  }

  private readState(): void {
    const { environment, count, props } = this;
    const [visibility, preferred] = this.watcher.run(
      () =>
        [
          props.columnVisibility?.wrappedValue ?? this.ownVisibility.get(),
          props.preferredCompactColumn?.wrappedValue,
        ] as const,
    );
    this.isCollapsed = environment.get(systemKeys.horizontalSizeClass) === "compact" || this.widthClass < LEAST_WIDTH;
    const startsHidden = environment.get(prominentDetailKey) || (count === 3 && this.widthClass < ROOM_FOR_THREE);
    const hidden = { automatic: Number(startsHidden), all: 0, doubleColumn: count - 2, detailOnly: count - 1 };
    if (!Object.hasOwn(hidden, visibility)) {
      this.report(
        "unknown-case",
        `columnVisibility is "${visibility}". Use one of: ${Object.keys(hidden).join(", ")}.`,
      );
    }
    this.hidden = hidden[visibility] ?? 0;

    const names = count === 3 ? (["sidebar", "content", "detail"] as const) : (["sidebar", "detail"] as const);
    if (preferred !== this.preferred) this.front = preferred === "detail" ? count - 1 : Number(preferred === names[1]);
    for (let column = 1; column <= this.front; column++)
      this.openings[column] ??= openingOf(undefined, undefined, undefined);
    const binding = props.preferredCompactColumn;
    const shown = (this.preferred = binding && names[this.front]);
    if (binding && shown && shown !== preferred) {
      this.preferred = preferred;
      this.host.addEffect("change", () => this.run(() => (binding.wrappedValue = this.preferred = names[this.front])));
    }
  }

  private buildColumns(): void {
    const { isCollapsed, count } = this;
    (this.view.content as Content[]).forEach((given, column) => {
      const entry: Entry | undefined = this.openings[column]?.entry;
      const props = { history: true, column: this.linkFor(column), identity: entry };
      const stack = new View(StackBox, props, entry ? this.contentOf(entry) : given);
      const look = { isSidebar: !isCollapsed && column === 0, isDivided: !isCollapsed && column < count - 1 };
      let environment = this.environment.with(isSidebarKey, look.isSidebar);
      if (isCollapsed && column > 0) environment = withDismiss(environment, this.backOf(column).action);
      const known = this.columns[column];
      const old = known?.view.content as View | undefined;
      const isSame =
        old?.content === stack.content && known.environment === environment && equalValues(known.props, look);
      // Building a column again would have its screens report back, and that would lead here once more.
      if (!isSame) this.setChild(column, new View(ColumnBox, look, stack), environment);
    });
  }

  private contentOf(entry: Entry): View {
    const views = this.columns.map((column) => (column.view.content as View).content);
    return (
      views.find((view): view is View => view instanceof View && view.props === entry) ??
      new View(EntryContentNode, entry)
    );
  }

  /** Moves the columns to where they belong. */
  private present(animates: boolean): void {
    const { isCollapsed, front, hidden } = this;
    this.skipsAnimation = false;
    this.columns.forEach((column, at) => {
      const position = !isCollapsed || at === front ? SHOWING : at < front ? COVERED : AWAY;
      const wasShowing = column.isShowing;
      column.slideTo(position, animates);
      column.setOffstage(!isCollapsed && at < hidden);
      if (this.surface && isCollapsed && column.isShowing && !wasShowing) column.takeFocus();
    });
    if (this.slid.target !== hidden) {
      this.slid.animateTo(hidden, animates ? slideAnimation() : undefined, { precision: 0.001 });
      if (this.isToggled) this.columns[hidden].takeFocus("[data-ml-leading]");
    }
    this.isToggled = false;
    const controls = `${isCollapsed} ${hidden}`;
    if (controls === this.controls) return;
    this.controls = controls;
    for (const column of this.columns) column.stack.screens[0].refreshLater();
    this.passBackButtonTo(this.columns[0].stack.screens[0]);
  }

  override geometryChanged(): void {
    const { width } = this.size;
    const widthClass = width < LEAST_WIDTH ? 0 : width < ROOM_FOR_THREE ? LEAST_WIDTH : Infinity;
    if (widthClass === this.widthClass) return;
    this.widthClass = widthClass;
    this.skipsAnimation = true;
    this.refreshLater();
  }

  protected override measure(width: Proposed, height: Proposed): Size {
    if (width !== undefined && height !== undefined) return { width, height };
    const heights = this.children.map((column) => column.sizeThatFits(undefined, height).height);
    return { width: width ?? 320 * this.count, height: height ?? Math.max(...heights) };
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    const columns = this.children as ColumnBox[];
    if (this.isCollapsed) return columns.forEach((column) => placeOver(column, size, place));
    const wanted = columns.map((column) => column.wantedWidth);
    const frames = columnFrames(wanted, size.width, this.slid.value, this.environment.get(prominentDetailKey));
    frames.forEach(({ x, width }, at) => placeOver(columns[at], { width, height: size.height }, place, x));
  }

  protected override get slidingParts(): readonly ColumnBox[] {
    return this.columns;
  }

  override dispose(): void {
    super.dispose();
    this.slid.stop();
  }
}
