import {
  attachGesture,
  DragGesture,
  ElementWrapperBox,
  isComposing,
  isRightToLeft,
  type GestureAttachment,
  type Page,
  type Surface,
} from "martlet/core";
import { FOCUS_RING } from "../controls/shared/look.js";
import { cssColorOf } from "../paint/draw.js";
import { plainString, type TextContent } from "../text/text.js";
import type { SortOrder } from "./sorting.js";
import type { ColumnWidth } from "./table-column.js";

/** What a column's heading shows and does. */
export interface Heading {
  readonly title: TextContent;
  readonly order: SortOrder | undefined;
  readonly widths: ColumnWidth;
  /** Is given the new widths of this column and those before it. A column without it cannot be resized. */
  readonly resize: ((widths: number[]) => void) | undefined;
}

const KEY_STEP = 16;

const STYLE = `.ml-resizer{position:absolute;z-index:1;inset-block:0;inset-inline-end:-8px;width:17px;cursor:col-resize;
pointer-events:auto;touch-action:none;outline:0;border-radius:4px;
background:linear-gradient(var(--ml-resizer),var(--ml-resizer)) center/1px 60% no-repeat}
.ml-resizer:focus-visible{${FOCUS_RING}}`;

/** A column's heading, with the handle at its trailing edge. */
export class HeadingBox extends ElementWrapperBox<Heading> {
  private handle: HTMLElement | undefined;
  private drag: GestureAttachment | undefined;

  override createElement(page: Page): HTMLElement {
    page.addStyles(STYLE);
    return super.createElement(page);
  }

  override draw(surface: Surface): void {
    const { title, order, widths, resize } = this.props;
    const name = plainString(title, this.environment);
    surface.setAttribute("role", "columnheader");
    // Named here, or the handle's name and value would be read out as part of every cell's heading.
    surface.setAttribute("aria-label", name || undefined);
    surface.setAttribute("aria-sort", order && (order === "forward" ? "ascending" : "descending"));
    if (resize) this.handle ??= this.makeHandle(surface.element);
    const { handle } = this;
    if (!handle) return;
    handle.hidden = !resize;
    handle.ariaLabel = name;
    handle.ariaValueNow = String(Math.round(this.size.width));
    handle.ariaValueMin = String(widths.min);
    handle.ariaValueMax = String(Math.round(Math.min(widths.max, Math.max(this.size.width, 10_000))));
    surface.setStyle("--ml-resizer", cssColorOf("separator", this.environment));
  }

  private makeHandle(parent: HTMLElement): HTMLElement {
    const handle = parent.appendChild(document.createElement("div"));
    Object.assign(handle, { className: "ml-resizer", role: "separator", ariaOrientation: "vertical", tabIndex: 0 });
    let start: number | undefined;
    const forget = (): void => void (start = undefined);
    const gesture = DragGesture({ minimumDistance: 0, coordinateSpace: "global" })
      .onChanged(({ translation }) => this.moveEdge((start ??= this.size.width), translation.width))
      .onEnded(forget)
      .onCancelled(forget);
    this.drag = attachGesture(handle, { gesture, gesturePriority: "high" });
    handle.addEventListener("keydown", (event) => {
      if (isComposing(event) || (event.key !== "ArrowLeft" && event.key !== "ArrowRight")) return;
      event.preventDefault();
      this.moveEdge(this.size.width, event.key === "ArrowLeft" ? -KEY_STEP : KEY_STEP);
    });
    return handle;
  }

  /** The columns before it are held at their widths, so that the edge stays under the pointer. */
  private moveEdge(from: number, rightwards: number): void {
    const cells = this.layoutParent?.children ?? [];
    const before = cells.slice(0, cells.indexOf(this)).map(({ size }) => size.width);
    this.run(this.props.resize, [...before, from + (isRightToLeft(this.environment) ? -rightwards : rightwards)]);
  }

  override dispose(): void {
    super.dispose();
    this.drag?.detach();
  }
}
