import {
  asLayers,
  CONTROL_SELECTOR,
  innermost,
  pageOf,
  RowNode,
  shrink,
  Watcher,
  withAnimation,
  WrapperBox,
  type Box,
  type Content,
  type EdgeInsets,
  type HorizontalEdge,
  type Page,
  type Placer,
  type Proposed,
  type Size,
  type Surface,
} from "martlet/core";
import { badgeTrait } from "../controls/shared/badge.js";
import { tagOf } from "../controls/shared/tag.js";
import type { Cell } from "../lazy/cells.js";
import { cssColorOf } from "../paint/draw.js";
import { textLabel } from "../text/text.js";
import { editActionOf, editModeKey } from "./editing.js";
import type { Column, Row } from "./list-parts.js";
import { minRowHeightKey } from "./list-style.js";
import { deleteControl, moveHandle, outlineToggle, selectionMark } from "./row-accessories.js";
import { RowGestures } from "./row-gestures.js";
import { innermostElement, ROW_STYLE, separatorIndent } from "./row-look.js";
import { rowTraitsKey, stripesKey, type RowTraits } from "./row-traits.js";
import { isChosen } from "./selection.js";
import { Swipe, swipeActionsOf } from "./swipe.js";

/** The slots of the views that a row adds to its content. */
const [BACKGROUND, LEADING, BADGE, TRAILING, TILES] = [1, 2, 3, 4, 5];
const TRAILING_INSET = 14;
const OUTLINE_INDENT = 20;
/** Content up to this height, such as a switch, fits in a standard row. */
const CONTROL_HEIGHT = 34;

/** Where a row stands among its neighbours. */
export interface RowPlace {
  readonly isFirst: boolean;
  readonly isLast: boolean;
  readonly hasLine: boolean;
  readonly isStriped: boolean;
  /** From 1, or 0 before it is known. */
  readonly number: number;
  readonly count: number;
  readonly isTabStop: boolean;
}

/** What a list puts around each view of its content: the card, the separator, and the controls for editing. */
export class RowBox extends WrapperBox<Cell> implements Row {
  traits: RowTraits = rowTraitsKey.defaultValue;
  element: RowNode | undefined = undefined;
  choice: { readonly value: unknown } | undefined = undefined;
  isEditing = false;
  canDelete = false;
  canMove = false;
  isLifted = false;
  private isSelected = false;
  private place: RowPlace = {
    isFirst: true,
    isLast: true,
    hasLine: false,
    isStriped: false,
    number: 0,
    count: 0,
    isTabStop: false,
  };
  private contentStart = 0;
  private watcher: Watcher | undefined = undefined;
  private swipe: Swipe | undefined = undefined;
  private gestures: RowGestures | undefined = undefined;
  private gridCell: HTMLElement | undefined = undefined;

  get column(): Column {
    return this.parent as Column;
  }

  get cell(): Cell {
    return this.props;
  }

  /** Whether the keyboard has anything to do on it. */
  get isFocusable(): boolean {
    return (
      !!(this.choice ?? this.traits.leading ?? this.traits.trailing ?? this.traits.outline) ||
      this.canDelete ||
      this.canMove
    );
  }

  setPlace(place: RowPlace): void {
    const old = this.place;
    const isSame =
      old.isFirst === place.isFirst &&
      old.isLast === place.isLast &&
      old.hasLine === place.hasLine &&
      old.isStriped === place.isStriped;
    if (isSame && old.number === place.number && old.count === place.count && old.isTabStop === place.isTabStop) return;
    this.place = place;
    this.redraw();
  }

  protected override build(): void {
    const { child, column, environment } = this;
    if (child.isDisposed) return;
    const { selection } = column.props;
    const traits = (this.traits = child.trait(rowTraitsKey));
    const element = (this.element = innermost(child).closest(RowNode, column));
    this.canDelete = !traits.isDeleteDisabled && !!editActionOf(element, "onDelete", column);
    this.canMove = !traits.isMoveDisabled && !!editActionOf(element, "onMove", column);
    const choice = (this.choice = selection && !traits.isSelectionDisabled ? tagOf(child, column) : undefined);
    this.isEditing = this.isSelected = false;
    let marks = false;
    if (choice || this.canDelete || this.canMove) {
      (this.watcher ??= new Watcher(this)).run(() => {
        this.isEditing = (environment.get(editModeKey)?.wrappedValue ?? "inactive") !== "inactive";
        this.isSelected = !!choice && isChosen(selection?.wrappedValue, choice.value);
        marks = !!choice && this.isEditing && selection?.wrappedValue instanceof Set;
      });
    }
    const { isEditing } = this;
    const badge = child.trait(badgeTrait);
    const outline = traits.outline?.isExpanded === undefined ? undefined : traits.outline;
    const removes = isEditing && this.canDelete && deleteControl(() => this.reveal("trailing"), environment);
    this.setPart(BACKGROUND, traits.background);
    this.setPart(LEADING, marks ? selectionMark(this.isSelected) : removes);
    this.setPart(BADGE, badge && textLabel(badge).foregroundStyle("secondaryLabel").padding("leading", 8));
    this.setPart(TRAILING, isEditing && this.canMove ? moveHandle() : outline && outlineToggle(outline, environment));
    const tiles = this.swipe?.view();
    if (tiles || this.childNodes[TILES]) this.setChild(TILES, tiles, child.environment);
    if (this.swipe) this.swipe.tiles = this.part(TILES);
    // Its children were listed above, to read the traits, before these parts existed.
    if (!this.isPlaced && this.childNodes.length > 0) this.membersChanged();
  }

