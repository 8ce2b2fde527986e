import { onEveryFrame, withAnimation } from "martlet/core";
import { AccessibilityNotification } from "../accessibility/announcement.js";
import { editActionOf } from "./editing.js";
import type { Row } from "./list-parts.js";

/** Within this distance of an edge, a dragged row scrolls the list. */
const EDGE = 48;
/** In points a frame, at the very edge. */
const TOP_SPEED = 16;

/** Asks the app to move a row's element so that it ends at an index. */
export function moveRow(row: Row, index: number): void {
  const { element, column } = row;
  const count = element?.parent.data.count ?? 0;
  if (!element || index === element.index || index < 0 || index >= count) return;
  const move = editActionOf(element, "onMove", column) ?? undefined;
  row.run(move, [element.index], index > element.index ? index + 1 : index);
  AccessibilityNotification.Announcement(`${index + 1} / ${count}`).post();
}

/** A row that is being dragged to a new place. The data changes only when it is dropped. */
export class Reorder {
  private index: number;
  private pointer: number;
  private top: number;
  private readonly grip: number;
  private readonly stopScrolling = onEveryFrame(() => this.scroll());

  constructor(
    private readonly row: Row,
    clientY: number,
  ) {
    this.index = row.element?.index ?? 0;
    this.pointer = clientY;
    this.top = row.y;
    this.grip = this.inColumn(clientY) - row.y;
    row.cell.isHeld = row.isLifted = true;
    row.column.displace = (other, position) => (other === row ? this.top : position + this.stepFor(other));
    row.redraw();
  }

  /** Follows the pointer, at this distance from the top of the viewport. */
  move(clientY: number): void {
    const { row } = this;
    const { column } = row;
    this.pointer = clientY;
    this.top = this.inColumn(clientY) - this.grip;
    column.rearrange();
    const middle = this.top + row.size.height / 2;
    const siblings = column.rows.filter((other) => this.isSibling(other) && column.strip.lineOf(other.cell.index));
    const under = siblings.findLast((other) => column.strip.positionOf(other.cell.index) <= middle) ?? siblings[0];
    const index = under?.element?.index ?? this.index;
    if (index === this.index) return;
    withAnimation("snappy", () => {
      this.index = index;
      column.rearrange();
    });
  }

  end(drops: boolean): void {
    const { row } = this;
    this.stopScrolling();
    const finish = (): void => {
      row.cell.isHeld = row.isLifted = false;
      row.column.displace = undefined;
      row.column.rearrange();
      row.redraw();
      if (drops) moveRow(row, this.index);
    };
    if (row.isDisposed) finish();
    else withAnimation("snappy", finish);
  }

  private isSibling(other: Row): boolean {
    return other.element?.parent === this.row.element?.parent;
  }

  private stepFor(other: Row): number {
    const from = this.row.element?.index ?? 0;
    const at = other.element?.index ?? NaN;
    const line = other.column.strip.lineOf(other.cell.index);
    if (!this.isSibling(other) || !line) return 0;
    const step = this.row.size.height + other.column.gapBetween(line, line);
    return at > from && at <= this.index ? -step : at < from && at >= this.index ? step : 0;
  }

  private inPort(clientY: number): number {
    return clientY - (this.row.column.port?.scroller?.element.getBoundingClientRect().top ?? 0);
  }

  private inColumn(clientY: number): number {
    const { column } = this.row;
    const { port } = column;
    return this.inPort(clientY) + (port ? port.vertical.offset - port.restingStart(column, "vertical") : 0);
  }

  private scroll(): void {
    const { port } = this.row.column;
    if (!port) return;
    const y = this.inPort(this.pointer);
    const depth = (distance: number): number => Math.max(0, Math.min(1, 1 - distance / EDGE));
    const by =
      TOP_SPEED * (depth(port.size.height - port.covered.bottom - y) - depth(y - port.covered.top + port.retracted));
    const { offset, limit } = port.vertical;
    const next = Math.max(0, Math.min(limit, offset + by));
    if (next === offset) return;
    port.jumpTo("vertical", next);
    this.move(this.pointer);
  }
}
