import {
  boxesOf,
  ComponentNode,
  isObserved,
  LayerBox,
  stateOf,
  wrapMember,
  type Box,
  type ForEachNode,
  type RowNode,
  type View,
  type ViewNode,
  type WrapperBox,
} from "martlet/core";
import { buildRows, canFold, REACH } from "./folds.js";
import { countMembers, Items, type Block, type Unrolled } from "./items.js";

/** An item that is built and in use. */
export class Cell {
  /** What the container places: the item's views, inside whatever the container has put around each. */
  boxes: Box[] = [];
  members: Box[] = [];
  wrappers: WrapperBox[] = [];
  /** The last sweep that found it in use. */
  usedIn = 0;
  /** Keeps it in use wherever it is, as while it is dragged. */
  isHeld = false;

  constructor(
    readonly node: ViewNode,
    public index: number,
    public block: Block,
    /** The `ForEach` that gets it back, if it was built on demand. */
    public rows: ForEachNode | undefined,
  ) {}
}

/** The container whose cells they are. */
export interface CellOwner extends Box {
  /** Whether an item may hold any number of views. A grid must know where each falls. */
  readonly allowsGroups: boolean;
  /** Describes the wrappers for each of a cell's views, innermost first. */
  wrappersFor(cell: Cell): readonly View[];
}

/** Thrown when a row turns out to have structure, which changes every later index. */
export const RENUMBERED: Error = /* @__PURE__ */ new Error("The items must be numbered again.");

function holdsState(node: ViewNode | undefined): boolean {
  if (!node) return false;
  const instance = node instanceof ComponentNode && node.instance;
  if (instance && (stateOf(instance) || Object.values(instance).some(isObserved))) return true;
  return node instanceof LayerBox || node.holdsState?.() || node.childNodes.some(holdsState);
}

/** Whether an element is drawn by a box or by something in it. */
export function drawsElement(box: Box, element: Element): boolean {
  if (box.surface) return box.surface.element.contains(element);
  return box.isPlaced && box.drawnChildren().some((child) => drawsElement(child, element));
}

/** Builds the items of a lazy container when they are asked for, and ends or puts aside those no longer in use. */
export class Cells {
  private readonly unrolled: Unrolled = new WeakMap();
  /** The `ForEach`es that `lookInto` has found no structure in. */
  private readonly plain = new WeakSet<ForEachNode>();
  items: Items = new Items(undefined, this.unrolled);
  readonly live: Map<ViewNode, Cell> = new Map();
  isOutdated = true;
  /** Whether `lookInto` has found structure since the items were numbered. */
  private isRegrouped = false;

  constructor(private readonly owner: CellOwner) {}

  /** Numbers the items again. Cells whose item has gone get the index -1, and leave. */
  renumber(): void {
    for (const { node, rows } of this.live.values())
      if (rows && this.hasStructure(node)) this.unrolled.set(rows, undefined);
    const { childNodes, allowsGroups } = this.owner;
    // The first item is never folded, so that a count above 0 means that there is something to show.
    let reach = REACH;
    do this.items = new Items(childNodes[0], this.unrolled, allowsGroups);
    while (this.buildFolded(0, (reach *= 2)));
    const { items } = this;
    this.isOutdated = this.isRegrouped = false;
    for (const cell of this.live.values()) {
      const { node } = cell;
      cell.index = items.indexOf(node);
      const span = cell.index < 0 ? undefined : items.spanAt(cell.index);
      if (span && (span.rows ? span.rows === node.parent : span.node === node)) {
        cell.block = span.block;
        cell.rows = span.rows;
        this.dress(cell);
      } else {
        this.drop(cell);
      }
    }
    for (const { node, rows, fold } of items.spans) if (!rows && !fold && !this.live.has(node)) node.setActive(false);
    this.owner.host.settleBelow(this.owner);
  }

  /** If an item is folded, builds the rows within `reach` of its own, and returns true. The items must be numbered again. */
  buildFolded(index: number, reach: number): boolean {
    if (!this.items.hasFolds || index < 0 || index >= this.items.count) return false;
    const { fold, start } = this.items.spanAt(index);
    if (!fold) return false;
    const row = fold.first + Math.floor((index - start) / fold.weight);
    buildRows(fold.rows, row - reach, row + reach + 1);
    return (this.isOutdated = true);
  }

  /** Whether a grid's lines still hold the same items now that folded rows have been built. */
  keepsLines(): boolean {
    if (this.owner.allowsGroups) return true;
    return !this.isRegrouped && this.items.spans.every(({ fold }) => !fold || canFold(fold.rows, false));
  }

  /** Whether the rows of a `ForEach` hold sections or more rows. If none was ever built, the first is asked. */
  lookInto(rows: ForEachNode): boolean {
    if (this.unrolled.has(rows)) return true;
    if (rows.childNodes.length > 0 || rows.data.count === 0 || this.plain.has(rows)) return false;
    const row = rows.rowAt(0);
    if (countMembers(row) !== Infinity) {
      rows.release(row);
      this.plain.add(rows);
      return false;
    }
    this.unrolled.set(rows, undefined);
    return (this.isRegrouped = true);
  }

  at(index: number): Cell {
    if (this.buildFolded(index, REACH)) throw RENUMBERED;
    const { node: fixed, rows, start, block } = this.items.spanAt(index);
    const node = rows ? rows.rowAt(index - start) : fixed;
    let cell = this.live.get(node);
    if (cell) return cell;
    if (rows && this.hasStructure(node)) {
      this.unrolled.set(rows, undefined);
      this.isOutdated = true;
      throw RENUMBERED;
    }
    this.live.set(node, (cell = new Cell(node, index, block, rows)));
    node.setActive(true);
    this.dress(cell);
    this.owner.host.settleBelow(this.owner);
    return cell;
  }

  /** Takes out every cell that this sweep has not marked. */
  sweep(mark: number): void {
    for (const cell of this.live.values()) {
      if (cell.usedIn === mark) continue;
      this.drop(cell);
      if (cell.rows && !holdsState(cell.node)) cell.rows.release(cell.node as RowNode);
      else cell.node.setActive(false);
    }
  }

  /** Calls back with each wrapper that was made here. They are no child nodes, so the owner looks after them. */
  forEachWrapper(action: (wrapper: WrapperBox) => void): void {
    for (const cell of this.live.values()) cell.wrappers.forEach(action);
  }

  private hasStructure(row: ViewNode): boolean {
    const count = countMembers(row);
    return this.owner.allowsGroups ? count === Infinity : count !== 1;
  }

  private drop(cell: Cell): void {
    this.live.delete(cell.node);
    for (const wrapper of cell.wrappers) wrapper.dispose();
  }

  private dress(cell: Cell): void {
    const { owner } = this;
    const views = owner.wrappersFor(cell);
    const spare = new Set(cell.wrappers);
    cell.wrappers = [];
    cell.members = boxesOf(cell.node, owner);
    cell.boxes = cell.members.map((member) => {
      let box = member;
      for (const view of views) {
        const inner = box;
        box =
          [...spare].find((old) => old.wasMadeFor(inner) && old.view.nodeType === view.nodeType) ??
          wrapMember(inner, view, owner);
        spare.delete(box as WrapperBox);
        cell.wrappers.push(box as WrapperBox);
        inner.layoutParent = box;
      }
      box.layoutParent = owner;
      box.rememberAnswers();
      return box;
    });
    for (const wrapper of spare) wrapper.dispose();
  }
}