  private setPart(slot: number, content: Content): void {
    if (content || this.childNodes[slot]) this.setChild(slot, content && asLayers(content));
  }

  private part(slot: number): Box | undefined {
    return this.childNodes[slot] as Box | undefined;
  }

  override refresh(): void {
    const { traits } = this;
    this.build();
    if (traits === this.traits) this.redraw();
    else this.invalidate();
    this.column.rearrange();
  }

  protected override environmentChanged(): void {
    this.invalidate();
  }

  override childTraitsChanged(): void {
    this.refreshLater();
  }

  override drawnChildren(): readonly Box[] {
    const { children, child } = this;
    if (children.length === 1) return children;
    const before = [this.part(BACKGROUND), this.part(LEADING)].filter((part) => part !== undefined);
    return [...before, child, ...children.slice(1 + before.length)];
  }

  private widthOf(slot: number): number {
    return this.part(slot)?.sizeThatFits(undefined, undefined).width ?? 0;
  }

  /** The room around the content, accessories included. Above and below, `undefined` is left to the content's height. */
  private insets(): Pick<EdgeInsets, "leading" | "trailing"> & Partial<EdgeInsets> {
    const { insets, outline } = this.traits;
    const { inset, roundsEachRow } = this.column.props.look;
    const trailing = insets?.trailing ?? (roundsEachRow ? inset : TRAILING_INSET);
    return {
      top: insets?.top,
      bottom: insets?.bottom,
      leading: (insets?.leading ?? inset) + (outline?.depth ?? 0) * OUTLINE_INDENT + this.widthOf(LEADING),
      trailing: trailing + this.widthOf(BADGE) + this.widthOf(TRAILING),
    };
  }

  protected override measure(width: Proposed): Size {
    const { child } = this;
    const { top, leading, bottom, trailing } = this.insets();
    const content = child.sizeThatFits(shrink(width, leading + trailing), undefined);
    const usual = content.height <= CONTROL_HEIGHT ? 5 : 11;
    const height = Math.max(this.environment.get(minRowHeightKey), content.height + (top ?? usual) + (bottom ?? usual));
    return { width: width ?? content.width + leading + trailing, height };
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    const { child } = this;
    const { top, leading, bottom, trailing } = this.insets();
    const slid = this.swipe?.offset ?? 0;
    const room = Math.max(0, size.width - leading - trailing);
    const answer = child.sizeThatFits(room, undefined);
    this.contentStart = leading;
    place(
      child,
      leading + slid,
      (size.height - answer.height + (top ?? 5) - (bottom ?? 5)) / 2,
      answer,
      room,
      undefined,
    );
    this.redraw();
    if (this.children.length === 1) return;
    const put = (slot: number, x: number, width?: number): void => {
      const part = this.part(slot);
      const height = width === undefined ? undefined : size.height;
      const own = part?.sizeThatFits(width, height);
      if (part && own)
        place(part, x + ((width ?? own.width) - own.width) / 2, (size.height - own.height) / 2, own, width, height);
    };
    put(BACKGROUND, slid, size.width);
    put(LEADING, leading + slid - this.widthOf(LEADING));
    put(BADGE, leading + slid + room);
    put(TRAILING, leading + slid + room + this.widthOf(BADGE));
    const isLeading = this.swipe?.edge === "leading";
    const uncovered = Math.max(0, isLeading ? slid : -slid);
    put(TILES, isLeading ? 0 : size.width - uncovered, uncovered);
  }

  delete(): void {
    const { element } = this;
    const action = editActionOf(element, "onDelete", this.column);
    if (element && action) withAnimation(() => void this.run(action, [element.index]));
  }

  reveal(edge: HorizontalEdge | undefined): boolean {
    if (edge ? !swipeActionsOf(this, edge) : !this.swipe?.isOpen) return false;
    const swipe = (this.swipe ??= new Swipe(this));
    swipe.settle(edge);
    const first = edge && swipe.tiles && innermost(swipe.tiles.children[0] ?? swipe.tiles);
    const focus = (): void => {
      let box: Box | undefined = first;
      while (box && box !== this && box.surface?.element.localName !== "button") box = box.layoutParent;
      box?.surface?.element.focus({ preventScroll: true });
    };
    if (first) pageOf(this)?.afterCommit(focus);
    return true;
  }

