import { CONTROL_SELECTOR, isComposing, isRightToLeft, isTextEntry, withAnimation, type RowNode } from "martlet/core";
import { scrollToTarget } from "../scrolling/seek.js";
import { editActionOf } from "./editing.js";
import type { Column, Row } from "./list-parts.js";
import { moveRow } from "./reorder.js";
import { isChosen, type Selector } from "./selection.js";

/** How far an arrow key looks for a row that takes the focus, and in what steps. */
const FURTHEST = 2000;
const STRIDE = 100;

const actionOf = (row: Row): HTMLElement | null | undefined => row.surface?.element.querySelector(".ml-row-action");
const takesFocus = (row: Row): boolean => !!(row.surface?.element.hasAttribute("tabindex") || actionOf(row));

/** Scrolls as little as will show an item, and draws it now. */
function show(column: Column, index: number): void {
  scrollToTarget(column.cells.items.targetAt(index), undefined, undefined);
  column.host.flush();
}

/** The next row that takes the focus. Headers and other rows may lie between, further than the list has built. */
function neighbourOf(row: Row, step: number): Row | undefined {
  const { column } = row;
  const { port, strip, host } = column;
  const built = (): Row | undefined => {
    const at = column.rows.indexOf(row);
    return (step > 0 ? column.rows.slice(at + 1) : column.rows.slice(0, at).reverse()).find(takesFocus);
  };
  const hasMore = (): boolean => !strip.lineOf(step > 0 ? column.cells.items.count - 1 : 0);
  const near = built();
  if (near || !port || !hasMore()) return near;
  const scrollBy = (distance: number): void => {
    port.jumpTo("vertical", port.vertical.offset + distance);
    host.flush();
  };
  const { start } = port.sightOf(row, "vertical");
  for (let gone = 0; gone < FURTHEST && hasMore(); gone += STRIDE) {
    scrollBy(step * STRIDE);
    if (row.isDisposed) return undefined;
    const found = built();
    if (found) return found;
  }
  show(column, row.cell.index);
  scrollBy(port.sightOf(row, "vertical").start - start);
  return undefined;
}

function focus(row: Row): void {
  const own = row.surface?.element;
  (own?.hasAttribute("tabindex") ? own : actionOf(row))?.focus({ preventScroll: true });
}

/** The keys of a list: arrows to move about and select, Delete, Alt with an arrow to reorder. */
export class ListKeys {
  constructor(
    private readonly column: Column,
    private readonly selector: Selector,
  ) {}

  handle(event: KeyboardEvent, row: Row): void {
    if (isComposing(event) || event.defaultPrevented || isTextEntry(event.target)) return;
    if ((event.target as Element).matches("select,input:not([type=checkbox])")) return;
    if (this.respond(event, row)) event.preventDefault();
  }

  private respond(event: KeyboardEvent, row: Row): boolean {
    const { column, selector } = this;
    const { key } = event;
    const { count } = column.cells.items;
    const step = key === "ArrowDown" ? 1 : key === "ArrowUp" ? -1 : 0;
    if (step && event.altKey) return this.move(row, step);
    if (step) {
      if (!takesFocus(row)) return false;
      // The row may have been scrolled away while it had the focus.
      if (!column.strip.lineOf(row.cell.index)) show(column, row.cell.index);
      return this.go(neighbourOf(row, step), event);
    }
    if ((key === "Home" || key === "End") && takesFocus(row)) {
      column.port?.scrollToFraction(column.port.vertical, key === "End" ? 1 : 0);
      column.host.flush();
      this.go(key === "End" ? column.rows.findLast(takesFocus) : column.rows.find(takesFocus), event);
      return true;
    }
    if (key === "ArrowLeft" || key === "ArrowRight") {
      return (
        !event.altKey && !event.metaKey && this.sideways(row, (key === "ArrowRight") !== isRightToLeft(row.environment))
      );
    }
    if (key === "Escape") return row.reveal(undefined);
    if (key === "Delete" || key === "Backspace") return this.delete(row);
    if (key === "a" && (event.metaKey || event.ctrlKey) && selector.allowsMany) {
      selector.selectRange(0, count);
      return true;
    }
    if ((key !== " " && key !== "Enter") || (event.target as Element).matches(CONTROL_SELECTOR)) return false;
    if (key === " " && selector.allowsMany) selector.select(row, "toggle");
    else row.surface?.element.click();
    return true;
  }

  private go(row: Row | undefined, event: KeyboardEvent): boolean {
    if (!row) return false;
    focus(row);
    show(this.column, row.cell.index);
    const keepsSelection = event.metaKey || event.ctrlKey || (row.isEditing && !event.shiftKey);
    if (!keepsSelection) this.selector.select(row, event.shiftKey ? "extend" : "only");
    return true;
  }

  private move(row: Row, step: number): boolean {
    if (!row.canMove || !row.element) return false;
    const { index } = row.element;
    withAnimation("snappy", () => moveRow(row, index + step));
    if (!row.isDisposed) show(this.column, row.cell.index);
    return true;
  }

  /** An arrow moves the row as a swipe in its direction would, unless the row opens and closes. */
  private sideways(row: Row, isForward: boolean): boolean {
    const { outline } = row.traits;
    if (outline?.isExpanded === !isForward) {
      outline.toggle();
      return true;
    }
    return row.reveal(undefined) || row.reveal(isForward ? "leading" : "trailing");
  }

  private delete(row: Row): boolean {
    const { column } = this;
    if (!row.canDelete) return false;
    const element = row.element as RowNode;
    const selection = column.props.selection?.wrappedValue;
    const isAmongMany = selection instanceof Set && row.choice && isChosen(selection, row.choice.value);
    const known = (value: unknown): Row | undefined => column.rows.find((other) => other.choice?.value === value);
    const offsetOf = (value: unknown): number => {
      const other = known(value);
      if (!other) return element.parent.data.indexOf(value);
      return other.canDelete && other.element?.parent === element.parent ? other.element.index : -1;
    };
    const offsets = isAmongMany ? [...selection].map(offsetOf).filter((offset) => offset >= 0) : [element.index];
    const at = column.rows.indexOf(row);
    const action = editActionOf(element, "onDelete", column) ?? undefined;
    withAnimation(
      () =>
        void row.run(
          action,
          offsets.sort((a, b) => a - b),
        ),
    );
    const next = row.isDisposed && (column.rows.slice(at).find(takesFocus) ?? column.rows.findLast(takesFocus));
    if (next) focus(next);
    return true;
  }
}