  override createElement(page: Page): HTMLElement {
    const element = page.createElement("ml-row", ROW_STYLE);
    element.addEventListener("click", this, true);
    element.addEventListener("contextmenu", this);
    if (this.column.props.selection && !this.column.props.isTable) {
      this.gridCell = element.appendChild(document.createElement("div"));
      this.gridCell.role = "gridcell";
    }
    return element;
  }

  /** Where a held finger opens the content's context menu. On a row that can move, the spare room is for lifting it. */
  get menuArea(): HTMLElement | undefined {
    return this.canMove ? undefined : this.surface?.element;
  }

  /** What a click anywhere on the row stands for. */
  private get action(): HTMLElement | null | undefined {
    return this.surface?.element.querySelector<HTMLElement>(".ml-row-action:not(:disabled,[aria-disabled])");
  }

  /** @internal */
  handleEvent(event: MouseEvent): void {
    if (event.type === "contextmenu") {
      // A context menu belongs to the whole row, though its own element covers only the content.
      const inner = event.target === event.currentTarget && innermostElement(this.child);
      if (inner) {
        event.stopPropagation();
        if (!inner.dispatchEvent(new PointerEvent(event.type, event))) event.preventDefault();
        return;
      }
      const isInField = (event.target as Element).closest("input,textarea,a[href]");
      const isHeld = (event as PointerEvent).pointerType === "touch";
      if (event.defaultPrevented || isInField || isHeld) return;
      if (this.reveal("trailing") || this.reveal("leading")) event.preventDefault();
      return;
    }
    if (event.detail > 0 && this.gestures?.hasDragged) return;
    const element = event.currentTarget as HTMLElement;
    const nearest = (event.target as Element).closest(CONTROL_SELECTOR);
    const control = element.contains(nearest) ? nearest : null;
    if (control && !control.matches(".ml-row-action")) return;
    const isExtending = event.shiftKey || event.metaKey || event.ctrlKey;
    const selectsOnly =
      this.choice && this.column.props.selection?.wrappedValue instanceof Set && (this.isEditing || isExtending);
    const { action } = this;
    if (this.reveal(undefined)) {
      // The click has closed the row's actions, and does no more.
    } else if (selectsOnly || (this.choice && !action)) {
      this.column.selectByClick(this, event);
    } else {
      if (control && this.choice) this.column.selectByClick(this, event);
      else if (!control && action instanceof HTMLSelectElement) action.showPicker?.();
      else if (!control && action) action.click();
      else if (!control && this.traits.outline?.isExpanded !== undefined) this.traits.outline.toggle();
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  override draw(surface: Surface): void {
    const { traits, place, column, environment, gridCell } = this;
    const { look, isForm } = column.props;
    const { isFirst, isLast } = place;
    if (gridCell) surface.content = gridCell;
    if (!isForm) {
      const hasCells = gridCell !== undefined || column.props.isTable;
      surface.setAttribute("role", hasCells ? "row" : "listitem");
      surface.setAttribute(hasCells ? "aria-rowindex" : "aria-posinset", String(place.number));
      if (!hasCells) surface.setAttribute("aria-setsize", String(place.count));
    }
    surface.setAttribute("aria-selected", this.choice && String(this.isSelected));
    surface.setAttribute("tabindex", this.isFocusable && (place.isTabStop ? "0" : "-1"));
    const corners = look.roundsEachRow || (isFirst && isLast) ? "all" : isFirst ? "top" : isLast && "bottom";
    surface.setAttribute("data-corners", look.radius > 0 && corners);
    const hasEdges = look.hasSeparators && look.radius === 0 && !look.pinsHeaders;
    surface.setAttribute(
      "data-top-line",
      hasEdges && isFirst && (traits.sectionTopSeparator ?? traits.topSeparator) !== false,
    );
    surface.setAttribute("data-line", place.hasLine && !this.isLifted);
    surface.setAttribute("data-striped", environment.get(stripesKey) && place.isStriped);
    surface.setAttribute("data-backed", traits.background !== undefined);
    surface.setAttribute("data-swiped", this.swipe?.edge !== undefined);
    surface.setAttribute("data-lifted", this.isLifted);
    surface.setStyle("background-color", traits.background && !this.isLifted ? "transparent" : undefined);
    surface.setStyle("--ml-line", traits.separatorTint && cssColorOf(traits.separatorTint, environment));
    const indent = hasEdges && isLast ? 0 : this.contentStart + separatorIndent(this.child);
    surface.setStyle("--ml-indent", place.hasLine && indent !== look.inset ? `${indent}px` : undefined);
    const drags = this.canDelete || this.canMove || !!(traits.leading ?? traits.trailing);
    surface.setAttribute("data-drags", this.canMove ? "moves" : drags);
    if (drags) this.gestures ??= new RowGestures(this, surface.element, () => (this.swipe ??= new Swipe(this)));
    const acts = !!this.choice || traits.outline?.isExpanded !== undefined;
    surface.setAttribute("data-acts", acts);
    surface.setAttribute("data-unlit", traits.isHoverDisabled);
  }

  override dispose(): void {
    super.dispose();
    this.watcher?.stop();
    this.gestures?.dispose();
    this.swipe?.dispose();
  }
}
